package dev.shunter.executor.internal.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Optional;

/** Reads a file line by line from its start, whatever bytes it has. */
final class LineReader {
  /** A longer line is no record, and is not kept in memory. */
  static final int LONGEST = 64 << 20;

  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
  private byte[] line = new byte[256];
  private int length;
  private long position;
  private int number;
  private boolean ended = true;

  LineReader(FileChannel channel) {
    this.channel = channel;
  }

  /** Moves to the next line, if there is one. */
  boolean next() throws IOException {
    length = 0;
    while (buffer.hasRemaining() || refill()) {
      byte value = buffer.get();
      ended = value == '\n';
      if (ended) {
        number++;
        return true;
      }
      if (length < LONGEST) {
        if (length == line.length) {
          line = Arrays.copyOf(line, 2 * length);
        }
        line[length++] = value;
      }
    }
    number++;
    return length > 0;
  }

  private boolean refill() throws IOException {
    int read = channel.read(buffer.clear(), position);
    buffer.flip();
    position += buffer.remaining();
    return read > 0;
  }

  /** Returns the line's record, or nothing if it is damaged. */
  Optional<Line> record() {
    return Line.decode(line, length);
  }

  /** Tells whether the line is what a crash can leave of another: its start, or zeros. */
  boolean isRemnantOf(byte[] whole) {
    for (int at = 0; at < length; at++) {
      if (line[at] != 0 && (at >= whole.length || line[at] != whole[at])) {
        return false;
      }
    }
    return !ended;
  }

  /** Returns the number of the line, from 1. */
  int number() {
    return number;
  }

  /** Tells whether the last byte that was read is a line feed. */
  boolean ended() {
    return ended;
  }
}
