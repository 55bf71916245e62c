package dev.shunter.mover.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The mount points that should have a file system and have none. An empty mount point looks just
 * like an empty disk, and what is written there fills the system's own.
 */
final class MountTable {
  private final Set<String> unmounted;

  /** Takes the text of two tables in the format of fstab(5). */
  MountTable(String expected, String mounted) {
    unmounted = mountPoints(expected);
    unmounted.removeAll(mountPoints(mounted));
  }

  /** Reads Linux's tables. Where there are none, nothing is known to be unmounted. */
  static MountTable read(FileSystem system) {
    try {
      return new MountTable(
          new String(Files.readAllBytes(system.getPath("/etc/fstab")), UTF_8),
          new String(Files.readAllBytes(system.getPath("/proc/self/mounts")), UTF_8));
    } catch (IOException noTables) {
      return new MountTable("", "");
    }
  }

  private static Set<String> mountPoints(String table) {
    Set<String> points = new TreeSet<>();
    for (String line : table.lines().map(String::strip).toList()) {
      String[] fields = line.split("\\s+", -1);
      if (!line.startsWith("#") && fields.length > 2 && fields[1].startsWith("/")) {
        points.add(fields[1].replace("\\040", " ").replaceAll("/+$", ""));
      }
    }
    points.remove("");
    return points;
  }

  /** Returns an empty mount point that a real path is at or below. */
  Optional<String> unmountedAbove(Path path) {
    return unmounted.stream().filter(point -> (path + "/").startsWith(point + "/")).findFirst();
  }
}
