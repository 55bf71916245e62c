package dev.shunter.mover.files.internal.fs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the files that are open for writing by looking through {@code /proc}. */
public final class OpenFiles {

  private OpenFiles() {}

  /**
   * Returns the files of the processes that this user may look into; none without {@code /proc}.
   */
  public static Set<Stat.Key> forWriting() {
    Set<Stat.Key> files = new HashSet<>();
    for (Path process : entries(Path.of("/proc"))) {
      for (Path descriptor : entries(process.resolve("fd"))) {
        try {
          // The link's own mode says how the file was opened.
          int mode = (Integer) Files.getAttribute(descriptor, "unix:mode", NOFOLLOW_LINKS);
          if ((mode & Stat.OWNER_WRITES) != 0) {
            files.add(
                new Stat.Key(
                    (Long) Files.getAttribute(descriptor, "unix:dev"),
                    (Long) Files.getAttribute(descriptor, "unix:ino")));
          }
        } catch (IOException closedMeanwhile) {
          // It is no longer open.
        }
      }
    }
    return files;
  }

  private static List<Path> entries(Path folder) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[0-9]*")) {
      entries.forEach(found::add);
      return found;
    } catch (IOException | DirectoryIteratorException goneOrForeign) {
      return found;
    }
  }
}
