package dev.shunter.kafka.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.shunter.model.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams through one object of a {@link Transcript}, and words its faults for an operator. */
final class Json {
  private static final int DEEPEST = 32;

  /** Reads the value that comes next. */
  interface Value<T> {
    T read() throws IOException;
  }

  /** Reads or skips the value that comes next. */
  interface Element {
    void read() throws IOException;
  }

  /** Reads or skips the value of a field. */
  interface Field {
    void read(String name) throws IOException;
  }

  private final String file;
  private final Transcript text;
  private final JsonReader reader;
  private String place = "";

  Json(String file, Transcript text) {
    this.file = file;
    this.text = text;
    reader = new JsonReader(text);
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEEPEST);
  }

  /**
   * Reads the whole object. An IllegalArgumentException from any callback is reported at the value
   * that was read last.
   */
  void root(Field fields) throws IOException {
    try {
      object(fields);
    } catch (IllegalArgumentException fault) {
      throw fault(reader.getPreviousPath(), String.valueOf(fault.getMessage()));
    } catch (EOFException | MalformedJsonException fault) {
      throw fault(reader.getPath(), explain(fault));
    }
  }

  private String explain(IOException fault) throws IOException {
    if (String.valueOf(fault.getMessage()).startsWith("Nesting limit")) {
      return "the JSON is nested more than " + DEEPEST + " deep";
    }
    return text.cutOff()
        ? "the JSON is cut off; save the tool's whole output again"
        : "this is not valid JSON; look for a missing or extra comma, quote or bracket, or a line"
            + " that was wrapped when it was pasted";
  }

  private InputException fault(String path, String cause) {
    String inside = (place.isEmpty() ? path : place).replaceAll("^\\$\\.?|\\.$", "");
    String line = "line " + text.line();
    return new InputException(file, inside.isEmpty() ? line : line + ", " + inside, cause);
  }

  void object(Field fields) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object in { }");
    reader.beginObject();
    Set<String> seen = new HashSet<>();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (!seen.add(name)) {
        throw new IllegalArgumentException("the field is given twice; keep one");
      }
      fields.read(name);
    }
    reader.endObject();
  }

  void array(Element elements) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "a list in [ ]");
    reader.beginArray();
    while (reader.hasNext()) {
      elements.read();
    }
    reader.endArray();
  }

  <T> List<T> list(Value<T> elements) throws IOException {
    List<T> list = new ArrayList<>();
    array(() -> list.add(elements.read()));
    return list;
  }

  /** Returns a string, or a number as it is written. */
  String text() throws IOException {
    if (reader.peek() != JsonToken.NUMBER) {
      expect(JsonToken.STRING, "a number or a text");
    }
    return reader.nextString();
  }

  /** Passes over the next value if it is null, and tells whether it was. */
  boolean skipNull() throws IOException {
    boolean isNull = reader.peek() == JsonToken.NULL;
    if (isNull) {
      reader.nextNull();
    }
    return isNull;
  }

  /** Returns the value of a field that an object must have. */
  static <T> T given(@Nullable T value, String field) {
    if (value == null) {
      throw new IllegalArgumentException("the entry has no \"" + field + "\"; add it");
    }
    return value;
  }

  void skip() throws IOException {
    reader.skipValue();
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (reader.peek() != token) {
      place = reader.getPath();
      throw new IllegalArgumentException("there should be " + what + " here");
    }
  }
}
