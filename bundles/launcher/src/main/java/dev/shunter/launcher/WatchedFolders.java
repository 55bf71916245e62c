package dev.shunter.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The folders from which FileInstall takes add-on bundles and configuration files. */
final class WatchedFolders {
  /** Add-ons are installed at once, but start only when the framework reaches this level. */
  static final int START_LEVEL = 2;

  private static final String FILES = "[^.].*\\.(jar|cfg|config)";

  private final Set<Path> folders = new LinkedHashSet<>();

  void add(Path folder) {
    folders.add(folder.toAbsolutePath().normalize());
  }

  /** Tells whether there is anything to install. If not, one command can do without FileInstall. */
  boolean holdFiles() {
    for (Path folder : folders) {
      String[] names = folder.toFile().list();
      for (String name : names == null ? new String[0] : names) {
        if (name.matches(FILES)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Makes the folders that are missing, and returns the framework properties for FileInstall. It is
   * given links, because it would split a path at a comma.
   */
  Map<String, String> prepare(Path storage) throws IOException {
    List<String> links = new ArrayList<>();
    for (Path folder : folders) {
      if (folder.toFile().mkdirs() || Files.isDirectory(folder)) {
        Path link = storage.resolve("watched-" + links.size());
        links.add(Files.createSymbolicLink(link, folder).toString());
      } else {
        System.err.println("warning: " + folder + " is not watched: it cannot be created");
      }
    }
    if (links.isEmpty()) {
      links.add(Files.createDirectory(storage.resolve("empty")).toString());
    }
    Map<String, String> properties = new HashMap<>();
    Map.of(
            "dir", String.join(",", links),
            "filter", FILES,
            "poll", "250",
            "noInitialDelay", "true",
            "start.level", String.valueOf(START_LEVEL),
            "tmpdir", storage.resolve("fileinstall").toString(),
            "enableConfigSave", "false",
            "configEncoding", "UTF-8",
            "subdir.mode", "skip",
            "log.default", "JUL")
        .forEach((name, value) -> properties.put("felix.fileinstall." + name, value));
    return properties;
  }
}
