package dev.shunter.mover.files.internal.fs;

import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Linux's own system calls. */
final class LinuxKernel implements Kernel {
  private static final int STATX_SIZE = 256;
  private static final int STATX_BASIC_STATS = 0x7ff;
  private static final int STATX_IMMUTABLE_OR_APPEND = 0x30;
  private static final int SEEK_DATA = 3;
  private static final int SEEK_HOLE = 4;
  private static final int F_SETSIG = 10;
  private static final int F_SETLEASE = 1024;
  private static final int F_RDLCK = 0;
  private static final int SIGURG = 23;
  private static final int LOCK_SH = 1;
  private static final int LOCK_EX = 2;
  private static final int LOCK_NB = 4;
  private static final int FADV_DONTNEED = Platform.ARCH.startsWith("s390") ? 6 : 4;
  private static final int PRIVATE = 0600;
  private static final byte[] NO_NAME = {0};
  private static final int READING = Libc.O_NOFOLLOW | Libc.O_NONBLOCK;

  /**
   * {@code syncfs} reports failed writes of data from Linux 5.8, and the file system's own failure
   * to commit from 5.17.
   */
  private static final Pattern HONEST_SYNCFS =
      Pattern.compile("5\\.1[7-9]\\b|([6-9]|[1-9][0-9]+)\\.");

  /** Fails unless the calls, and the {@code /proc} that they lean on, are there. */
  LinuxKernel() throws IOException {
    Libc.bind();
    try (Inode top = hold(Path.of("/"))) {
      top.stat();
      top.attributeNames();
    }
  }

  @Override
  public Optional<String> shortcoming() {
    return Optional.empty();
  }

  @Override
  public int user() {
    return Libc.geteuid();
  }

  @Override
  public Stat stat(Path path) throws IOException {
    Stat stat = find(path);
    if (stat == null) {
      throw new NoSuchFileException(Names.text(path));
    }
    return stat;
  }

  static Stat stat(int descriptor, Path shown) throws IOException {
    byte[] result = new byte[STATX_SIZE];
    if (Libc.statx(descriptor, NO_NAME, Libc.AT_EMPTY_PATH, STATX_BASIC_STATS, result) < 0) {
      throw Libc.failure(shown);
    }
    return decode(result);
  }

  @Override
  public @Nullable Stat find(Path path) throws IOException {
    byte[] result = new byte[STATX_SIZE];
    int flags = Libc.AT_SYMLINK_NOFOLLOW | Libc.AT_NO_AUTOMOUNT;
    if (Libc.statx(Libc.AT_FDCWD, Libc.name(path), flags, STATX_BASIC_STATS, result) == 0) {
      return decode(result);
    }
    if (Libc.errno() == Libc.ENOENT) {
      return null;
    }
    throw Libc.failure(path);
  }

  /** The offsets are those of {@code struct statx}, which is the same on every processor. */
  private static Stat decode(byte[] result) {
    ByteBuffer fields = ByteBuffer.wrap(result).order(ByteOrder.nativeOrder());
    return new Stat(
        Short.toUnsignedInt(fields.getShort(28)),
        device(fields, 136),
        fields.getLong(32),
        fields.getInt(16),
        fields.getInt(20),
        fields.getInt(24),
        fields.getLong(40),
        fields.getLong(48) * 512,
        device(fields, 128),
        (fields.getLong(8) & STATX_IMMUTABLE_OR_APPEND) != 0,
        time(fields, 112),
        time(fields, 64),
        time(fields, 96));
  }

  /** Joins a major and a minor number as {@code makedev} does. */
  private static long device(ByteBuffer fields, int at) {
    long major = Integer.toUnsignedLong(fields.getInt(at));
    long minor = Integer.toUnsignedLong(fields.getInt(at + 4));
    return (major >> 12 << 44) | (minor >> 8 << 20) | ((major & 0xfff) << 8) | (minor & 0xff);
  }

  private static Instant time(ByteBuffer fields, int at) {
    long most = Instant.MAX.getEpochSecond() / 4;
    return Instant.ofEpochSecond(
        Math.max(-most, Math.min(most, fields.getLong(at))), fields.getInt(at + 8));
  }

  private static int descriptor(Path path, int flags) throws IOException {
    int descriptor = Libc.open(Libc.name(path), flags | Libc.O_CLOEXEC, PRIVATE);
    if (descriptor < 0) {
      throw Libc.failure(path);
    }
    return descriptor;
  }

  @Override
  public Inode hold(Path path) throws IOException {
    return new LinuxInode(descriptor(path, Libc.O_PATH | Libc.O_NOFOLLOW), false, path);
  }

  @Override
  public Inode open(Path file) throws IOException {
    int descriptor = Libc.open(Libc.name(file), READING | Libc.O_CLOEXEC, 0);
    return descriptor < 0 ? hold(file) : new LinuxInode(descriptor, true, file);
  }

  /** Only its owner and root may read a file without moving its time of access. */
  @Override
  public OpenFile read(Path file) throws IOException {
    int descriptor = Libc.open(Libc.name(file), READING | Libc.O_NOATIME | Libc.O_CLOEXEC, 0);
    if (descriptor < 0) {
      return Kernel.super.read(file);
    }
    return new OpenFile() {
      @Override
      public int read(ByteBuffer bytes, long position) throws IOException {
        int count = (int) Libc.pread(descriptor, bytes, bytes.remaining(), position);
        if (count < 0) {
          throw Libc.failure(file);
        }
        bytes.position(count);
        return count == 0 ? -1 : count;
      }

      @Override
      public boolean keepsAccessTime() {
        return true;
      }

      @Override
      public void close() {
        Libc.close(descriptor);
      }
    };
  }

