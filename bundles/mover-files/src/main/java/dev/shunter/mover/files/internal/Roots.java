package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Storage;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.MountTable;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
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
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns the paths that an operator gives into directories that are safe to treat as disks. */
final class Roots {
  private Roots() {}

  /** Returns the path of each disk that the settings name, in order. */
  static Map<String, String> named(Storage storage) {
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
      Path base,
      Map<String, String> paths,
      Scope scope,
      Workshop workshop,
      Function<String, ShunterException> absent) {
    if (!base.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      throw new InputException("directories can be scanned and moved only on Unix-like systems");
    }
    Map<String, Root> roots = new LinkedHashMap<>();
    paths.forEach(
        (disk, text) -> {
          Path path = resolve(base, disk, text);
          try {
            roots.put(disk, checked(new Root(disk, path, scope, workshop), workshop.mounts));
          } catch (NoSuchFileException missing) {
            throw absent.apply(
                "disk %s: the directory %s does not exist; mount the disk, or create it for a new one"
                    .formatted(disk, path));
          } catch (IOException failure) {
            throw Faults.cannot("reach disk " + disk, failure);
          }
        });
    try {
      checkApart(roots.values(), workshop.kernel);
    } catch (IOException failure) {
      throw Faults.cannot("reach the disks", failure);
    }
    return roots;
  }

  static Path resolve(Path base, String disk, String path) {
    if (path.isEmpty() || path.indexOf(0) >= 0) {
      throw new InputException("disk " + disk + ": '" + path + "' is no path; name its directory");
    }
    try {
      return Names.localeHasOwnEncoding() ? base.resolve(path) : Names.resolve(base, path);
    } catch (InvalidPathException notInThisLocale) {
      return Names.resolve(base, path);
    }
  }

  /** Returns a path as {@link #resolve} takes it. */
  static String text(Path path) {
    return Names.localeHasOwnEncoding() ? path.toString() : Names.text(path);
  }

  private static Root checked(Root root, MountTable mounts) {
    if (!root.stat().isDirectory()) {
      throw new InputException(root.place("") + " is not a directory");
    }
    Optional<String> unmounted = mounts.unmountedAbove(root.path());
    if (unmounted.isPresent()) {
      throw new ShunterException(
          "disk %s: /etc/fstab lists %s, but nothing is mounted there; mount the disk"
              .formatted(root.disk(), unmounted.get()));
    }
    return root;
  }

  /** Returns a root's own directory, and then the others that show its files. */
  static List<Path> views(Root root) {
    return Stream.concat(Stream.of(root.path()), root.origins().stream()).toList();
  }

  /**
   * Refuses the overlaps that inodes and the mount table show. That spares the operator a wasted
   * copy; what keeps data safe from all the others is the proof before each delete.
   */
  private static void checkApart(Collection<Root> roots, Kernel kernel) throws IOException {
    Map<Stat.Key, Root> byInode = new HashMap<>();
    for (Root root : roots) {
      for (Path view : views(root)) {
        Root twin = byInode.put(kernel.stat(view).key(), root);
        if (twin != null && !twin.equals(root)) {
          throw new InputException(
              "disks %s and %s are the same directory, %s%s; give each a directory of its own"
                  .formatted(
                      twin.disk(),
                      root.disk(),
                      view,
                      root.origins().isEmpty() && twin.origins().isEmpty()
                          ? ""
                          : ", through a mount"));
        }
      }
    }
    for (Root root : roots) {
      for (Path view : views(root)) {
        for (Path above = view.getParent(); above != null; above = above.getParent()) {
          Root outer = byInode.get(kernel.stat(above).key());
          if (outer != null && !outer.equals(root)) {
            throw new InputException(
                "disk %s (%s) lies inside disk %s (%s); directories must not nest"
                    .formatted(root.disk(), view, outer.disk(), outer.path()));
          }
        }
      }
    }
  }
}
