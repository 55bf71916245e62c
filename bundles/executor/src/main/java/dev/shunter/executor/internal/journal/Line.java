package dev.shunter.executor.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.model.Attributes;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * One record of a journal: a checksum, a type and fields, separated by tabs. Asking for a field
 * that is missing or of the wrong form is an IllegalArgumentException.
 */
final class Line {
  private static final HexFormat HEX = HexFormat.of();
  private static final int CHECKSUM_DIGITS = 8;
  private static final int BODY = CHECKSUM_DIGITS + 1;
  private static final int ESCAPE_DIGITS = 4;

  private final String type;
  private final List<String> fields = new ArrayList<>();

  Line(String type) {
    this.type = type;
  }

  /** Returns the record in the first bytes of an array, or nothing if its checksum is wrong. */
  static Optional<Line> decode(byte[] bytes, int length) {
    if (length < BODY || !Arrays.equals(bytes, 0, BODY, head(bytes, BODY, length), 0, BODY)) {
      return Optional.empty();
    }
    String[] parts = new String(bytes, BODY, length - BODY, UTF_8).split("\t", -1);
    Line line = new Line(parts[0]);
    for (int part = 1; part < parts.length; part++) {
      line.add(unescape(parts[part]));
    }
    return Optional.of(line);
  }

  /** Returns the record as it is stored, with its line feed. */
  byte[] encode() {
    StringBuilder text = new StringBuilder(" ".repeat(BODY)).append(type);
    for (String field : fields) {
      escape(field, text.append('\t'));
    }
    byte[] bytes = text.append('\n').toString().getBytes(UTF_8);
    System.arraycopy(head(bytes, BODY, bytes.length - 1), 0, bytes, 0, BODY);
    return bytes;
  }

  private static byte[] head(byte[] bytes, int from, int to) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, from, to - from);
    return (HEX.toHexDigits((int) checksum.getValue()) + '\t').getBytes(UTF_8);
  }

  /** Surrogates are escaped too, because an id may have one alone, which UTF-8 cannot hold. */
  private static void escape(String field, StringBuilder text) {
    for (int at = 0; at < field.length(); at++) {
      char letter = field.charAt(at);
      if (letter == '\\' || Character.isISOControl(letter) || Character.isSurrogate(letter)) {
        text.append('\\').append(HEX.toHexDigits(letter));
      } else {
        text.append(letter);
      }
    }
  }

  private static String unescape(String field) {
    if (field.indexOf('\\') < 0) {
      return field;
    }
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < field.length()) {
      char letter = field.charAt(at++);
      if (letter == '\\') {
        text.append((char) HexFormat.fromHexDigits(field, at, at + ESCAPE_DIGITS));
        at += ESCAPE_DIGITS;
      } else {
        text.append(letter);
      }
    }
    return text.toString();
  }

  Line add(Object field) {
    fields.add(field.toString());
    return this;
  }

  /** Adds a field that is found by its name instead of its position. */
  Line put(String name, Object value) {
    return add(name + '=' + value);
  }

  /**
   * Adds a layout's fields. A list repeats its name, and a label takes two fields, since its name
   * may have any character.
   */
  Line put(Attributes attributes) {
    attributes.forEach(
        (field, value) -> {
          if (value instanceof Map<?, ?> labels) {
            labels.forEach(
                (name, text) -> put(key(field, "label"), name).put(key(field, "text"), text));
          } else if (value instanceof List<?> list) {
            (list.isEmpty() ? List.of("") : list).forEach(entry -> put(field.entryName(), entry));
          } else {
            put(field.entryName(), value);
          }
        });
    return this;
  }

  /** Keeps the maps of one record apart. Two that never share a record are stored unqualified. */
  private static String key(Field<?> map, String part) {
    return map == Field.LABELS || map == Field.UNSUPPORTED ? part : map.name() + '.' + part;
  }

  /** Returns what {@link #put(Attributes)} has added. */
  Attributes attributes(Owner owner) {
    Attributes attributes = Attributes.NONE;
    for (Field<?> field : Field.of(owner)) {
      List<String> texts =
          all(field.kind() == Field.Kind.LABELS ? key(field, "label") : field.entryName());
      if (!texts.isEmpty()) {
        attributes = attributes.with(field, value(field, texts));
      }
    }
    return attributes;
  }

  private Object value(Field<?> field, List<String> texts) {
    return switch (field.kind()) {
      case SPACE, COUNT -> Long.valueOf(texts.get(0));
      case RATE -> Double.valueOf(texts.get(0));
      case TEXT -> texts.get(0);
      case LIST, HOLDERS, PER_COPY -> texts;
      case LABELS -> {
        List<String> values = all(key(field, "text"));
        yield IntStream.range(0, texts.size())
            .boxed()
            .collect(Collectors.toMap(texts::get, values::get));
      }
    };
  }

  String type() {
    return type;
  }

  int size() {
    return fields.size();
  }

  String text(int field) {
    if (field >= fields.size()) {
      throw new IllegalArgumentException("the record " + type + " is too short");
    }
    return fields.get(field);
  }

  int number(int field) {
    return Integer.parseInt(text(field));
  }

  /** Returns the values of all fields with a name. */
  List<String> all(String name) {
    List<String> values = new ArrayList<>();
    for (String field : fields) {
      if (field.startsWith(name) && field.startsWith("=", name.length())) {
        values.add(field.substring(name.length() + 1));
      }
    }
    return values;
  }

  Optional<String> find(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  String get(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalArgumentException("the record " + type + " lacks " + name));
  }
}
