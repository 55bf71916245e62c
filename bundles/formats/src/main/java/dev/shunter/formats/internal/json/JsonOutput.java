package dev.shunter.formats.internal.json;

import dev.shunter.formats.internal.io.Timelines;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  /** Writes a number, a text, or a list or a map of such values. */
  JsonOutput value(@Nullable Object value) {
    String before = "";
    if (value instanceof List<?> list) {
      raw("[");
      for (Object element : list) {
        raw(before).value(element);
        before = ", ";
      }
      return raw("]");
    }
    if (value instanceof Map<?, ?> map) {
      raw("{");
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        raw(before).value(entry.getKey()).raw(": ").value(entry.getValue());
        before = ", ";
      }
      return raw("}");
    }
    if (value instanceof Double number) {
      return decimal(number);
    }
    return value instanceof Long number ? whole(number) : text(String.valueOf(value));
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
