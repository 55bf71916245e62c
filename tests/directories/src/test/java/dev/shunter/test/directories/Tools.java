package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the system's own programs, which set tests up and judge their results. */
final class Tools {
  /** Whether this build has installed rsync and the file systems, and may mount them. */
  static final boolean MOUNTS = Boolean.getBoolean("shunter.mounts");

  private Tools() {}

  /** Runs a program, which must succeed, and returns its output. */
  static String run(Object... words) throws IOException {
    List<String> command = Stream.of(words).map(String::valueOf).toList();
    Path log = Files.createTempFile("tool", null);
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      int exitCode = process.onExit().join().exitValue();
      String output = Files.readString(log, ISO_8859_1).strip();
      assertEquals(0, exitCode, command + ": " + output);
      return output;
    } finally {
      Files.delete(log);
    }
  }

  static boolean has(String program) {
    return Stream.of(System.getenv("PATH").split(":", -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Root may not make devices in every container. */
  static boolean mayMakeDevices(Path beside) throws IOException {
    Path device = beside.resolveSibling("device");
    try {
      Pool.KERNEL.copySpecial(Path.of("/dev/null"), device);
      return Files.deleteIfExists(device);
    } catch (FileSystemException forbidden) {
      return false;
    }
  }
}
