package dev.shunter.launcher;

import java.util.List;
import org.osgi.framework.Bundle;

/**
 * Loads the argument parser on another core while the bundles start. Its class files are of too old
 * a version for the archive of classes, so every run must read and verify them.
 */
final class Preloader {
  private static final String BUNDLE = "picocli";

  /** The parser's parts that every command uses; their nested classes are most of the work. */
  private static final List<String> PARTS =
      List.of("picocli.CommandLine$Model", "picocli.CommandLine$BuiltIn");

  private Preloader() {}

  /** Starts the loading, if the parser is among these bundles, and does not wait for it. */
  static void start(List<Bundle> bundles) {
    for (Bundle bundle : bundles) {
      if (BUNDLE.equals(bundle.getSymbolicName())) {
        Thread thread = new Thread(() -> load(bundle), "shunter-preload");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  private static void load(Bundle bundle) {
    try {
      link(bundle.loadClass("picocli.CommandLine"));
      link(bundle.loadClass("picocli.CommandLine$Interpreter"));
      for (String part : PARTS) {
        for (Class<?> nested : bundle.loadClass(part).getDeclaredClasses()) {
          link(nested);
        }
      }
    } catch (ClassNotFoundException | IllegalStateException | LinkageError stopped) {
      // The framework is stopping, or the command will meet the same fault and report it.
    }
  }

  /** Asking for members links a class but runs none of its code, so it cannot deadlock. */
  private static void link(Class<?> type) {
    var unused = type.getDeclaredConstructors();
  }
}
