package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.api.Monitor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads and buffers of one scan or run, and the one loop that reads files with them. */
final class Workshop implements AutoCloseable {
  /** Small enough to stay in a processor's cache from the read through the checksum. */
  static final int CHUNK = 256 << 10;

  private final Monitor monitor;
  private final Deque<ByteBuffer> buffers = new ConcurrentLinkedDeque<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(work -> new Thread(work, "shunter-files"));

  /** Is given each chunk of a file in turn, and may consume it. */
  interface Sink {
    void accept(ByteBuffer chunk) throws IOException;
  }

  Workshop(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Returns a crew that does at most that many things at once. */
  Crew crew(int width) {
    return new Crew(threads, width);
  }

  Content read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, READ, NOFOLLOW_LINKS)) {
      return read(channel, CHUNK, chunk -> {});
    }
  }

  /** Reads a file from its start to its end, in chunks of at most {@link #CHUNK} bytes. */
  Content read(FileChannel channel, int chunk, Sink sink) throws IOException {
    ByteBuffer spare = buffers.pollFirst();
    ByteBuffer buffer = spare != null ? spare : ByteBuffer.allocateDirect(CHUNK);
    try {
      Checksum checksum = new Checksum();
      long size = 0;
      while (channel.read(buffer.clear().limit(chunk), size) >= 0) {
        monitor.checkCancelled();
        size += buffer.flip().remaining();
        checksum.update(buffer);
        sink.accept(buffer);
      }
      return new Content(size, checksum.value());
    } finally {
      buffers.addFirst(buffer);
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
