package dev.shunter.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The main class behind {@code bin/migrate}: runs a command, the shell or the console. */
public final class Launcher {
  private Launcher() {}

  /** Runs the distribution in the folder that the system property {@code shunter.home} names. */
  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Standard output is for results: whatever a bundle prints by itself goes to standard error.
    System.setOut(err);
    System.setErr(err);
    // Both spare a search that would be repeated for every component, or for every command.
    System.setProperty(
        "javax.xml.parsers.SAXParserFactory",
        "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    int exitCode = 1;
    try {
      exitCode = run(List.of(arguments), out);
    } catch (LaunchException failure) {
      err.println("error: " + failure.getMessage());
      exitCode = failure.exitCode();
    } catch (IOException | BundleException failure) {
      err.println("error: cannot start Felix: " + failure);
    } catch (InterruptedException stopped) {
      err.println("cancelled");
    }
    System.exit(exitCode);
  }

  private static int run(List<String> words, PrintStream out)
      throws IOException, BundleException, InterruptedException {
    Path home = Path.of(System.getProperty("shunter.home", "")).toAbsolutePath();
    Container.Builder setup =
        Container.builder(home)
            .watch(folder("MIGRATE_CONFIG", home.resolve("etc")))
            .watch(folder("MIGRATE_DEPLOY", home.resolve("deploy")));
    try (Signals signals = new Signals()) {
      if (words.indexOf("shell") == 0) {
        return ShellMode.run(setup, home, words.subList(1, words.size()), out, signals);
      }
      if (ConsoleMode.asked(words)) {
        return ConsoleMode.run(setup, words, out, signals);
      }
      try (Container container = setup.start()) {
        return signals.cancelling(() -> container.enter("command", words));
      }
    }
  }

  private static Path folder(String variable, Path byDefault) {
    String named = System.getenv(variable);
    if (named == null || named.isEmpty()) {
      return byDefault;
    }
    Path folder = Path.of(named).toAbsolutePath();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw LaunchException.usage(variable + " must name a folder, and " + named + " is a file");
    }
    return folder;
  }
}
