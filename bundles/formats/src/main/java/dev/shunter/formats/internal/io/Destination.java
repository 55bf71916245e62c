package dev.shunter.formats.internal.io;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats.Content;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** A path for one file of output, which is replaced whole or not at all. */
public final class Destination {
  static final int BUFFER = 1 << 16;

  private static final int MOST_LINKS = 40;

  private final Path given;
  private final Path real;

  private Destination(Path given, Path real) {
    this.given = given;
    this.real = real;
  }

  /** Checks that a file can be written at a path, and changes nothing. */
  public static Destination of(Path path) {
    Destination destination = new Destination(path, followLinks(path));
    Path real = destination.real;
    if (Files.isDirectory(real)) {
      throw new InputException(path.toString(), "is a folder; name a file in it");
    }
    if (!descriptor(real) && Files.exists(real) && !Files.isWritable(real)) {
      throw new InputException(path.toString(), "is read-only; choose another name");
    }
    if (!destination.passesThrough()) {
      requireWritableFolder(path, folderOf(real));
    }
    return destination;
  }

  /** Writes the content beside the file, syncs it and renames it into place. */
  public void replace(Content content) {
    try {
      if (passesThrough()) {
        passThrough(content);
        return;
      }
      Path draft = temporaryIn(folderOf(real));
      try {
        try (FileChannel channel = create(draft)) {
          inheritAccess(draft);
          write(Channels.newOutputStream(channel), content);
          channel.force(true);
        }
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        sync(folderOf(real));
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw failed(given, failure);
    }
  }

  /** Renaming over a device, a pipe or an open descriptor would cut off whoever reads it. */
  private boolean passesThrough() {
    return descriptor(real) || (Files.exists(real) && !Files.isRegularFile(real));
  }

  private void passThrough(Content content) throws IOException {
    boolean own =
        real.startsWith("/dev") || real.startsWith("/proc/" + ProcessHandle.current().pid());
    if (own && descriptor(real) && (real.endsWith("1") || real.endsWith("2"))) {
      // Opening these anew would lose the shell's place in a file, and fails on a socket.
      write(
          new FileOutputStream(real.endsWith("1") ? FileDescriptor.out : FileDescriptor.err),
          content);
      return;
    }
    try (OutputStream stream = Files.newOutputStream(real, StandardOpenOption.APPEND)) {
      write(stream, content);
    }
  }

  private static void write(OutputStream stream, Content content) throws IOException {
    OutputStream kept = keptOpen(stream);
    content.writeTo(kept);
    kept.flush();
  }

  /** Returns a buffer on a stream that closing only flushes. */
  public static OutputStream keptOpen(OutputStream stream) {
    return new BufferedOutputStream(stream, BUFFER) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  private void inheritAccess(Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(real)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(real, PosixFileAttributes.class);
    if (!old.permissions().equals(view.readAttributes().permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notPermitted) {
      // Only a privileged user can give a file away; the writer then owns it.
    }
  }

  /** Follows links, also to a file that does not exist yet, but not out of an open descriptor. */
  static Path followLinks(Path path) {
    Path at = path.toAbsolutePath();
    try {
      for (int links = 0; links < MOST_LINKS; links++) {
        if (at.getParent() != null && Files.isDirectory(at.getParent())) {
          at = at.getParent().toRealPath().resolve(at.getFileName());
        }
        if (descriptor(at) || !Files.isSymbolicLink(at)) {
          return at;
        }
        at = at.resolveSibling(Files.readSymbolicLink(at));
      }
    } catch (IOException failure) {
      throw new InputException(path.toString(), "cannot be written: " + Display.reason(failure));
    }
    throw new InputException(path.toString(), "is a circle of symbolic links");
  }

  private static boolean descriptor(Path path) {
    return path.startsWith("/dev/fd")
        || (path.startsWith("/proc") && folderOf(path).endsWith("fd"));
  }

  static void requireWritableFolder(Path given, Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          given.toString(), "there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(
          given.toString(), "the folder " + folder + " is read-only; choose another");
    }
  }

  static Path folderOf(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : parent;
  }

  static Path temporaryIn(Path folder) {
    return folder.resolve(
        ".shunter-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  static FileChannel create(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  /** Makes the names in a folder durable. */
  static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    }
  }

  static RuntimeException failed(Path path, IOException failure) {
    return Thread.currentThread().isInterrupted()
        ? new CancellationException("cancelled")
        : new ShunterException(path + ": writing failed: " + Display.reason(failure), failure);
  }
}
