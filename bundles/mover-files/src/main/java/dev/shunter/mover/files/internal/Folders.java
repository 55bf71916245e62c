package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Makes and removes the folders below one root, and makes their entries durable. */
final class Folders {
  static final int SYNCS_AT_ONCE = 16;

  private final Root root;
  private final Site site;

  /** Folders whose own name is known to be durable. A killed run may have left any unsynced. */
  private final Set<String> anchored = ConcurrentHashMap.newKeySet();

  Folders(Root root, Site site) {
    this.root = root;
    this.site = site;
  }

  /**
   * Makes a folder, and those above it, like the sender's. Each is prepared under a temporary name,
   * so that a crash cannot leave one with the wrong owner or mode.
   */
  void make(String id, Visit sender, Visit receiver, String temporaryName) throws IOException {
    if (receiver.hasFolder(id)) {
      return;
    }
    make(Ids.parent(id), sender, receiver, temporaryName);
    Path path = receiver.path(id);
    Path temporary = path.resolveSibling(temporaryName);
    synchronized (this) {
      if (receiver.hasFolderNow(id)) {
        return;
      }
      removeTemporary(temporary);
      Files.createDirectory(
          temporary,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      try {
        site.fidelity.apply(sender.metadata(id), temporary, root, id);
        open(temporary);
        Files.move(temporary, path);
      } catch (IOException | RuntimeException failure) {
        Files.deleteIfExists(temporary);
        throw failure;
      }
      root.named(path, true);
      if (!receiver.hasFolderNow(id)) {
        throw new NoSuchFileException(root.text(id));
      }
    }
  }

  /** Lets the user write to a folder of their own, until {@link FolderBook} puts its mode back. */
  void open(Path folder) throws IOException {
    if (site.user != 0 && !Files.isWritable(folder)) {
      try (Inode inode = site.kernel.hold(folder)) {
        inode.setMode(inode.stat().permissions() | Stat.OWNER_ALL);
      }
    }
  }

  /** Removes those of some folders that are empty, or become so by that. */
  void removeEmpty(NavigableSet<String> folders) throws IOException {
    Visit visit = root.visit();
    Set<String> changed = new HashSet<>();
    for (String id : folders.descendingSet()) {
      if (!id.isEmpty() && removeIfEmpty(visit, id)) {
        changed.remove(id);
        changed.add(Ids.parent(id));
        anchored.remove(id);
      }
    }
    sync(changed);
  }

  private boolean removeIfEmpty(Visit visit, String id) throws IOException {
    try {
      if (visit.hasFolder(id)) {
        Files.delete(visit.path(id));
        root.named(visit.path(id), false);
      }
      return true;
    } catch (FileSystemException | ShunterException refused) {
      // It is not empty, or it is a mount point or protected, and does no harm by staying.
      return false;
    }
  }

  /**
   * Removes what a crash left under a temporary name, and tells whether there was anything. A power
   * cut can undo a folder's rename and keep the files in it, none of which was recorded as done.
   */
  static boolean removeTemporary(Path path) throws IOException {
    if (!Files.exists(path, NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> tree = Files.walk(path)) {
      for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
    return true;
  }

  /** Syncs folders, and the folders that lead to them unless that was done before. */
  void sync(Collection<String> folders) throws IOException {
    Set<String> toSync = new HashSet<>(folders);
    Set<String> toAnchor = new HashSet<>();
    for (String folder : folders) {
      for (String at = folder;
          !at.isEmpty() && !anchored.contains(at) && toAnchor.add(at);
          at = Ids.parent(at)) {
        toSync.add(Ids.parent(at));
      }
    }
    try (Crew crew = site.workshop.crew(SYNCS_AT_ONCE)) {
      toSync.forEach(folder -> crew.start(() -> sync(root.path(folder))));
    }
    anchored.addAll(toAnchor);
  }

  /**
   * Syncs a file or a folder. A link or a special file is durable with the folder that it is in.
   */
  static void sync(Copy copy) throws IOException {
    if (copy.stat().isFile()) {
      sync(copy.path());
    }
  }

  private static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, READ)) {
      channel.force(true);
    }
  }
}
