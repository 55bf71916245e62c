package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Everything below a root that is not excluded, by id.
 *
 * @param files the files, symbolic links and special files
 * @param mounts where other file systems begin, if they are left out
 * @param unfinished what a stopped run has left under names of its own
 */
record Listing(
    NavigableMap<String, Stat> files,
    NavigableSet<String> folders,
    SortedSet<String> mounts,
    SortedSet<String> unfinished) {
  /** The file system's own folder, which is root's alone and is usually empty. */
  private static final String LOST_AND_FOUND = "lost+found";

  /** Walks the tree without following links. A folder that cannot be read is a failure. */
  static Listing of(Root root, Kernel kernel, Monitor monitor) throws IOException {
    Listing listing =
        new Listing(new TreeMap<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    Deque<String> folders = new ArrayDeque<>();
    for (String folder = ""; folder != null; folder = folders.poll()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(root.path(folder))) {
        for (Path entry : entries) {
          monitor.checkCancelled();
          String id = Ids.child(folder, root.name(entry));
          Stat stat = kernel.find(entry);
          if (stat != null && listing.add(root, id, entry, stat)) {
            folders.add(id);
          }
        }
      } catch (DirectoryIteratorException failure) {
        throw failure.getCause();
      } catch (NoSuchFileException justDeleted) {
        root.checkMounted();
        listing.folders.remove(folder);
      } catch (AccessDeniedException denied) {
        if (!folder.equals(LOST_AND_FOUND)) {
          throw new FileSystemException(
              denied.getFile(),
              null,
              "Permission denied; run as its owner, or scan with --exclude");
        }
      }
    }
    listing.folders.remove(LOST_AND_FOUND);
    return listing;
  }

  /** Returns whether it is a folder to look into. */
  private boolean add(Root root, String id, Path entry, Stat stat) {
    if (Ids.isUnfinished(Ids.name(id))) {
      unfinished.add(id);
    } else if (Ids.isScrap(id) || root.scope().excludes(root, id, stat.isDirectory())) {
      return false;
    } else if (root.isForeign(entry, stat)) {
      mounts.add(id);
    } else if (stat.isDirectory()) {
      return folders.add(id);
    } else {
      files.put(id, stat);
    }
    return false;
  }
}
