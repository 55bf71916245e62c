package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A copy under its temporary name, beside where it belongs. */
final class PartialFile {
  /** After this many bytes the disk is set to work, so that it writes while the sender is read. */
  private static final long FLUSH_EVERY = 16 << 20;

  private static final int BLOCK = 4096;
  private static final ByteBuffer ZEROS = ByteBuffer.allocateDirect(BLOCK).asReadOnlyBuffer();
  private static final Set<OpenOption> NEW = Set.of(CREATE_NEW, READ, WRITE);
  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  private final Path destination;
  private final Path path;
  private final Workshop workshop;
  private @Nullable FileChannel channel;
  private long[] ranges = {};
  private long written;
  private long flushed;

  /** Is told of bytes before they are written, and may hold them up. */
  interface Meter {
    void pass(int bytes, long total);
  }

  PartialFile(Path destination, String name, Workshop workshop) {
    this.destination = destination;
    this.workshop = workshop;
    path = destination.resolveSibling(name);
  }

  Path path() {
    return path;
  }

  /** Makes a symbolic link or a special file like an original. */
  static void makeLike(Copy original, Path copy, Kernel kernel) throws IOException {
    if (original.stat().isLink()) {
      Files.createSymbolicLink(copy, Files.readSymbolicLink(original.path()));
    } else {
      kernel.copySpecial(original.path(), copy);
    }
  }

  /** Makes the file, which only its owner can read for now, and returns what was read for it. */
  Content fill(Copy original, int chunk, Meter meter) throws IOException {
    try {
      return create(original, chunk, meter);
    } catch (FileAlreadyExistsException leftByCrash) {
      Folders.removeTemporary(path);
      return create(original, chunk, meter);
    }
  }

  private Content create(Copy original, int chunk, Meter meter) throws IOException {
    Stat stat = original.stat();
    if (!stat.isFile()) {
      makeLike(original, path, workshop.kernel);
      return workshop.read(original.path(), stat);
    }
    try (FileChannel source = FileChannel.open(original.path(), READ, NOFOLLOW_LINKS);
        Crew flusher = workshop.crew(1)) {
      FileChannel own = FileChannel.open(path, NEW, PRIVATE);
      channel = own;
      Content content =
          workshop.read(
              source,
              workshop.ranges(original.path(), stat),
              chunk,
              (position, bytes) -> {
                written += bytes.remaining();
                meter.pass(bytes.remaining(), written);
                if (stat.mayHaveHoles()) {
                  writeAroundZeros(own, position, bytes);
                } else {
                  write(own, bytes);
                }
                if (written - flushed >= FLUSH_EVERY && flusher.idle()) {
                  flushed = written;
                  flusher.start(() -> own.force(false));
                }
              });
      if (stat.mayHaveHoles() && own.size() < content.size()) {
        // A channel can be cut short but not drawn out, so the hole at the end gets a byte beyond
        // it.
        write(own.position((content.size() / BLOCK + 1) * BLOCK), ByteBuffer.allocate(1));
        own.truncate(content.size());
      }
      ranges = workshop.ranges(path, stat);
      return content;
    }
  }

  /** Not every file system tells where its holes are, so each block of zeros becomes one. */
  private static void writeAroundZeros(FileChannel file, long position, ByteBuffer bytes)
      throws IOException {
    int start = 0;
    int at = 0;
    while (at < bytes.limit()) {
      int length = (int) Math.min(bytes.limit() - at, BLOCK - (position + at) % BLOCK);
      if (bytes.slice(at, length).equals(ZEROS.slice(0, length))) {
        write(start < at ? file.position(position + start) : file, bytes.slice(start, at - start));
        start = at + length;
      }
      at += length;
    }
    write(file.position(position + start), bytes.slice(start, at - start));
  }

  private static void write(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  Content syncAndReadBack() throws IOException {
    try (FileChannel own = channel) {
      if (own == null) {
        return workshop.read(path, workshop.kernel.stat(path));
      }
      own.force(true);
      return workshop.read(own, ranges, Workshop.CHUNK, (position, chunk) -> {});
    }
  }

  /** Gives the file its real name, and returns false if something has that name. */
  boolean publish() throws IOException {
    return rename(path, destination);
  }

  /**
   * Renames a file unless something has the new name. A rename would replace whatever appeared
   * there at the last moment; a new link cannot, so it is used wherever links exist.
   */
  static boolean rename(Path from, Path to) throws IOException {
    try {
      if (link(from, to)) {
        Files.delete(from);
      } else if (Files.notExists(to, NOFOLLOW_LINKS)) {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      } else {
        return false;
      }
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static boolean link(Path from, Path to) throws IOException {
    try {
      Files.createLink(to, from);
      return true;
    } catch (FileAlreadyExistsException taken) {
      throw taken;
    } catch (FileSystemException | UnsupportedOperationException noLinks) {
      return false;
    }
  }

  /** Removes the file because of a failure, to which any further one is added. */
  void discard(Throwable failure) {
    FileChannel own = channel;
    try (own) {
      Files.deleteIfExists(path);
    } catch (IOException further) {
      failure.addSuppressed(further);
    }
  }
}
