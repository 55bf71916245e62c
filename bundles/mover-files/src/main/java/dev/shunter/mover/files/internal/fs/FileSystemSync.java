package dev.shunter.mover.files.internal.fs;

import java.io.Closeable;
import java.io.IOException;

/** Makes all that was written to one file system durable at once. */
public interface FileSystemSync extends Closeable {
  /**
   * Waits until the file system is on its disk.
   *
   * @throws IOException if a write to any file has failed since this was opened or last called
   */
  void sync() throws IOException;
}
