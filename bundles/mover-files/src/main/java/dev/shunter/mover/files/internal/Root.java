package dev.shunter.mover.files.internal;

import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A disk's directory, by its real path, as it was when the run or the scan began. */
record Root(String disk, Path path, Stat stat) {

  /**
   * Finds a directory. Links on the way to it are the operator's own, and are followed.
   *
   * @throws NoSuchFileException if it is not there
   */
  static Root of(String disk, Path given) throws IOException {
    Path path = given.toRealPath();
    return new Root(disk, path, Stat.of(path));
  }

  /** Returns the highest directory above it on the same file system. */
  Path mountPoint() throws IOException {
    Path top = path;
    for (Path above = top.getParent();
        above != null && Stat.of(above).device() == stat.device();
        above = above.getParent()) {
      top = above;
    }
    return top;
  }

  /** Throws unless the path still leads to the same directory. */
  void checkMounted() {
    try {
      Stat now = Stat.find(path);
      if (now == null || !now.sameInode(stat)) {
        throw new ShunterException(
            "disk %s: %s is no longer the directory that it was; is the disk still mounted?"
                .formatted(disk, path));
      }
    } catch (IOException failure) {
      throw Faults.cannot("reach disk " + disk, failure);
    }
  }

  /** Starts a short spell of work, after making sure that the disk is there. */
  Visit visit() {
    checkMounted();
    return new Visit(this);
  }

  /** Looks below a root without following links. It looks at each directory only once. */
  static final class Visit {
    private final Root root;
    private final Set<String> directories = ConcurrentHashMap.newKeySet();

    private Visit(Root root) {
      this.root = root;
    }

    Root root() {
      return root;
    }

    Path path(String id) {
      return root.path().resolve(id);
    }

    /**
     * Tells whether a directory exists.
     *
     * @throws ShunterException if something else has its name, or that of a directory above it
     */
    boolean hasDirectory(String id) throws IOException {
      if (id.isEmpty() || directories.contains(id)) {
        return true;
      }
      Stat stat = hasDirectory(Names.parent(id)) ? Stat.find(path(id)) : null;
      if (stat == null) {
        return false;
      }
      if (!stat.isDirectory()) {
        throw inTheWay(id, stat, "a directory");
      }
      directories.add(id);
      return true;
    }

    /**
     * Returns an item's file, or null if it is absent.
     *
     * @throws ShunterException if it is no regular file, or lies beyond a link
     */
    @Nullable Stat file(String id) throws IOException {
      Stat stat = hasDirectory(Names.parent(id)) ? Stat.find(path(id)) : null;
      if (stat != null && !stat.isFile()) {
        throw inTheWay(id, stat, "a regular file");
      }
      return stat;
    }

    private ShunterException inTheWay(String id, Stat stat, String wanted) {
      return new ShunterException(
          "disk %s: %s is %s where %s belongs; it is neither followed nor replaced, so move it away"
              .formatted(root.disk(), path(id), stat.kind(), wanted));
    }
  }
}
