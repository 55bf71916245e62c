package dev.shunter.formats.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Input;
import dev.shunter.formats.internal.csv.Sheet;
import dev.shunter.formats.internal.io.Bytes;
import dev.shunter.formats.internal.io.Decoder;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** A decoded input in memory, so that a pipe can be looked at by several formats. */
public final class TextDocument implements Document {
  private static final int HEAD = 1 << 16;
  private static final int REPORT_EVERY = 1 << 20;
  private static final String FENCE = "```";

  private final String name;
  private final String text;
  private final String head;
  private final boolean bytePerLetter;
  private final Monitor monitor;

  private TextDocument(String name, String text, boolean bytePerLetter, Monitor monitor) {
    this.bytePerLetter = bytePerLetter;
    this.name = name;
    this.text = text;
    this.head = text.substring(0, Math.min(HEAD, text.length()));
    this.monitor = monitor;
  }

  /** Loads and decodes an input. */
  public static TextDocument of(Input input, Monitor monitor) {
    String name = input.name();
    ByteBuffer bytes = Bytes.load(input, monitor);
    String decoded = Decoder.decode(name, bytes, note -> monitor.warn(name + ": " + note));
    TextDocument document =
        new TextDocument(name, unfenced(decoded), decoded.length() == bytes.limit(), monitor);
    if (document.text.isBlank()) {
      throw new InputException(name, "is empty; check the step that wrote it");
    }
    return document;
  }

  /** Drops a Markdown fence around text that was copied from a page. Line numbers stay. */
  private static String unfenced(String text) {
    if (!text.startsWith(FENCE)) {
      return text;
    }
    int start = text.indexOf('\n');
    int end = text.lastIndexOf('\n' + FENCE);
    boolean closed = end > 0 && text.substring(end + 1 + FENCE.length()).isBlank();
    return closed ? text.substring(start, end + 1) : text;
  }

  /** Tells whether the text may have accents as characters of their own, raw or escaped. */
  public boolean mayHaveCombiningMarks() {
    return !bytePerLetter || text.contains("\\u");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String head() {
    return head;
  }

  @Override
  public boolean hasColumns(List<String> columns) {
    return Sheet.hasColumns(this, columns);
  }

  @Override
  public void forEachRow(List<String> required, List<String> optional, Consumer<Cells> action)
      throws IOException {
    Sheet.forEachRow(this, required, optional, action);
  }

  @Override
  public void warn(String message) {
    monitor.warn(name + ": " + message);
  }

  @Override
  public Reader open() {
    return new Reader() {
      private int at;

      @Override
      public int read(char[] buffer, int offset, int length) {
        int count = Math.min(length, text.length() - at);
        if (at / REPORT_EVERY != (at + count) / REPORT_EVERY) {
          monitor.checkCancelled();
          monitor.progress("Reading " + name, (double) at / text.length());
        }
        text.getChars(at, at + count, buffer, offset);
        at += count;
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }
}
