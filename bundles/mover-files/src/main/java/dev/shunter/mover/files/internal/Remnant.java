package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier run has left of a large copy. None of it is believed: it is compared with the
 * original as that is now, byte for byte and hole for hole, and cut off at the first difference.
 */
final class Remnant {
  final FileChannel channel;

  private final long[] ranges;
  private final ByteBuffer buffer = ByteBuffer.allocate(Workshop.CHUNK);
  private int range;
  private long agreed;
  private boolean cut;

  private Remnant(FileChannel channel, long[] ranges) {
    this.channel = channel;
    this.ranges = ranges;
  }

  /** Tells whether something under a temporary name is of a kind that a copy may go on with. */
  static boolean mayBe(@Nullable Stat stat) {
    return stat != null && stat.isFile() && stat.links() == 1 && stat.size() > Workshop.CHUNK;
  }

  /**
   * Makes a partial copy private again and opens it. The cache may show bytes that failed to reach
   * the disk, so it is emptied first.
   *
   * @return nothing if it is of no use, or others may have it open
   */
  static Optional<Remnant> open(Path path, Metadata original, Site site) throws IOException {
    try (Inode inode = site.kernel.hold(path)) {
      Metadata found = Metadata.of(inode);
      Stat stat = found.stat();
      if (!mayBe(stat)
          || (stat.owner() != site.user && stat.owner() != original.stat().owner())
          || site.fidelity.opensUp(original, found)) {
        return Optional.empty();
      }
      inode.setMode(Stat.OWNER_READS | Stat.OWNER_WRITES);
      if (site.kernel.openForWriting(path).orElse(false) || !site.kernel.evict(path)) {
        return Optional.empty();
      }
      long[] ranges = site.kernel.dataRanges(path);
      return Optional.of(new Remnant(FileChannel.open(path, READ, WRITE, NOFOLLOW_LINKS), ranges));
    } catch (AccessDeniedException foreign) {
      return Optional.empty();
    }
  }

  /** Takes the original's next chunk, and tells whether the file has that and all before it. */
  boolean has(long position, ByteBuffer chunk) throws IOException {
    if (!cut && isHole(agreed, position) && read(position, chunk.remaining()).equals(chunk)) {
      agreed = position + chunk.remaining();
      return true;
    }
    cutOff();
    return false;
  }

  private boolean isHole(long start, long end) {
    while (ranges[range + 1] <= start) {
      range += 2;
    }
    return start == end || ranges[range] >= end;
  }

  private ByteBuffer read(long position, int length) throws IOException {
    buffer.clear().limit(length);
    int count = 0;
    while (count >= 0 && buffer.hasRemaining()) {
      count = channel.read(buffer, position + buffer.position());
    }
    return buffer.flip();
  }

  /** Drops all that has not been found to agree, and leaves the channel at the end of the rest. */
  void cutOff() throws IOException {
    if (!cut) {
      cut = true;
      channel.truncate(agreed).position(agreed);
    }
  }
}
