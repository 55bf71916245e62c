package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.MountTable;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.OpenFile;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads, buffers and system calls of one scan or run, and the one loop that reads files. */
final class Workshop implements AutoCloseable {
  /** Small enough to stay in a processor's cache from the read through the checksum. */
  static final int CHUNK = 256 << 10;

  private static final int SLICE = 250;
  private static final int MOST_SLICES = 4;

  final Kernel kernel;
  final MountTable mounts = MountTable.read();

  private final Monitor monitor;
  private final Set<Object> warned = ConcurrentHashMap.newKeySet();
  private final Deque<ByteBuffer> buffers = new ConcurrentLinkedDeque<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(work -> new Thread(work, "shunter-files"));

  /** Is given each chunk of a file's data in turn, and may consume it. */
  interface Sink {
    void accept(long position, ByteBuffer chunk) throws IOException;
  }

  /** Something to do with a slice of many things. */
  interface Task<T> {
    void run(List<T> slice) throws IOException;
  }

  Workshop(Kernel kernel, Monitor monitor) {
    this.kernel = kernel;
    this.monitor = monitor;
  }

  /** Returns a crew that does at most that many things at once. */
  Crew crew(int width) {
    return new Crew(threads, width);
  }

  /**
   * Shares work on many things out among the processors, and throws the first failure once all of
   * it has ended. A few things are one slice, and so keep their order.
   */
  <T> void inSlices(List<T> things, Task<T> work) throws IOException {
    try (Crew crew = crew(Math.min(MOST_SLICES, Runtime.getRuntime().availableProcessors()))) {
      for (int from = 0; from < things.size(); from += SLICE) {
        List<T> slice = things.subList(from, Math.min(things.size(), from + SLICE));
        crew.start(() -> work.run(slice));
      }
    }
  }

  /** Gives a warning unless there has been one on the same subject. */
  void warnOnce(Object subject, String message) {
    if (warned.add(subject)) {
      monitor.warn(Display.printable(message));
    }
  }

  /** Returns the content of a file, the text of a link, or what a special file stands for. */
  Content read(Path file, Stat stat) throws IOException {
    if (stat.isFile()) {
      try (OpenFile open = OpenFile.of(FileChannel.open(file, READ, NOFOLLOW_LINKS))) {
        return read(open, ranges(file, stat), (position, chunk) -> {});
      }
    }
    Checksum checksum = new Checksum();
    checksum.update(ByteBuffer.allocate(16).putLong(stat.type()).putLong(stat.special()).flip());
    byte[] text = stat.isLink() ? Names.bytes(Files.readSymbolicLink(file)) : new byte[0];
    checksum.update(ByteBuffer.wrap(text));
    return new Content(text.length, checksum.value());
  }

  /** Returns where a file may have data, as {@link Kernel#dataRanges} does. */
  long[] ranges(Path file, Stat stat) throws IOException {
    return stat.mayHaveHoles() ? kernel.dataRanges(file) : new long[] {0, Long.MAX_VALUE};
  }

  /** Reads a file's ranges of data, in chunks of at most {@link #CHUNK} bytes. */
  Content read(OpenFile file, long[] ranges, Sink sink) throws IOException {
    ByteBuffer spare = buffers.pollFirst();
    ByteBuffer buffer = spare != null ? spare : ByteBuffer.allocateDirect(CHUNK);
    try {
      Checksum checksum = new Checksum();
      long at = 0;
      for (int range = 0; range < ranges.length; range += 2) {
        checksum.updateZeros(ranges[range] - at);
        at = ranges[range];
        while (at < ranges[range + 1]) {
          int count =
              file.read(buffer.clear().limit((int) Math.min(CHUNK, ranges[range + 1] - at)), at);
          if (count < 0) {
            return new Content(at, checksum.value());
          }
          monitor.checkCancelled();
          checksum.update(buffer.flip());
          sink.accept(at, buffer);
          at += count;
        }
      }
      throw new IllegalStateException("the last range is endless");
    } finally {
      buffers.addFirst(buffer);
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
