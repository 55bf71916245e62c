package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static dev.shunter.test.felix.Texts.assertLacks;
import static dev.shunter.test.felix.Texts.assertNoStackTrace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code migrate shell}, on a pipe and on a terminal. */
class ShellTest {
  private static final String PROBE = "migrate:plan " + Layouts.FILES + " --algorithm probe";
  private static final String CONTROL_C = "\u0003";
  private static final String CONTROL_D = "\u0004";
  private static final String CONTROL_P = "\u0010";

  @TempDir Path folder;
  private Migrate migrate;

  @BeforeEach
  void prepare() throws IOException {
    Layouts.writeTo(folder);
    migrate = Migrate.in(folder).env("MIGRATE_DEPLOY", folder.resolve("deploy"));
  }

  @Test
  void runsPipedCommandsAndPrintsOnlyTheirResults() throws IOException {
    Layouts.writeTo(folder.resolve("sub"));
    try (Running shell = migrate.start("shell")) {
      shell.send("cd sub");
      shell.send("migrate:plan now.json then.json --format json --out plan.json");
      shell.send("if { true } {\n  migrate:verify now.json then.json plan.json\n}");
      shell.send("migrate:plan absent.json || echo failed with $status");
      shell.send("nonsense");
      Result result = shell.await().expect(2);
      assertEquals(
          "plan.json is valid: 2 rounds, 4 copies, 1 delete\nfailed with 2\n", result.out());
      assertHas(result.err(), "absent.json", "Command not found: nonsense");
    }
    assertTrue(Files.exists(folder.resolve("sub/plan.json")));
  }

  @Test
  void followsTheFelixCommandsAndOutlivesBrokenAddOns() throws IOException {
    AddOn.THROWS.writeTo(folder.resolve("sub"), 1);
    try (Running shell = migrate.start("shell")) {
      shell.send("cd sub; felix:install probe.jar; cd ..");
      shell.send("felix:lb -s probe");
      String id = shell.awaitOut("(\\d+)\\|Installed").group(1);
      shell.send("felix:start " + id);
      shell.send(PROBE);
      shell.awaitErr("error: algorithm probe.*the probe broke");

      AddOn.INVALID.writeTo(folder.resolve("sub"), 2);
      shell.send("felix:update " + id);
      shell.send(PROBE);
      shell.awaitErr("error: algorithm probe.*invalid plan");

      shell.send("felix:uninstall " + id);
      shell.send(PROBE);
      shell.awaitErr("error: unknown algorithm");

      shell.send("help migrate:plan");
      shell.send("migrate:plan " + Layouts.FILES);
      Result result = shell.await().expect(0);
      assertHas(result.out(), "Usage: migrate:plan", "2 rounds");
      assertNoStackTrace(result.err());
    }
  }

  @Test
  void aReaderThatLeavesEarlyIsNoError() throws IOException {
    Files.write(
        folder.resolve("long.csv"),
        Stream.concat(
                Stream.of("disk,item"),
                IntStream.range(0, 20_000).mapToObj(item -> "d,item-" + item))
            .toList());
    Result result =
        migrate
            .program(Path.of("/bin/sh"))
            .run(
                "-c",
                "\"$0\" convert long.csv | head -c 1; echo 'migrate:convert long.csv | echo' | \"$0\" shell",
                Project.distribution().resolve("bin/migrate"));
    assertEquals("{", result.expect(0).out().strip());
    assertEquals("", result.err());
  }

  @Test
  void aSignalEndsAPipedShellAndItsCommand() throws IOException {
    AddOn.WAITS.writeTo(folder.resolve("deploy"), 1);
    try (Running shell = migrate.start("shell")) {
      shell.send(PROBE + "; echo same line");
      shell.send("echo next line");
      shell.awaitErr("probe is running");
      shell.terminate();
      Await.until("the shell to end with its input still open", () -> !shell.alive());
      assertEquals("", shell.await().expect(143).out());
    }
  }

