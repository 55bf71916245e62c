package dev.shunter.mover.files.internal.fs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The file operations that {@code java.nio} lacks. None follows a symbolic link at the end of a
 * path. Any thread may call them.
 */
public interface Kernel {
  /** Returns Linux's system calls where they can be reached, and otherwise what Java can do. */
  static Kernel load() {
    try {
      return new LinuxKernel();
    } catch (IOException | LinkageError | UnsupportedOperationException missing) {
      return new JavaKernel(String.valueOf(missing.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /** Returns why the system calls are missing; nothing if they are there. */
  Optional<String> shortcoming();

  /** Returns the number of the user whom this process acts for. */
  int user() throws IOException;

  /** Describes what has a name. */
  Stat stat(Path path) throws IOException;

  /** Returns null if nothing has the name. Any other failure is no proof of that, and is thrown. */
  default @Nullable Stat find(Path path) throws IOException {
    try {
      return stat(path);
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  /** Takes hold of what has a name, without opening its content. */
  Inode hold(Path path) throws IOException;

  /** Takes hold of a file of one's own by opening it, which makes each further call cheaper. */
  default Inode open(Path file) throws IOException {
    return hold(file);
  }

  /** Opens a file for reading. */
  default OpenFile read(Path file) throws IOException {
    return OpenFile.of(FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS));
  }

  /** Returns false only if what has a name is sure to have no extended attributes. */
  default boolean mayHaveAttributes(Path path) {
    return true;
  }

  /** Creates a file that no folder lists, or returns null if the file system has no such files. */
  @Nullable Inode createNameless(Path folder) throws IOException;

  /** Makes a pipe, a socket or a device like another, which only its owner can use. */
  void copySpecial(Path original, Path copy) throws IOException;

  /**
   * Returns the start and end of each stretch of a file that may hold data; the last is endless.
   */
  long[] dataRanges(Path file) throws IOException;

  /**
   * Tells whether any process has a local file open or mapped for writing, if that can be known.
   */
  Optional<Boolean> openForWriting(Path file) throws IOException;

  /**
   * Locks a folder against other processes and other calls, until it is closed or the process dies.
   *
   * @return null if folders cannot be locked here
   * @throws java.nio.channels.OverlappingFileLockException if someone else has the lock
   */
  @Nullable Closeable lock(Path folder, boolean shared) throws IOException;

  /**
   * Starts to watch a folder's file system for failed writes.
   *
   * @return null if syncing a whole file system could hide one
   */
  @Nullable FileSystemSync watchWrites(Path folder) throws IOException;

  /** Syncs a file and drops it from the cache, and tells whether that is possible here. */
  boolean evict(Path file) throws IOException;

  /** Returns how many more files a file system can take, or {@link Long#MAX_VALUE} if unknown. */
  long freeInodes(Path folder) throws IOException;
}
