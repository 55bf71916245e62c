package dev.shunter.test.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution against the last release. With -Dshunter.release, it becomes that release. */
class ReleaseTest {
  private static final Path RELEASED = Path.of("released.txt");

  @Test
  void exportedPackagesStayCompatibleAndAreNumberedForTheirChanges() throws Exception {
    Tree built = distribution();
    Changes changes = new Changes(SignatureFile.read(Files.readString(RELEASED)), built);
    assertEquals(List.of(), changes.breaks(), "these changes would break add-ons");
    assertEquals(List.of(), changes.packageVersions(), "set @Version in package-info.java");
    if (Boolean.getBoolean("shunter.release")) {
      assertEquals(List.of(), changes.bundleVersions(), "set the project's version");
      Files.writeString(RELEASED, SignatureFile.write(built));
    }
  }

  private static Tree distribution() throws Exception {
    try (Stream<Path> files = Files.walk(Project.distribution().resolve("bundles"))) {
      Map<Boolean, List<Path>> ours =
          files
              .filter(Files::isRegularFile)
              .collect(
                  Collectors.partitioningBy(
                      jar -> jar.getFileName().toString().startsWith("shunter-")));
      return Signatures.of(ours.get(true), ours.get(false));
    }
  }

  @Test
  void anAddOnWithTheImportsOfTheReleaseResolves(@TempDir Path deploy) throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.example.old");
    headers.putValue(
        "Import-Package",
        Stream.of(SignatureFile.read(Files.readString(RELEASED)).getChildren())
            .flatMap(bundle -> Stream.of(bundle.getChildren()))
            .filter(child -> child.getType() == Type.PACKAGE)
            .map(ReleaseTest::consumersImport)
            .collect(Collectors.joining(",")));
    new JarOutputStream(Files.newOutputStream(deploy.resolve("old.jar")), manifest).close();
    Migrate migrate = Migrate.in(deploy).env("MIGRATE_DEPLOY", deploy);
    assertEquals("", migrate.run("algorithms").expect(0).err());
  }

  private static String consumersImport(Tree exported) {
    Version version = Changes.version(exported);
    return "%s;version=\"[%s,%s)\"".formatted(exported.getName(), version, version.bumpMajor());
  }
}
