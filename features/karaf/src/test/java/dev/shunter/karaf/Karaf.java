package dev.shunter.karaf;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.shunter.harness.Migrate;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stock Karaf with its own console on a pipe. It has no network, and opens no port by itself. */
final class Karaf implements AutoCloseable {
  static final Path DOWNLOADS = Path.of("target/container").toAbsolutePath();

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
        features, Files.readString(features).replaceAll("(?m)^\\s+(ssh|management)/.*\\R", ""));
    Files.writeString(home.resolve("etc/custom.properties"), "\nkaraf.shutdown.port=-1\n", APPEND);
    Path settings = Files.writeString(home.resolve("settings.xml"), "<settings/>");
    Path empty = Files.createDirectory(home.resolve("no-repository"));
    Files.writeString(
        home.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        """

        org.ops4j.pax.url.mvn.settings=%s
        org.ops4j.pax.url.mvn.localRepository=%s
        org.ops4j.pax.url.mvn.repositories=%s@id=none
        """
            .formatted(settings, empty, empty.toUri()),
        APPEND);
    process =
        here.program(home.resolve("bin/karaf"))
            .env("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
            .start();
    process.awaitOut("karaf.*root.*>");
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
