package dev.shunter.formats.internal.text;

import dev.shunter.api.format.Display;
import java.io.IOException;
import java.io.Writer;

/** The only way out for text, so that no id can send a command to a terminal or forge a line. */
final class Page {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 18;

  private final Writer writer;

  Page(Writer writer) {
    this.writer = writer;
  }

  void line(String text) throws IOException {
    writer.write(Display.printable(text));
    writer.write('\n');
  }

  void heading(String text) throws IOException {
    line("");
    line(text);
  }

  /** Writes a label and its value, which is wrapped at spaces. */
  void fact(String label, String value) throws IOException {
    String lead = pad("  " + label, LABEL_WIDTH);
    String rest = value;
    int room = WIDTH - LABEL_WIDTH;
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int end = rest.lastIndexOf(' ', room);
      line(lead + rest.substring(0, end));
      lead = pad("", LABEL_WIDTH);
      rest = rest.substring(end + 1);
    }
    line(lead + rest);
  }

  static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
