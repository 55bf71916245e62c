package dev.shunter.mover.files.internal;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks below a root without following links, crossing mounts or taking one name for another. It
 * looks at each folder only once, so it serves for a short spell of work.
 */
final class Visit {
  private final Root root;
  private final Kernel kernel;
  private final Map<String, Stat> folders = new ConcurrentHashMap<>();

  private final Set<String> absent = ConcurrentHashMap.newKeySet();

  Visit(Root root, Kernel kernel) {
    this.root = root;
    this.kernel = kernel;
  }

  Root root() {
    return root;
  }

  Path path(String id) {
    return root.path(id);
  }

  boolean hasFolder(String id) throws IOException {
    return folder(id) != null;
  }

  /**
   * Returns a folder, or null if it is absent.
   *
   * @throws ShunterException if something else has its name, or that of a folder above it
   */
  @Nullable Stat folder(String id) throws IOException {
    Stat stat = folders.get(id);
    if (stat == null && !absent.contains(id)) {
      stat = id.isEmpty() ? kernel.stat(root.path()) : find(id, true);
      if (stat == null) {
        absent.add(id);
      } else {
        folders.put(id, stat);
      }
    }
    return folders.get(id);
  }

  /** Looks at a folder again, since it may just have been made, and tells whether it exists. */
  boolean hasFolderNow(String id) throws IOException {
    Stat stat = id.isEmpty() || folders.containsKey(id) ? folder(id) : find(id, true);
    if (stat != null) {
      folders.put(id, stat);
    }
    return stat != null;
  }

  /** Returns the nearest folder above an id that exists. */
  String existingAbove(String id) throws IOException {
    return existingFrom(Ids.parent(id));
  }

  /** Returns a folder if it exists, and otherwise the nearest above it that does. */
  String existingFrom(String folder) throws IOException {
    return hasFolder(folder) ? folder : existingAbove(folder);
  }

  /**
   * Returns an item's file, link or special file, or null if it is absent.
   *
   * @throws ShunterException if it is a folder, or something is in the way
   */
  @Nullable Stat file(String id) throws IOException {
    return find(id, false);
  }

  private @Nullable Stat find(String id, boolean folder) throws IOException {
    Path path = path(id);
    Stat stat = hasFolder(Ids.parent(id)) ? kernel.find(path) : null;
    if (stat == null) {
      return null;
    }
    if (stat.isDirectory() != folder) {
      throw new ShunterException(
          "%s is %s where %s belongs; it is neither followed nor replaced, so move it away"
              .formatted(root.place(id), stat.kind(), folder ? "a directory" : "a file"));
    }
    if (root.isForeign(path, stat)) {
      throw new ShunterException(
          root.place(id) + " is another file system; unmount it, or scan with --cross-mounts");
    }
    if (!root.lists(path)) {
      throw new ShunterException(
          root.place(id)
              + " is taken by a name that differs only in case or accents, which this file system"
              + " cannot tell apart; rename one of them");
    }
    return stat;
  }

  Metadata metadata(String id) throws IOException {
    return Metadata.of(kernel, path(id));
  }
}
