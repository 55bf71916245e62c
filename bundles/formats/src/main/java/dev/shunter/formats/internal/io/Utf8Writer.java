package dev.shunter.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.Monitor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * A buffered writer that notices cancellation and never closes its stream. An OutputStreamWriter
 * widens ASCII text to chars and narrows it again, which is half the time of writing a large plan.
 */
final class Utf8Writer extends Writer {
  private static final int CHUNK = 1 << 15;

  private final OutputStream stream;
  private final Monitor monitor;
  private final StringBuilder pending = new StringBuilder();

  Utf8Writer(OutputStream stream, Monitor monitor) {
    this.stream = stream;
    this.monitor = monitor;
  }

  @Override
  public void write(char[] letters, int offset, int length) throws IOException {
    pending.append(letters, offset, length);
    spillFrom(CHUNK);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    pending.append(text.substring(offset, offset + length));
    spillFrom(CHUNK);
  }

  @Override
  public void flush() throws IOException {
    spillFrom(1);
    stream.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  private void spillFrom(int length) throws IOException {
    int end = pending.length();
    if (end < length) {
      return;
    }
    monitor.checkCancelled();
    // The first half of a surrogate pair waits for its second.
    end -= Character.isHighSurrogate(pending.charAt(end - 1)) ? 1 : 0;
    stream.write(pending.substring(0, end).getBytes(UTF_8));
    pending.delete(0, end);
  }
}
