package dev.shunter.executor.internal.journal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.model.ShunterException;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A locked file that is only appended to. The operating system drops the lock when the process
 * dies, so none is ever stale.
 */
final class JournalFile implements Closeable {
  private static final int BUFFER = 1 << 20;

  /**
   * The files that this process has open. Closing any descriptor of a file drops all of the
   * process's POSIX locks on it, so a second run must be turned away before it opens one.
   */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path realPath;
  private final FileChannel channel;
  private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();

  private JournalFile(Path realPath, FileChannel channel) {
    this.realPath = realPath;
    this.channel = channel;
  }

  /**
   * Opens and locks a file whose directory exists. Unless it is writable, nothing is changed.
   *
   * @throws ShunterException if another run has it
   */
  static JournalFile open(Path file, boolean writable) throws IOException {
    Path realPath = file.resolveSibling(".").toRealPath().resolve(file.getFileName());
    if (!OPEN.add(realPath)) {
      throw inUse(file);
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(file, writable ? Set.of(READ, WRITE, CREATE) : Set.of(READ));
      if (channel.tryLock(0, Long.MAX_VALUE, !writable) == null) {
        throw inUse(file);
      }
      channel.position(channel.size());
      locked = true;
      return new JournalFile(realPath, channel);
    } catch (OverlappingFileLockException heldByAnotherBundle) {
      throw inUse(file);
    } finally {
      if (!locked) {
        try {
          if (channel != null) {
            channel.close();
          }
        } finally {
          OPEN.remove(realPath);
        }
      }
    }
  }

  private static ShunterException inUse(Path file) {
    return new ShunterException(
        file + ": this journal is in use by another run; wait for that run, or stop it");
  }

  /** Makes the file's name durable, and that of each directory on the way to it. */
  void syncName() throws IOException {
    for (Path directory = realPath.getParent();
        directory != null && Files.isWritable(directory) && Files.isReadable(directory);
        directory = directory.getParent()) {
      try (FileChannel entries = FileChannel.open(directory, READ)) {
        entries.force(true);
      }
    }
  }

  LineReader lines() {
    return new LineReader(channel);
  }

  long size() throws IOException {
    return channel.size();
  }

  void clear() throws IOException {
    channel.truncate(0).force(true);
  }

  /** Adds bytes, which are durable after the next {@link #sync}. */
  void append(byte[] bytes) throws IOException {
    if (bytes.length > LineReader.LONGEST) {
      throw new IOException("a record is longer than " + LineReader.LONGEST + " bytes");
    }
    unwritten.writeBytes(bytes);
    if (unwritten.size() >= BUFFER) {
      write();
    }
  }

  void sync() throws IOException {
    write();
    channel.force(false);
  }

  private void write() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(unwritten.toByteArray());
    unwritten.reset();
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN.remove(realPath);
    }
  }
}
