package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Notes in the journal where each disk is, so that a run after a reboot can tell that one has not
 * come back. Device numbers may change with a reboot, so they are not used.
 */
final class Mounts {
  private final Site site;
  private final Job job;

  /** Where a disk is. It is noted as three parts with a zero byte, which no path has, between. */
  private record Location(String path, String mountPoint, String inode) {
    static Location of(Root root) throws IOException {
      return new Location(
          root.path().toString(), root.mountPoint().toString(), Long.toString(root.stat().inode()));
    }

    static Location parse(String note) {
      String[] parts = note.split("\0", -1);
      return new Location(parts[0], parts[1], parts[2]);
    }

    String note() {
      return String.join("\0", path, mountPoint, inode);
    }
  }

  Mounts(Site site) {
    this.site = site;
    job = site.job;
  }

  private static String key(Root root) {
    return "disk " + root.disk();
  }

  private Optional<Location> before(Root root) {
    return job.note(key(root)).map(Location::parse);
  }

  void record() throws IOException {
    for (Root root : site.roots().values()) {
      if (before(root).isEmpty()) {
        job.note(key(root), Location.of(root).note());
      }
    }
  }

  /** Reports each disk that is not where it was, and tells whether all are. */
  boolean check(Consumer<ShunterException> problems) throws IOException {
    boolean inPlace = true;
    for (Map.Entry<Integer, Root> entry : site.roots().entrySet()) {
      Root root = entry.getValue();
      Location now = Location.of(root);
      Location then = before(root).orElse(now);
      if (!then.path().equals(now.path())) {
        inPlace = false;
        problems.accept(
            new ShunterException(
                "disk %s was at %s when this journal began, and is now at %s; give the same path"
                    .formatted(root.disk(), then.path(), now.path())));
      } else if (!then.mountPoint().equals(now.mountPoint())) {
        inPlace = false;
        problems.accept(
            new ShunterException(
                "disk %s: %s was on the file system at %s, and is now on the one at %s; mount it as it was"
                    .formatted(root.disk(), now.path(), then.mountPoint(), now.mountPoint())));
      }
    }
    return inPlace;
  }

  /** Tells whether an earlier run saw the very same directory. */
  boolean sameDirectoryAsBefore(int disk) {
    Root root = site.root(disk);
    String inode = Long.toString(root.stat().inode());
    return before(root).filter(then -> then.inode().equals(inode)).isPresent();
  }
}
