package dev.shunter.mover.files.internal;

import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Makes the directories below one root, and makes their entries durable. */
final class Folders {
  private static final int SYNCS_AT_ONCE = 16;

  private final Root root;
  private final Workshop workshop;
  private final Metadata metadata;

  /** Directories whose own name is known to be durable. A killed run may have left any unsynced. */
  private final Set<String> anchored = ConcurrentHashMap.newKeySet();

  Folders(Root root, Workshop workshop, Metadata metadata) {
    this.root = root;
    this.workshop = workshop;
    this.metadata = metadata;
  }

  /**
   * Makes a directory, and those above it, like the sender's. Each is prepared under a temporary
   * name, so that a crash cannot leave one with the wrong owner or mode.
   */
  void make(String id, Visit sender, Visit receiver, String temporaryName) throws IOException {
    if (receiver.hasDirectory(id)) {
      return;
    }
    make(Names.parent(id), sender, receiver, temporaryName);
    Path temporary = receiver.path(id).resolveSibling(temporaryName);
    synchronized (this) {
      if (receiver.hasDirectory(id)) {
        return;
      }
      removeTemporary(temporary);
      Files.createDirectory(
          temporary,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      try {
        metadata.copyToDirectory(sender.path(id), Stat.of(sender.path(id)), temporary);
        Files.move(temporary, receiver.path(id));
      } catch (IOException | RuntimeException failure) {
        Files.deleteIfExists(temporary);
        throw failure;
      }
    }
  }

  /**
   * Removes what a crash left under a temporary name, and tells whether there was anything. A power
   * cut can undo a directory's rename and keep the files in it, none of which was recorded as done.
   */
  static boolean removeTemporary(Path path) throws IOException {
    if (Stat.find(path) == null) {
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

  /** Syncs directories, and the directories that lead to them unless that was done before. */
  void sync(Collection<String> directories) throws IOException {
    Set<String> toSync = new HashSet<>(directories);
    Set<String> toAnchor = new HashSet<>();
    for (String directory : directories) {
      for (String at = directory;
          !at.isEmpty() && !anchored.contains(at) && toAnchor.add(at);
          at = Names.parent(at)) {
        toSync.add(Names.parent(at));
      }
    }
    try (Crew crew = workshop.crew(SYNCS_AT_ONCE)) {
      toSync.forEach(directory -> crew.start(() -> sync(root.path().resolve(directory))));
    }
    anchored.addAll(toAnchor);
  }

  static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, READ)) {
      channel.force(true);
    }
  }
}
