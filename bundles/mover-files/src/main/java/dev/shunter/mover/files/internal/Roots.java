package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Storage;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns the paths that an operator gives into directories that are safe to treat as disks. */
final class Roots {
  private Roots() {}

  /** Returns the path of each disk that the settings name, in order. */
  static Map<String, String> named(Storage storage) {
    storage.allowOnly(Set.of(Storage.DIR));
    Map<String, String> paths = new LinkedHashMap<>();
    for (String setting : storage.values(Storage.DIR)) {
      int equals = setting.indexOf('=');
      if (equals < 1 || equals == setting.length() - 1) {
        throw new InputException(
            "--dir takes ID=PATH, such as d1=/mnt/disk1, and not '" + setting + "'");
      }
      String disk = setting.substring(0, equals);
      if (paths.put(disk, setting.substring(equals + 1)) != null) {
        throw new InputException("--dir names disk " + disk + " twice; give each its own id");
      }
    }
    return paths;
  }

  /**
   * Finds the directory of each disk.
   *
   * @param absent makes the exception for a directory that is not there, from its message
   */
  static Map<String, Root> find(
      Path base, Map<String, String> paths, Function<String, ShunterException> absent) {
    if (!base.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      throw new InputException("directories can be scanned and moved only on Unix-like systems");
    }
    MountTable mounts = MountTable.read(base.getFileSystem());
    Map<String, Root> roots = new LinkedHashMap<>();
    paths.forEach((disk, path) -> roots.put(disk, find(disk, resolve(base, disk, path), absent)));
    for (Root root : roots.values()) {
      Optional<String> unmounted = mounts.unmountedAbove(root.path());
      if (unmounted.isPresent()) {
        throw new ShunterException(
            "disk %s: /etc/fstab lists %s, but nothing is mounted there; mount the disk"
                .formatted(root.disk(), unmounted.get()));
      }
    }
    checkApart(roots.values());
    return roots;
  }

  static Path resolve(Path base, String disk, String path) {
    if (path.isEmpty()) {
      throw new InputException("disk " + disk + ": its path is empty; name its directory");
    }
    try {
      return base.resolve(path);
    } catch (InvalidPathException unfit) {
      throw new InputException("disk " + disk + ": " + path + " is no path: " + unfit.getReason());
    }
  }

  private static Root find(String disk, Path path, Function<String, ShunterException> absent) {
    try {
      Root root = Root.of(disk, path);
      if (!root.stat().isDirectory()) {
        throw new InputException("disk " + disk + ": " + path + " is not a directory");
      }
      return root;
    } catch (NoSuchFileException missing) {
      throw absent.apply(
          "disk %s: the directory %s does not exist; mount the disk, or create it for a new one"
              .formatted(disk, path));
    } catch (IOException failure) {
      throw Faults.cannot("reach disk " + disk, failure);
    }
  }

  /** Compares inodes, not names, so that a bind mount does not hide an overlap. */
  private static void checkApart(Collection<Root> roots) {
    Map<List<Long>, Root> byInode = new HashMap<>();
    for (Root root : roots) {
      Root twin = byInode.put(key(root.stat()), root);
      if (twin != null) {
        throw new InputException(
            "disks %s and %s are the same directory, %s; give each a directory of its own"
                .formatted(twin.disk(), root.disk(), root.path()));
      }
    }
    for (Root root : roots) {
      for (Path above = root.path().getParent(); above != null; above = above.getParent()) {
        try {
          Root outer = byInode.get(key(Stat.of(above)));
          if (outer != null) {
            throw new InputException(
                "disk %s (%s) lies inside disk %s (%s); directories must not nest"
                    .formatted(root.disk(), root.path(), outer.disk(), outer.path()));
          }
        } catch (IOException failure) {
          throw Faults.cannot("reach disk " + root.disk(), failure);
        }
      }
    }
  }

  private static List<Long> key(Stat stat) {
    return List.of(stat.device(), stat.inode());
  }
}
