package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tar.gz and the zip, unpacked as a user would. */
@Tag("slow")
class PackageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"tar.gz, tar -xzf", "zip, unzip -q"})
  void runsReadOnlyFromAFolderWithSpacesThroughALink(String format, String unpack)
      throws IOException {
    Migrate shell = Migrate.in(folder).program(Path.of("/bin/sh"));
    assumeTrue(
        shell.run("-c", "command -v " + unpack.split(" ", 2)[0]).exit() == 0, "no " + unpack);
    Path archive = Project.distribution().resolveSibling("shunter-1.0.0." + format);
    assumeTrue(
        Files.exists(archive) || System.getProperty("quick") == null, "-Dquick builds no archives");
    Path place = Files.createDirectory(folder.resolve("my 100% #1 tools"));
    shell
        .run("-c", "cd \"$0\" && " + unpack + " \"$1\" && chmod -R a-w .", place, archive)
        .expect(0);
    Path home = place.resolve("shunter-1.0.0");
    Path link = Files.createSymbolicLink(folder.resolve("migrate"), home.resolve("bin/migrate"));
    List<Path> before = files(place);
    try {
      // Only the modules that every JRE has, and nowhere to keep a class archive.
      Migrate migrate =
          Migrate.in(folder)
              .program(link)
              .env("MIGRATE_CACHE", "/dev/null/cache")
              .env("JAVA_OPTS", "--limit-modules java.se,jdk.unsupported");
      Result result =
          migrate.run(
              "plan", home.resolve("examples/current.json"), home.resolve("examples/target.json"));
      assertHas(result.expect(0).out(), "Round 1");
      assertEquals("", result.err());
      try (Running gogo = migrate.start("shell")) {
        gogo.send("migrate:algorithms");
        assertHas(gogo.await().expect(0).out(), "auto");
        assertEquals("", gogo.err());
      }
      assertEquals(before, files(place));
    } finally {
      shell.run("-c", "chmod -R u+w \"$0\"", place).expect(0);
    }
  }

  @Test
  void holdsEveryProductBundle() throws IOException {
    Set<String> elsewhere = Set.of("webconsole-javax", "workbench");
    List<String> jars =
        files(Project.distribution()).stream().map(file -> file.getFileName().toString()).toList();
    List<String> missing =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(Project.root().resolve("bundles/pom.xml")))
            .results()
            .map(module -> module.group(1))
            .filter(name -> !elsewhere.contains(name) && !jars.contains("shunter-" + name + ".jar"))
            .toList();
    assertEquals(List.of(), missing, "add them to features/felix/pom.xml");
  }

  @Test
  void listsEveryLibraryThatItHolds() throws IOException {
    String list = Files.readString(Project.distribution().resolve("docs/reference/third-party.md"));
    List<String> unlisted =
        files(Project.distribution()).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(".jar") && !name.matches("(shunter|first-fit).*"))
            .map(
                name ->
                    name.replaceFirst("^(org\\.apache\\.felix|org\\.osgi)\\..*", "$1.*")
                        .replace(".jar", ""))
            .filter(name -> !list.contains('`' + name + '`'))
            .toList();
    assertEquals(List.of(), unlisted, "add them to docs/reference/third-party.md");
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.sorted().toList();
    }
  }
}