  @Override
  public boolean mayHaveAttributes(Path path) {
    return Libc.llistxattr(Libc.name(path), NO_NAME, 0) != 0;
  }

  @Override
  public @Nullable Inode createNameless(Path folder) throws IOException {
    int flags = Libc.O_TMPFILE | Libc.O_WRONLY | Libc.O_CLOEXEC;
    int descriptor = Libc.open(Libc.name(folder), flags, PRIVATE);
    if (descriptor >= 0) {
      return new LinuxInode(descriptor, true, folder);
    }
    if (Libc.errno() == Libc.EOPNOTSUPP || Libc.errno() == Libc.EISDIR) {
      return null;
    }
    throw Libc.failure(folder);
  }

  /** C libraries before 2021 have {@code mknodat} only as a macro, so it is called by number. */
  @Override
  public void copySpecial(Path original, Path copy) throws IOException {
    Stat stat = stat(original);
    long mknodat =
        Platform.isIntel()
            ? 259
            : Platform.isPPC() ? 288 : Platform.ARCH.startsWith("s390") ? 290 : 33;
    if (Libc.syscall(mknodat, Libc.AT_FDCWD, Libc.name(copy), stat.type() | PRIVATE, stat.special())
        < 0) {
      throw Libc.failure(copy);
    }
  }

  @Override
  public long[] dataRanges(Path file) throws IOException {
    LongStream.Builder ranges = LongStream.builder();
    long size = stat(file).size();
    int descriptor = descriptor(file, READING);
    try {
      for (long at = 0; at < size; ) {
        long start = Libc.lseek(descriptor, at, SEEK_DATA);
        if (start < 0 && Libc.errno() == Libc.ENXIO) {
          break;
        }
        long end = start < at ? -1 : Libc.lseek(descriptor, start, SEEK_HOLE);
        if (end <= start || end >= size) {
          return ranges.add(Math.max(at, start)).add(Long.MAX_VALUE).build().toArray();
        }
        ranges.add(start).add(end);
        at = end;
      }
      return ranges.add(size).add(Long.MAX_VALUE).build().toArray();
    } finally {
      Libc.close(descriptor);
    }
  }

  /**
   * The kernel grants a read lease only on a file that nobody can write to. A writer who comes in
   * that instant makes it send a signal, so one is chosen that processes ignore.
   */
  @Override
  public Optional<Boolean> openForWriting(Path file) throws IOException {
    int descriptor = Libc.open(Libc.name(file), READING | Libc.O_CLOEXEC, 0);
    if (descriptor < 0) {
      // Someone holds a write lease, as a file server does for a client that caches its writes.
      if (Libc.errno() == Libc.EAGAIN) {
        return Optional.of(true);
      }
      throw Libc.failure(file);
    }
    try {
      if (Libc.fcntl(descriptor, F_SETSIG, SIGURG) == 0
          && Libc.fcntl(descriptor, F_SETLEASE, F_RDLCK) == 0) {
        return Optional.of(false);
      }
      return Libc.errno() == Libc.EAGAIN ? Optional.of(true) : Optional.empty();
    } finally {
      Libc.close(descriptor);
    }
  }

  @Override
  public @Nullable Closeable lock(Path folder, boolean shared) throws IOException {
    int descriptor = descriptor(folder, Libc.O_DIRECTORY);
    if (Libc.flock(descriptor, (shared ? LOCK_SH : LOCK_EX) | LOCK_NB) == 0) {
      return () -> Libc.close(descriptor);
    }
    boolean taken = Libc.errno() == Libc.EAGAIN;
    Libc.close(descriptor);
    if (taken) {
      throw new OverlappingFileLockException();
    }
    return null;
  }

  /**
   * A descriptor hears of each failure after it was opened, whoever else has. The folder's own sync
   * follows because ext4 without a journal writes metadata after it has flushed the disk's cache,
   * and may answer {@code syncfs} with success once it has shut down.
   */
  @Override
  public @Nullable FileSystemSync watchWrites(Path folder) throws IOException {
    if (!HONEST_SYNCFS.matcher(System.getProperty("os.version", "")).lookingAt()) {
      return null;
    }
    int descriptor = descriptor(folder, Libc.O_DIRECTORY);
    return new FileSystemSync() {
      @Override
      public void sync() throws IOException {
        if (Libc.syncfs(descriptor) < 0 || Libc.fsync(descriptor) < 0) {
          throw Libc.failure(folder);
        }
      }

      @Override
      public void close() {
        Libc.close(descriptor);
      }
    };
  }

  @Override
  public boolean evict(Path file) throws IOException {
    int descriptor = descriptor(file, READING);
    try {
      return Libc.fsync(descriptor) == 0
          && Libc.posix_fadvise(descriptor, 0, 0, FADV_DONTNEED) == 0;
    } finally {
      Libc.close(descriptor);
    }
  }

  @Override
  public long freeInodes(Path folder) throws IOException {
    long[] fields = new long[32];
    if (Libc.statvfs(Libc.name(folder), fields) < 0) {
      throw Libc.failure(folder);
    }
    long total = fields[5];
    long available = fields[7];
    return total <= 0 || available < 0 ? Long.MAX_VALUE : available;
  }
}
