package dev.shunter.mover.files.internal.fs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A file that is open for reading. */
public interface OpenFile extends Closeable {
  /** Reads from a channel, and closes that with itself. */
  static OpenFile of(FileChannel channel) {
    return new OpenFile() {
      @Override
      public int read(ByteBuffer bytes, long position) throws IOException {
        return channel.read(bytes, position);
      }

      @Override
      public boolean keepsAccessTime() {
        return false;
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }

  /** Reads into an empty direct buffer, and returns the number of bytes, or -1 at the end. */
  int read(ByteBuffer bytes, long position) throws IOException;

  /** Tells whether reading is sure to leave the time of access as it is. */
  boolean keepsAccessTime();
}
