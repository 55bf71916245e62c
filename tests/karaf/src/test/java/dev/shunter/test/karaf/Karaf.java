package dev.shunter.test.karaf;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Ports;
import dev.shunter.harness.Project;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A stock Karaf with the KAR installed, and its own console on a pipe. It fetches nothing, and its
 * one port is that of SSH on 127.0.0.1, where each of the stock roles has a user of its name. The
 * user {@code guest} may only log in.
 */
final class Karaf implements AutoCloseable {
  static final Path DOWNLOADS = Path.of("target/container").toAbsolutePath();
  static final Path KAR =
      Project.built(
          "features/karaf/target/shunter-" + System.getProperty("shunter.version") + "-karaf.kar");

  private final int sshPort = Ports.reserve();
  private final String password = UUID.randomUUID().toString();
  private final Path home;
  private final Running process;
  private int commands;

  Karaf(Path home) throws IOException {
    this.home = home;
    Migrate here = Migrate.in(home);
    here.program(Path.of("tar"))
        .run("xzf", DOWNLOADS.resolve("apache-karaf.tar.gz"), "--strip-components=1")
        .expect(0);
    Path features = home.resolve("etc/org.apache.karaf.features.cfg");
    Files.writeString(
        features, Files.readString(features).replaceAll("(?m)^\\s+management/.*\\R", ""));
    append("custom.properties", "karaf.shutdown.port=-1\nkaraf.delay.console=true");
    append("org.apache.karaf.shell.cfg", "sshHost=127.0.0.1\nsshPort=" + sshPort);
    for (String role : List.of("admin", "manager", "viewer", "guest")) {
      append("users.properties", "%1$s=%2$s,%1$s,ssh".formatted(role, password));
    }
    for (String example : List.of("current.json", "target.csv")) {
      Files.copy(Project.example(example), home.resolve(example));
    }
    Path settings = Files.writeString(home.resolve("settings.xml"), "<settings/>");
    Path empty = Files.createDirectory(home.resolve("no-repository"));
    append(
        "org.ops4j.pax.url.mvn.cfg",
        """
        org.ops4j.pax.url.mvn.settings=%s
        org.ops4j.pax.url.mvn.localRepository=%s
        org.ops4j.pax.url.mvn.repositories=%s@id=none
        """
            .formatted(settings, empty, empty.toUri()));
    process =
        here.program(home.resolve("bin/karaf"))
            .env("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
            .start();
    try {
      install();
    } catch (AssertionError | IOException failure) {
      process.close();
      throw failure;
    }
  }

  private void append(String file, String lines) throws IOException {
    Files.writeString(home.resolve("etc").resolve(file), "\n" + lines + "\n", APPEND);
  }

  /** Karaf's commands and Shunter's come up on threads of their own, so each is waited for. */
  private void install() throws IOException {
    process.awaitOut("karaf.*root.*>");
    for (String command : List.of("kar:list", "feature:list", "config:list", "system:property")) {
      awaitPrints("DESCRIPTION", command + " --help");
    }
    execute("kar:install " + KAR.toUri());
    awaitPrints("Started", "feature:status shunter-shell");
    assertFalse(
        Files.readString(home.resolve("data/log/karaf.log")).contains("wired to: com.sun.jna"),
        "the installation has rewired Karaf's own bundles, which restarts its shells");
    for (String command : commandNames()) {
      awaitPrints("Usage: migrate:" + command, "migrate:" + command + " --help");
    }
    List<String> installed = Migrate.in(home).run("algorithms").expect(0).out().lines().toList();
    Await.until(
        "every algorithm",
        () -> installed.stream().allMatch(execute("migrate:algorithms")::contains));
  }

  /** Returns the commands that the Felix distribution has. */
  List<String> commandNames() {
    return Pattern.compile("(?m)^  (?!console|shell)(\\S+)")
        .matcher(Migrate.in(home).run("--help").expect(0).out())
        .results()
        .map(command -> command.group(1))
        .toList();
  }

  /** Repeats a command until it prints a text. */
  void awaitPrints(String expected, String command) {
    Await.until(expected + " from " + command, () -> execute(command).contains(expected));
  }

  /** Puts the example add-on in the deploy folder, and waits for its algorithm. */
  void deployFirstFit() throws IOException {
    Path jar = Files.copy(Project.firstFit(), home.resolve("first-fit.jar"));
    Files.move(jar, home.resolve("deploy/first-fit.jar"), ATOMIC_MOVE);
    awaitPrints("first-fit", "migrate:algorithms");
  }

  /** Deletes the example add-on, and waits until its algorithm has left. */
  void removeFirstFit() throws IOException {
    Files.delete(home.resolve("deploy/first-fit.jar"));
    Await.until("first-fit to leave", () -> !execute("migrate:algorithms").contains("first-fit"));
  }

  /** Returns an SSH client of the user with that role. */
  Ssh ssh(String role) {
    return new Ssh(sshPort, role, password);
  }

  Path home() {
    return home;
  }

  /** Types a command and returns what it printed, on either stream. */
  String execute(String command) {
    int outBefore = process.out().length();
    int errBefore = process.err().length();
    process.send(command);
    // The console echoes its input, in which the two words of this mark are further apart.
    process.send("echo ended  " + ++commands);
    process.awaitOut("ended " + commands + "\\R");
    return process.out().substring(outBefore) + process.err().substring(errBefore);
  }

  @Override
  public void close() {
    process.close();
  }
}
