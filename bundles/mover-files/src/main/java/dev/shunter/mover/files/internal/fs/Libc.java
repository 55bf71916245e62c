package dev.shunter.mover.files.internal.fs;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** The C library of a 64-bit Linux. A call that fails returns -1 and sets {@link #errno}. */
final class Libc {
  private static final boolean ARM_FLAGS = Platform.isARM() || Platform.isPPC();

  static final int O_WRONLY = 1;
  static final int O_NONBLOCK = 0x800;
  static final int O_DIRECTORY = ARM_FLAGS ? 0x4000 : 0x10000;
  static final int O_NOFOLLOW = ARM_FLAGS ? 0x8000 : 0x20000;
  static final int O_NOATIME = 0x40000;
  static final int O_CLOEXEC = 0x80000;
  static final int O_PATH = 0x200000;
  static final int O_TMPFILE = 0x400000 | O_DIRECTORY;
  static final int AT_FDCWD = -100;
  static final int AT_SYMLINK_NOFOLLOW = 0x100;
  static final int AT_NO_AUTOMOUNT = 0x800;
  static final int AT_EMPTY_PATH = 0x1000;

  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int ENXIO = 6;
  static final int E2BIG = 7;
  static final int EAGAIN = 11;
  static final int EACCES = 13;
  static final int EISDIR = 21;
  static final int EINVAL = 22;
  static final int ENOSPC = 28;
  static final int ERANGE = 34;
  static final int ENOSYS = 38;
  static final int ENODATA = 61;
  static final int EOVERFLOW = 75;
  static final int EOPNOTSUPP = 95;

  private Libc() {}

  /** Binds the calls. Each of them must exist. */
  static void bind() {
    if (!Platform.isLinux() || !Platform.is64Bit() || Platform.isMIPS() || Platform.isSPARC()) {
      throw new UnsupportedOperationException("this is not a 64-bit Linux of a known kind");
    }
    synchronized (Libc.class) {
      if (!Native.registered(Libc.class)) {
        Native.register(Libc.class, Platform.C_LIBRARY_NAME);
      }
    }
  }

  static int errno() {
    return Native.getLastError();
  }

  /** Returns bytes as C wants a text. */
  static byte[] terminated(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  static byte[] name(Path path) {
    return terminated(Names.bytes(path));
  }

  /** Returns the failure of the last call, as {@code java.nio} would throw it. */
  static IOException failure(Path path) {
    int errno = errno();
    return switch (errno) {
      case ENOENT -> new NoSuchFileException(Names.text(path));
      case EACCES -> new AccessDeniedException(Names.text(path));
      default -> new FileSystemException(Names.text(path), null, strerror(errno));
    };
  }

  /** Tells whether the last call asked for more than the file system or the user can do. */
  static boolean refused() {
    return switch (errno()) {
      case EPERM, EACCES, EINVAL, E2BIG, ERANGE, ENOSYS, EOVERFLOW, EOPNOTSUPP -> true;
      default -> false;
    };
  }

  static native String strerror(int errno);

  static native int geteuid();

  static native int open(byte[] path, int flags, int mode);

  static native int close(int descriptor);

  static native int statx(int folder, byte[] path, int flags, int mask, byte[] result);

  static native int statvfs(byte[] path, long[] result);

  static native long pread(int descriptor, ByteBuffer bytes, long count, long offset);

  static native long lseek(int descriptor, long offset, int whence);

  static native int fcntl(int descriptor, int command, long argument);

  static native int flock(int descriptor, int operation);

  static native int fsync(int descriptor);

  static native int syncfs(int descriptor);

  /** Returns the number of its error, and leaves {@link #errno} alone. */
  static native int posix_fadvise(int descriptor, long offset, long length, int advice);

  static native long syscall(long number, long folder, byte[] path, long mode, long device);

  static native int chown(byte[] path, int user, int group);

  static native int chmod(byte[] path, int mode);

  static native int utimensat(int folder, byte[] path, long[] times, int flags);

  static native long listxattr(byte[] path, byte[] names, long size);

  static native long getxattr(byte[] path, byte[] name, byte[] value, long size);

  static native int setxattr(byte[] path, byte[] name, byte[] value, long size, int flags);

  static native int removexattr(byte[] path, byte[] name);

  static native long llistxattr(byte[] path, byte[] names, long size);

  static native long flistxattr(int descriptor, byte[] names, long size);

  static native int fchown(int descriptor, int user, int group);

  static native int fchmod(int descriptor, int mode);

  static native int futimens(int descriptor, long[] times);
}
