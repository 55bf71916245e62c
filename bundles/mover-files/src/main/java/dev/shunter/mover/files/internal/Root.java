package dev.shunter.mover.files.internal;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A disk's directory, by its real path, as it was when the run or the scan began. */
final class Root {
  private final String disk;
  private final Path path;
  private final Stat stat;
  private final Scope scope;
  private final Workshop workshop;
  private final List<Path> origins;

  /** Paths that their folders are known to list, byte for byte. */
  private final Set<Path> listed = ConcurrentHashMap.newKeySet();

  /**
   * Finds a directory. Links on the way to it are the operator's own, and are followed.
   *
   * @throws NoSuchFileException if it is not there
   */
  Root(String disk, Path given, Scope scope, Workshop workshop) throws IOException {
    this.disk = disk;
    this.scope = scope;
    this.workshop = workshop;
    path = given.toRealPath();
    stat = workshop.kernel.stat(path);
    origins = workshop.mounts.origins(path, workshop.kernel);
  }

  String disk() {
    return disk;
  }

  Path path() {
    return path;
  }

  Stat stat() {
    return stat;
  }

  Scope scope() {
    return scope;
  }

  /** Returns the other directories that are known to show its files. */
  List<Path> origins() {
    return origins;
  }

  Path path(String id) {
    return scope.idsFollowLocale() ? path.resolve(id) : Names.resolve(path, id);
  }

  /** Returns the name that an entry of a folder has in an id. */
  String name(Path entry) {
    return Ids.name(scope.idsFollowLocale() ? entry.toString() : Names.text(entry));
  }

  /** Returns the whole path of an id, for a message. */
  String text(String id) {
    return id.isEmpty() ? Names.text(path) : Names.text(path) + '/' + id;
  }

  /** Returns "disk d1: /its/path/id", to start a message with. */
  String place(String id) {
    return "disk " + disk + ": " + text(id);
  }

  /** Tells whether the scope leaves out a file or a folder, or a folder above it. */
  boolean excludes(String id, boolean folder) {
    return Ids.upFrom(id).stream()
        .anyMatch(
            each -> !each.isEmpty() && scope.excludes(this, each, folder || !each.equals(id)));
  }

  /** Tells whether something below the root is another file system that is to be left alone. */
  boolean isForeign(Path entry, Stat its) {
    // A subvolume has a device number of its own without a mount, and so may a file of an overlay.
    return !scope.crossesMounts()
        && ((its.isDirectory() && its.device() != stat.device())
            || workshop.mounts.isMountPoint(entry));
  }

  /**
   * Tells whether a path that leads to something has its very name, and not one that is taken for
   * it.
   */
  boolean lists(Path entry) throws IOException {
    if (!listed.contains(entry)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(entry.getParent())) {
        entries.forEach(listed::add);
      } catch (DirectoryIteratorException failure) {
        throw failure.getCause();
      }
    }
    return listed.contains(entry);
  }

  /** Hears that this run has made or removed a name. */
  void named(Path entry, boolean exists) {
    if (exists) {
      listed.add(entry);
    } else {
      listed.remove(entry);
    }
  }

  /** Returns the highest directory above it on the same file system. */
  Path mountPoint() throws IOException {
    Path top = path;
    for (Path above = top.getParent();
        above != null && workshop.kernel.stat(above).device() == stat.device();
        above = above.getParent()) {
      top = above;
    }
    return top;
  }

  /** Throws unless the path still leads to the same directory. */
  void checkMounted() {
    try {
      Stat now = workshop.kernel.find(path);
      if (now == null || !now.sameInode(stat)) {
        throw new ShunterException(
            place("") + " is no longer the directory that it was; is the disk still mounted?");
      }
    } catch (IOException failure) {
      throw Faults.cannot("reach disk " + disk, failure);
    }
  }

  /** Starts a short spell of work, after making sure that the disk is there. */
  Visit visit() {
    checkMounted();
    return new Visit(this, workshop.kernel);
  }
}
