package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** A copy under its temporary name, beside where it belongs. */
final class PartialFile {
  /** After this many bytes the disk is set to work, so that it writes while the sender is read. */
  private static final long FLUSH_EVERY = 16 << 20;

  private static final Set<OpenOption> NEW = Set.of(CREATE_NEW, READ, WRITE);
  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  private final Path destination;
  private final Path path;
  private final Workshop workshop;
  private final FileChannel channel;
  private long written;
  private long flushed;

  /** Is told of bytes before they are written, and may hold them up. */
  interface Meter {
    void pass(int bytes, long total);
  }

  /** Creates the file, which only its owner can read for now. */
  PartialFile(Path destination, String name, Workshop workshop) throws IOException {
    this.destination = destination;
    this.workshop = workshop;
    path = destination.resolveSibling(name);
    channel = create(path);
  }

  private static FileChannel create(Path path) throws IOException {
    try {
      return FileChannel.open(path, NEW, PRIVATE);
    } catch (FileAlreadyExistsException leftByCrash) {
      Files.delete(path);
      return FileChannel.open(path, NEW, PRIVATE);
    }
  }

  Path path() {
    return path;
  }

  /** Writes all of a file, and returns what was read from it. */
  Content fill(Path original, int chunk, Meter meter) throws IOException {
    try (FileChannel source = FileChannel.open(original, READ, NOFOLLOW_LINKS);
        Crew flusher = workshop.crew(1)) {
      return workshop.read(source, chunk, bytes -> write(bytes, meter, flusher));
    }
  }

  private void write(ByteBuffer bytes, Meter meter, Crew flusher) throws IOException {
    written += bytes.remaining();
    meter.pass(bytes.remaining(), written);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    if (written - flushed >= FLUSH_EVERY && flusher.idle()) {
      flushed = written;
      flusher.start(() -> channel.force(false));
    }
  }

  Content syncAndReadBack() throws IOException {
    try (channel) {
      channel.force(true);
      return workshop.read(channel, Workshop.CHUNK, chunk -> {});
    }
  }

  /**
   * Gives the file its real name, unless something has that name. A rename would replace whatever
   * appeared there at the last moment; a new link cannot, so it is used wherever links exist.
   */
  boolean publish() throws IOException {
    try {
      if (link()) {
        Files.delete(path);
      } else {
        Files.move(path, destination);
      }
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private boolean link() throws IOException {
    try {
      Files.createLink(destination, path);
      return true;
    } catch (FileAlreadyExistsException taken) {
      throw taken;
    } catch (FileSystemException | UnsupportedOperationException noLinks) {
      return false;
    }
  }

  /** Removes the file because of a failure, to which any further one is added. */
  void discard(Throwable failure) {
    try (channel) {
      Files.deleteIfExists(path);
    } catch (IOException further) {
      failure.addSuppressed(further);
    }
  }
}