  @Test
  void onATerminalShowsProgressStopsAtControlCAndRemembersLines() throws IOException {
    Path script = Path.of("/usr/bin/script");
    assumeTrue(
        Files.exists(script) && System.getProperty("os.name").equals("Linux"),
        "a terminal is made with util-linux's script, which is missing");
    AddOn.WAITS.writeTo(folder.resolve("deploy"), 1);
    try (Running shell =
        migrate
            .program(script)
            .env("TERM", "xterm")
            .env("SHELL", "/bin/sh")
            .env("PROGRAM", Project.distribution().resolve("bin/migrate"))
            .env("MIGRATE_JAVA_OPTS", "-Duser.home=" + folder)
            .start("-qec", "stty cols 200 rows 50; exec \"$PROGRAM\" shell", "/dev/null")) {
      shell.awaitOut("shunter> ");
      shell.type(PROBE + "\r");
      shell.awaitOut("probing 50%");
      shell.type(CONTROL_C);
      shell.awaitOut("(?s)cancelled.*shunter> ");

      shell.type("migrate:plan " + Layouts.FILES + "\r");
      shell.awaitOut("(?s)2 rounds.*shunter> ");
      shell.type(CONTROL_P + " --max-parallel 1\r");
      shell.awaitOut("(?s)4 rounds.*shunter> ");
      shell.type("migrate:plan " + Layouts.FILES + " --algo\t");
      shell.awaitOut("rithm");
      shell.type("edge\t--format c\t");
      shell.awaitOut("coloring");
      shell.type("s\t\r");
      shell.awaitOut("(?s)round,action.*shunter> ");
      shell.type("migrate:convert now.j\t\r");
      shell.awaitOut("(?s)shunter-layout.*shunter> ");
      shell.type(CONTROL_D);
      Await.until("the shell to end", () -> !shell.alive());
      String screen = shell.await().expect(0).out();
      assertLacks(screen, "\n0\r");
      assertLacks(screen, "Exception");
    }
    assertHas(Files.readString(folder.resolve(".gogo.history")), "--max-parallel 1");
  }

  @Test
  void anAddOnThatLacksAPackageGetsOneLineWheneverItComes() throws IOException {
    String line =
        "warning: " + AddOn.BUNDLE + " cannot start: it lacks the package org.example.absent";
    AddOn.UNRESOLVED.writeTo(folder.resolve("deploy"), 1);
    try (Running shell = migrate.start("shell")) {
      shell.awaitErr(line);
      AddOn.UNRESOLVED.writeTo(folder.resolve("deploy"), 2);
      shell.awaitErr(line);
      assertEquals(List.of(line, line), shell.await().err().lines().toList());
    }
  }

  @Test
  void anAddOnWhoseActivatorFailsGetsOneLineWheneverItComes() throws IOException {
    Path deploy = folder.resolve("deploy");
    Path jar = AddOn.UNSTARTABLE.writeTo(deploy, 1);
    try (Running shell = migrate.start("shell")) {
      shell.awaitErr("org.example.Absent.*\n");
      // Another add-on has FileInstall try the first one again.
      Files.move(Files.copy(Project.firstFit(), folder.resolve("a.jar")), deploy.resolve("a.jar"));
      Await.until("first-fit", () -> output(shell, "migrate:algorithms").contains("first-fit"));
      Files.delete(jar);
      Await.until("its removal", () -> output(shell, "felix:lb -s probe").contains("No matching"));
      AddOn.UNSTARTABLE.writeTo(deploy, 2);
      shell.awaitErr("org.example.Absent.*\n");
      String errors = shell.await().err();
      assertEquals(2, errors.lines().count(), errors);
    }
  }

  private static String output(Running shell, String command) {
    shell.send(command + "\necho ended");
    return shell.awaitOut("(?s)(.*?)ended\n").group(1);
  }
}
