package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.OpenFile;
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
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A copy under its temporary name, beside where it belongs. */
final class PartialFile {
  /** After this many bytes the disk is set to work, so that it writes while the sender is read. */
  private static final long FLUSH_EVERY = 16 << 20;

  private static final int BLOCK = 4096;
  private static final ByteBuffer ZEROS = ByteBuffer.allocateDirect(BLOCK).asReadOnlyBuffer();
  private static final Set<OpenOption> NEW = Set.of(CREATE_NEW, READ, WRITE);
  private static final Set<OpenOption> READING = Set.of(READ, NOFOLLOW_LINKS);
  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  private final Site site;
  private final Workshop workshop;
  private final Copy original;
  private final Metadata metadata;
  private final Path destination;
  private final Path path;

  private @Nullable FileChannel channel;
  private @Nullable Remnant remnant;
  private long[] ranges = {};
  private long arrived;
  private long unflushed;

  /** Whether the file could not be synced or read, so that no later run should go on with it. */
  private volatile boolean spoilt;

  /** Paces a copy, and hears how it gets on. */
  interface Meter {
    /** Waits until some of a number of bytes may be written, and returns how many. */
    int admit(int bytes);

    /** Hears how many bytes the file has, whether they were written or found there. */
    void arrived(long total);
  }

  private interface Test<T> {
    T run() throws IOException;
  }

  PartialFile(Site site, Copy original, Metadata metadata, Path destination) {
    this.site = site;
    this.original = original;
    this.metadata = metadata;
    this.destination = destination;
    workshop = site.workshop;
    path = destination.resolveSibling(site.partialName(original.item()));
  }

  /** Makes a symbolic link or a special file like an original. */
  static void makeLike(Copy original, Path copy, Kernel kernel) throws IOException {
    if (original.stat().isLink()) {
      Files.createSymbolicLink(copy, Files.readSymbolicLink(original.path()));
    } else {
      kernel.copySpecial(original.path(), copy);
    }
  }

  /**
   * Makes the file, or goes on with what an earlier run has left of it, and returns what was read
   * for it. Only its owner can read it for now.
   */
  Content fill(Meter meter) throws IOException {
    Stat stat = original.stat();
    if (!stat.isFile()) {
      Folders.removeTemporary(path);
      makeLike(original, path, workshop.kernel);
      return workshop.read(original.path(), stat);
    }
    try (OpenFile source = OpenFile.of(FileChannel.open(original.path(), READING));
        Crew flusher = workshop.crew(1)) {
      FileChannel own = open();
      channel = own;
      Remnant found = remnant;
      Content content =
          workshop.read(
              source,
              workshop.ranges(original.path(), stat),
              (position, bytes) -> {
                if (found != null && test(() -> found.has(position, bytes))) {
                  arrived += bytes.remaining();
                  meter.arrived(arrived);
                } else {
                  write(own, position, bytes, meter);
                  flush(own, flusher);
                }
              });
      if (found != null) {
        found.cutOff();
      }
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

  private FileChannel open() throws IOException {
    try {
      return FileChannel.open(path, NEW, PRIVATE);
    } catch (FileAlreadyExistsException leftByStop) {
      remnant = test(() -> Remnant.open(path, metadata, site)).orElse(null);
      if (remnant != null) {
        return remnant.channel;
      }
      Folders.removeTemporary(path);
      return FileChannel.open(path, NEW, PRIVATE);
    }
  }

  private void write(FileChannel own, long position, ByteBuffer bytes, Meter meter)
      throws IOException {
    int at = 0;
    while (at < bytes.limit()) {
      int length = meter.admit(bytes.limit() - at);
      if (original.stat().mayHaveHoles()) {
        writeAroundZeros(own, position + at, bytes.slice(at, length));
      } else {
        write(own, bytes.slice(at, length));
      }
      at += length;
      arrived += length;
      unflushed += length;
      meter.arrived(arrived);
    }
  }

  private void flush(FileChannel own, Crew flusher) throws IOException {
    flusher.check();
    if (unflushed >= FLUSH_EVERY && flusher.idle()) {
      unflushed = 0;
      flusher.start(() -> force(own, false));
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

  /** Gives the file the original's metadata. */
  void applyMetadata(Root receiver) throws IOException {
    try (Inode inode = hold()) {
      site.fidelity.apply(metadata, inode, receiver, site.id(original.item()));
    }
  }

  private Inode hold() throws IOException {
    return original.stat().isFile() ? site.kernel.open(path) : site.kernel.hold(path);
  }

  /** Tells whether the file is small, and can be opened again once it has its metadata. */
  boolean canWait() {
    Stat stat = original.stat();
    return stat.isFile() && stat.size() <= Workshop.CHUNK && (stat.mode() & Stat.OWNER_READS) != 0;
  }

  /** Closes the file, which something else must then sync. */
  void close() throws IOException {
    FileChannel own = channel;
    channel = null;
    if (own != null) {
      own.close();
    }
  }

  /** Syncs the open file. A link or a special file is durable with the folder that it is in. */
  void sync() throws IOException {
    if (original.stat().isFile()) {
      force(Objects.requireNonNull(channel), true);
    }
  }

  private void force(FileChannel own, boolean withMetadata) throws IOException {
    test(
        () -> {
          own.force(withMetadata);
          return own;
        });
  }

  /** Does something with the file whose failure shows that it cannot be relied on. */
  private <T> T test(Test<T> test) throws IOException {
    try {
      return test.run();
    } catch (IOException failure) {
      spoilt = true;
      throw failure;
    }
  }

  /** Returns what the file holds, and closes it. */
  Content readBack() throws IOException {
    Content content;
    if (original.stat().isFile()) {
      try (OpenFile own = channel != null ? OpenFile.of(channel) : site.kernel.read(path)) {
        content = test(() -> workshop.read(own, ranges, (position, chunk) -> {}));
        if (own.keepsAccessTime()) {
          return content;
        }
      }
    } else {
      content = workshop.read(path, site.kernel.stat(path));
    }
    // Reading it has moved the time of access.
    try (Inode inode = hold()) {
      inode.setTimes(metadata.stat().accessed(), metadata.stat().modified());
    }
    return content;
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

  /**
   * Gives the file up because of a failure, to which any further one is added. A large one that was
   * merely cut short stays for the next run.
   */
  void abandon(Throwable failure) {
    boolean cutShort = failure instanceof IOException || failure instanceof CancellationException;
    try {
      try {
        close();
      } catch (IOException lostWrite) {
        spoilt = true;
        failure.addSuppressed(lostWrite);
      }
      if (spoilt || !cutShort || site.job.aborting() || !Remnant.mayBe(site.kernel.find(path))) {
        Files.deleteIfExists(path);
      }
    } catch (IOException further) {
      failure.addSuppressed(further);
    }
  }
}
