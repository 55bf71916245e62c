package dev.shunter.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** {@code migrate shell}: a Gogo prompt on a terminal, or the commands on standard input. */
final class ShellMode {
  private static final String HELP =
      """
      Open a Gogo prompt, or run the commands on standard input.

      Usage: %1$s shell

      The commands are called migrate:plan and so on, and felix:install, felix:update and
      felix:uninstall change bundles. Bundles and .cfg files in the folder that MIGRATE_DEPLOY names
      take effect while the shell runs. Ctrl-C stops a command; Ctrl-D leaves.

      Examples:
        %1$s shell
        echo 'migrate:algorithms' | %1$s shell
      """;

  private ShellMode() {}

  static int run(
      Container.Builder setup, Path home, List<String> words, PrintStream out, Signals signals)
      throws IOException, BundleException, InterruptedException {
    if (words.contains("--help") || words.contains("-h")) {
      out.print(HELP.formatted(System.getProperty("shunter.program", "migrate")));
      return 0;
    }
    if (!words.isEmpty()) {
      throw LaunchException.usage(
          "unexpected argument " + words.get(0) + "; the shell reads commands from standard input");
    }
    boolean interactive = Boolean.getBoolean("shunter.interactive");
    System.setProperty("org.jline.terminal.dumb", "true");
    setup
        .frontEnd("shell")
        .property("gosh.home", home.toString())
        .property("gosh.args", interactive ? "" : "--nointeractive");
    List<String> profile = List.of(Files.readString(home.resolve("etc/gosh_profile")));
    try (Container container = setup.start()) {
      int exitCode =
          signals.cancelling(
              () -> interactive ? container.awaitStop() : container.enter("script", profile));
      if (container.active()) {
        container.enter("cancel", List.of());
      }
      return exitCode;
    }
  }
}
