package dev.shunter.formats.internal.json;

import dev.shunter.formats.internal.io.Timelines;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Writes JSON with one record on a line, so that grep and diff work on it. Unlike Gson's writer it
 * also escapes what a terminal would obey.
 */
final class JsonOutput {
  /** How many texts to {@link #fetch} at once. */
  static final int BATCH = 128;

  private static final int CHUNK = 1 << 15;

  private final Writer writer;
  private final StringBuilder pending = new StringBuilder();

  JsonOutput(Writer writer) {
    this.writer = writer;
  }

  JsonOutput raw(String json) {
    pending.append(json);
    return this;
  }

  JsonOutput whole(long value) {
    pending.append(value);
    return this;
  }

  JsonOutput decimal(double value) {
    Timelines.append(pending, value);
    return this;
  }

  JsonOutput text(String value) {
    pending.append('"');
    int plain = 0;
    while (plain < value.length() && !needsEscape(value.charAt(plain))) {
      plain++;
    }
    if (plain == value.length()) {
      pending.append(value);
    } else {
      escape(value);
    }
    pending.append('"');
    return this;
  }

  JsonOutput texts(List<String> values) {
    raw("[");
    for (int at = 0; at < values.size(); at++) {
      raw(at == 0 ? "" : ", ").text(values.get(at));
    }
    return raw("]");
  }

  JsonOutput labels(Map<String, String> labels) {
    String before = "";
    raw("{");
    for (Map.Entry<String, String> label : labels.entrySet()) {
      raw(before).text(label.getKey()).raw(": ").text(label.getValue());
      before = ", ";
    }
    return raw("}");
  }

  /**
   * Looks up the texts for the positions from {@code from}, until {@code to} or the batch is full,
   * and makes room for them. Ids lie scattered in memory; fetched in a loop of their own, many are
   * on their way at once, where fetching each as it is written waits for them one by one.
   */
  void fetch(String[] batch, int from, int to, IntFunction<String> texts) {
    int count = Math.min(batch.length, to - from);
    for (int at = 0; at < count; at++) {
      batch[at] = texts.apply(from + at);
    }
    int room = pending.length();
    for (int at = 0; at < count; at++) {
      room += batch[at].length();
    }
    pending.ensureCapacity(room);
  }

  /** Returns a text as JSON, for one that is written often. */
  static String quoted(String value) {
    return new JsonOutput(Writer.nullWriter()).text(value).pending.toString();
  }

  /** Starts a field that follows another. */
  JsonOutput field(String name) {
    return raw(", \"").raw(name).raw("\": ");
  }

  /** Passes on the text so far if there is much of it. */
  void spill() throws IOException {
    if (pending.length() >= CHUNK) {
      finish();
    }
  }

  void finish() throws IOException {
    writer.append(pending);
    pending.setLength(0);
  }

  private void escape(String value) {
    for (int at = 0; at < value.length(); at++) {
      char letter = value.charAt(at);
      if (letter == '"' || letter == '\\') {
        pending.append('\\').append(letter);
      } else if (needsEscape(letter)) {
        pending.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        pending.append(letter);
      }
    }
  }

  private static boolean needsEscape(char letter) {
    if (letter < 0x7f) {
      return letter < ' ' || letter == '"' || letter == '\\';
    }
    int type = Character.getType(letter);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
