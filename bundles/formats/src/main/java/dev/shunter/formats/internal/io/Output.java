package dev.shunter.formats.internal.io;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.PlanOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a plan format writes to. It holds the format to the files that it declared. */
public final class Output implements PlanOutput {
  private final Folder.@Nullable Entries entries;
  private final @Nullable Pattern owned;
  private final boolean full;
  private final Monitor monitor;
  private @Nullable Writer open;

  private Output(
      Folder.@Nullable Entries entries, @Nullable Pattern owned, boolean full, Monitor monitor) {
    this.entries = entries;
    this.owned = owned;
    this.full = full;
    this.monitor = monitor;
  }

  /** Returns the output of a format that writes one stream. */
  public static Output toStream(OutputStream stream, boolean full, Monitor monitor) {
    Output output = new Output(null, null, full, monitor);
    output.open = writer(stream, monitor);
    return output;
  }

  /** Returns the output of a format that writes files with the {@code owned} names. */
  public static Output toFiles(
      Folder.Entries entries, Pattern owned, boolean full, Monitor monitor) {
    return new Output(entries, owned, full, monitor);
  }

  /** Returns a buffered UTF-8 writer that notices cancellation and never closes the stream. */
  public static Writer writer(OutputStream stream, Monitor monitor) {
    return new Utf8Writer(stream, monitor);
  }

  @Override
  public boolean full() {
    return full;
  }

  @Override
  public Writer stream() {
    if (entries != null || open == null) {
      throw new IllegalStateException("a format that declares files has no single stream");
    }
    return open;
  }

  @Override
  public Writer file(String name) throws IOException {
    boolean plain = name.indexOf('/') < 0 && name.indexOf('\\') < 0 && !name.startsWith(".");
    if (entries == null || owned == null || !plain || !owned.matcher(name).matches()) {
      throw new IllegalStateException("it did not declare a file named " + name);
    }
    finish();
    open = writer(entries.next(name), monitor);
    return open;
  }

  @Override
  public void inform(String message) {
    monitor.inform(message);
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }

  /** Flushes whatever the format has left in its writer. */
  public void finish() throws IOException {
    if (open != null) {
      open.close();
    }
  }
}
