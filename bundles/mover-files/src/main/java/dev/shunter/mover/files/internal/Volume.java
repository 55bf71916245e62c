package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * How a file system counts space.
 *
 * @param block the unit in which files take space
 * @param folder what a new folder takes
 * @param free the bytes that this user may still fill
 */
record Volume(long block, long folder, long free) {
  private static final long USUAL_BLOCK = 4096;

  /** A symbolic link of up to this length fits in its inode on every file system. */
  private static final long SHORT_LINK = 59;

  /** Describes the file system that a folder is on. */
  static Volume at(Path path, Workshop workshop) throws IOException {
    FileStore store = Files.getFileStore(path);
    // These state the size of a transfer or of their largest record, which small files do not fill.
    boolean overstated = workshop.mounts.isShared(path) || workshop.mounts.type(path).equals("zfs");
    long block =
        Math.max(
            1, overstated ? Math.min(store.getBlockSize(), USUAL_BLOCK) : store.getBlockSize());
    return new Volume(
        block,
        workshop.kernel.stat(path).allocated() == 0 ? 0 : block,
        // A file system that states no size, as some in user space do, is not judged.
        store.getTotalSpace() == 0 ? 1L << 60 : Math.min(store.getUsableSpace(), 1L << 60));
  }

  /** Returns the space that some bytes take. */
  long blocks(long bytes) {
    return (bytes + block - 1) / block * block;
  }

  /**
   * Returns the bytes that a copy of a file must store, which leaves out its holes. Its blocks do
   * not tell that where they are compressed, so they count only where holes cannot be asked for.
   */
  static long data(Path file, Stat stat, Workshop workshop) throws IOException {
    if (!stat.mayHaveHoles() || stat.allocated() < 0 || !Files.isReadable(file)) {
      return stat.isFile() || (stat.isLink() && stat.size() > SHORT_LINK) ? stat.size() : 0;
    }
    long[] ranges = workshop.ranges(file, stat);
    long data = 0;
    for (int range = 0; range < ranges.length; range += 2) {
      data += Math.max(0, Math.min(ranges[range + 1], stat.size()) - ranges[range]);
    }
    return data == stat.size() && stat.allocated() > 0 && workshop.mounts.isShared(file)
        ? stat.allocated()
        : data;
  }
}
