package dev.shunter.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the distribution's {@code bin/migrate} as a process, just as a user would. Immutable. */
public final class Migrate {
  private final Path program;
  private final Path directory;
  private final Map<String, String> environment;

  private Migrate(Path program, Path directory, Map<String, String> environment) {
    this.program = program;
    this.directory = directory;
    this.environment = environment;
  }

  /** Runs in a working directory, with none of the caller's own MIGRATE_ variables. */
  public static Migrate in(Path directory) {
    Path distribution = Project.distribution();
    return new Migrate(
        distribution.resolve("bin/migrate"),
        directory,
        // A test's commands are over before the optimising compiler pays for itself.
        Map.of(
            "MIGRATE_CACHE",
            distribution.resolveSibling("cache").toString(),
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1"));
  }

  /** Runs another program in the same way, such as the script of an unpacked package. */
  public Migrate program(Path other) {
    return new Migrate(other, directory, environment);
  }

  /** Adds a variable to the environment. */
  public Migrate env(String name, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value.toString());
    return new Migrate(program, directory, more);
  }

  /** Runs a command to its end, with nothing on standard input. Arguments are taken as text. */
  public Result run(Object... arguments) {
    try (Running running = start(arguments)) {
      return running.await();
    }
  }

  /** Starts a command. Closing the result kills the process if it still runs. */
  public Running start(Object... arguments) {
    List<String> command = new ArrayList<>();
    try {
      if (ignoresSigint()) {
        command.addAll(List.of("env", "--default-signal=INT"));
      }
      command.add(program.toString());
      Arrays.stream(arguments).map(Object::toString).forEach(command::add);
      ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("MIGRATE_"));
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      // A killed process leaves its temporary folder behind.
      Path temporary = Files.createDirectories(Project.distribution().resolveSibling("tmp"));
      builder.environment().put("TMPDIR", temporary.toString());
      builder.environment().putAll(environment);
      return new Running(builder.start());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A build that runs in the background of a script ignores SIGINT, and children inherit that. */
  private static boolean ignoresSigint() throws IOException {
    Path status = Path.of("/proc/self/status");
    return Files.exists(status)
        && Files.readAllLines(status).stream()
            .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }
}
