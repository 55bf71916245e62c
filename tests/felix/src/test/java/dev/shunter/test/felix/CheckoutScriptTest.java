package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * When {@code ./migrate} builds, and what it then runs. The script is the real one; Maven is a
 * stand-in, since a build cannot run inside the build.
 */
class CheckoutScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> ../builds.txt
      echo noise
      if grep -q broken bundles/a/src/main/A.java; then echo '[ERROR] A.java is broken'; exit 1; fi
      home=features/felix/target/shunter
      mkdir -p $home/bin
      cat bundles/a/src/main/A.java > $home/product
      cp ../program $home/bin/migrate
      """;
  private static final String PROGRAM =
      """
      #!/bin/sh
      [ "$1" = wait ] && echo waiting && read -r go
      echo "$(cat "$(dirname "$0")/../product") $# $1"
      """;

  @TempDir Path folder;
  private Path root;
  private Migrate migrate;

  @BeforeEach
  void checkOut() throws IOException {
    root = folder.resolve("a checkout");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "target-platform/pom.xml",
            "features/pom.xml",
            "features/felix/pom.xml",
            "examples/first-fit/pom.xml")) {
      write(root.resolve(file), "");
    }
    source("one");
    write(folder.resolve("tools/mvn"), MAVEN);
    write(folder.resolve("program"), PROGRAM);
    write(root.resolve("migrate"), Files.readString(Project.root().resolve("migrate")));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/migrate"));
    migrate =
        Migrate.in(folder.resolve("tools"))
            .program(link)
            .env("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnceForSeveralFirstUsesAndKeepsTheNoiseOut() throws IOException {
    List<Running> runs = Stream.generate(() -> migrate.start("two words")).limit(6).toList();
    try {
      runs.forEach(run -> assertEquals("one 1 two words\n", run.await().expect(0).out()));
    } finally {
      runs.forEach(Running::close);
    }
    assertEquals(1, builds());
  }

  @Test
  void buildsAgainOnlyWhenTheProductsSourcesChange() throws IOException {
    Path other = write(root.resolve("bundles/a/src/main/B.java"), "");
    migrate.run("x").expect(0);
    write(root.resolve("bundles/a/src/test/ATest.java"), "");
    write(root.resolve("bundles/a/target/A.class"), "");
    assertEquals(new Result(0, "one 1 x\n", ""), migrate.run("x"));

    source("two");
    assertEquals("two 1 x\n", migrate.run("x").out());
    Files.delete(other);
    migrate.run("x").expect(0);
    assertEquals(3, builds());
  }

  @Test
  void aBuildLeavesARunningProcessItsFilesAndRemovesThemLater() throws IOException {
    try (Running old = migrate.start("wait")) {
      old.awaitOut("waiting");
      source("two");
      assertEquals("two 1 x\n", migrate.run("x").out());
      old.send("go");
      assertEquals("waiting\none 1 wait\n", old.await().expect(0).out());
    }
    source("three");
    migrate.run("x").expect(0);
    assertEquals(1, root.resolve("target/builds").toFile().listFiles(File::isDirectory).length);
  }

  @Test
  void aFailedBuildShowsWhyAndRunsNothingStale() throws IOException {
    migrate.run("x").expect(0);
    source("broken");
    Result result = migrate.run("x").expect(1);
    assertEquals("", result.out());
    assertHas(result.err(), "A.java is broken", "the build failed");
  }

  private void source(String text) throws IOException {
    write(root.resolve("bundles/a/src/main/A.java"), text);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds.txt")).size();
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
