package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.apply.Job;
import dev.shunter.api.format.Display;
import dev.shunter.model.Disk;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Notes where each disk is, in the scan's layout and then in the journal, so that a later run can
 * tell that one is not mounted. Device numbers may change with a reboot, so they are not used.
 */
final class Mounts {
  private static final String MOUNT_POINT = "mount-point";
  private static final String INODE = "inode";

  private final Site site;
  private final Job job;

  /** Where a disk is. It is noted as three parts with a zero byte, which no path has, between. */
  private record Location(String path, String mountPoint, String inode) {
    static Location of(Root root) throws IOException {
      return new Location(
          Roots.text(root.path()),
          Roots.text(root.mountPoint()),
          Long.toString(root.stat().inode()));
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

  static void label(Root root, Disk.Builder disk) throws IOException {
    Location location = Location.of(root);
    disk.label(MOUNT_POINT, location.mountPoint()).label(INODE, location.inode());
  }

  private static String key(Root root) {
    return "disk " + root.disk();
  }

  /** The scan's word counts only while the path is the one that it gave. */
  private Optional<Location> before(int disk) {
    Root root = site.root(disk);
    Disk fields = site.problem.migration().disks().get(disk);
    String mountPoint = fields.labels().getOrDefault(MOUNT_POINT, "");
    return job.note(key(root))
        .map(Location::parse)
        .or(
            () ->
                fields
                    .path()
                    .filter(path -> !mountPoint.isEmpty() && path.equals(Roots.text(root.path())))
                    .filter(path -> path.startsWith(mountPoint))
                    .map(
                        path ->
                            new Location(
                                path, mountPoint, fields.labels().getOrDefault(INODE, ""))));
  }

  void record() throws IOException {
    for (Root root : site.roots().values()) {
      if (job.note(key(root)).isEmpty()) {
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
      Location then = before(entry.getKey()).orElse(now);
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
      } else if (!then.inode().equals(now.inode()) || before(entry.getKey()).isEmpty()) {
        inPlace &= checkPopulated(entry.getKey(), problems);
      }
    }
    return inPlace;
  }

  /** A directory that is not known to be the same as before must show one of its files at least. */
  private boolean checkPopulated(int disk, Consumer<ShunterException> problems) {
    Root root = site.root(disk);
    List<String> missing = new ArrayList<>();
    boolean needed = false;
    for (int item = 0; item < site.problem.itemCount(); item++) {
      if (Arrays.binarySearch(job.holders(item), disk) >= 0 && !site.mayBeDeleted(item, disk)) {
        if (!Files.notExists(root.path(site.id(item)), NOFOLLOW_LINKS)) {
          return true;
        }
        missing.add(site.id(item));
        needed |= job.pending(item);
      }
    }
    if (missing.isEmpty() || !(needed || site.changedDisks().get(disk))) {
      return true;
    }
    problems.accept(
        new ShunterException(
            "%s has none of its files (%s missing, such as %s); is the disk mounted?"
                .formatted(root.place(""), Display.number(missing.size()), missing.get(0))));
    return false;
  }
}
