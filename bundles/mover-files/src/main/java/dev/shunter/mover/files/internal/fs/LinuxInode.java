package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An inode that a descriptor holds, so that every call reaches it even if its name is given to a
 * symbolic link meanwhile. Unless the file is open, most calls must go through {@code
 * /proc/self/fd}, which takes more than twice as long.
 */
final class LinuxInode implements Inode {
  /** Linux's limit on one attribute, and on the list of their names. */
  private static final int LONGEST = 64 << 10;

  private static final int USUAL = 256;

  private final int descriptor;
  private final boolean open;
  private final Path shown;

  LinuxInode(int descriptor, boolean open, Path shown) {
    this.descriptor = descriptor;
    this.open = open;
    this.shown = shown;
  }

  private byte[] self() {
    return text("/proc/self/fd/" + descriptor);
  }

  private static byte[] text(String bytes) {
    return Libc.terminated(bytes.getBytes(ISO_8859_1));
  }

  @Override
  public Stat stat() throws IOException {
    return LinuxKernel.stat(descriptor, shown);
  }

  @Override
  public List<String> attributeNames() throws IOException {
    String names =
        read(
            buffer ->
                open
                    ? Libc.flistxattr(descriptor, buffer, buffer.length)
                    : Libc.listxattr(self(), buffer, buffer.length));
    return names == null || names.isEmpty()
        ? List.of()
        : List.of(names.substring(0, names.length() - 1).split("\0", -1));
  }

  @Override
  public @Nullable String attribute(String name) throws IOException {
    return read(buffer -> Libc.getxattr(self(), text(name), buffer, buffer.length));
  }

  private @Nullable String read(ToLongFunction<byte[]> call) throws IOException {
    byte[] buffer = new byte[USUAL];
    long length = call.applyAsLong(buffer);
    if (length < 0 && Libc.errno() == Libc.ERANGE) {
      buffer = new byte[LONGEST];
      length = call.applyAsLong(buffer);
    }
    if (length >= 0) {
      return new String(buffer, 0, (int) length, ISO_8859_1);
    }
    if (Libc.errno() == Libc.ENODATA || Libc.errno() == Libc.EOPNOTSUPP) {
      return null;
    }
    throw Libc.failure(shown);
  }

  /** An attribute that is too large for the file system gives the error of a full disk. */
  @Override
  public void setAttribute(String name, @Nullable String value) throws IOException {
    int result =
        value == null
            ? Libc.removexattr(self(), text(name))
            : Libc.setxattr(self(), text(name), text(value), value.length(), 0);
    if (result < 0 && Libc.errno() != Libc.ENOSPC && Libc.errno() != Libc.ENODATA) {
      check(result);
    }
  }

  @Override
  public void setOwner(int user, int group) throws IOException {
    check(open ? Libc.fchown(descriptor, user, group) : Libc.chown(self(), user, group));
  }

  @Override
  public void setMode(int mode) throws IOException {
    check(open ? Libc.fchmod(descriptor, mode) : Libc.chmod(self(), mode));
  }

  @Override
  public void setTimes(Instant accessed, Instant modified) throws IOException {
    long[] times = {
      accessed.getEpochSecond(), accessed.getNano(), modified.getEpochSecond(), modified.getNano()
    };
    check(
        open ? Libc.futimens(descriptor, times) : Libc.utimensat(Libc.AT_FDCWD, self(), times, 0));
  }

  private void check(int result) throws IOException {
    if (result < 0 && !Libc.refused()) {
      throw Libc.failure(shown);
    }
  }

  @Override
  public void close() {
    Libc.close(descriptor);
  }
}
