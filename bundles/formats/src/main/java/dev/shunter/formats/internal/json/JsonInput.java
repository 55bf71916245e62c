package dev.shunter.formats.internal.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Numbers;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams strict JSON, and turns every fault into a message with its line and field. */
final class JsonInput {
  /** Reads a whole document. An IllegalArgumentException is a fault in the last value read. */
  interface Body<T> {
    T read(JsonInput in) throws IOException;
  }

  private static final int DEEPEST = 32;
  private static final int MOST_LABELS = 256;
  private static final String CUT_OFF =
      "the file ends too early; it was cut off, or a closing bracket or quote is missing";

  private final Document document;
  private final JsonReader reader;
  private final Numbers numbers;
  private boolean atEnd;

  private JsonInput(Document document) {
    this.document = document;
    numbers = new Numbers(document);
    reader =
        new JsonReader(
            new FilterReader(document.open()) {
              @Override
              public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                atEnd = count < 0;
                return count;
              }
            });
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEEPEST);
  }

  static <T> T read(Document document, Body<T> body) throws IOException {
    JsonInput in = new JsonInput(document);
    try {
      T result = body.read(in);
      in.expectEnd();
      return result;
    } catch (EOFException | MalformedJsonException malformed) {
      throw new InputException(document.name(), in.position(true), in.explain(malformed));
    } catch (IllegalArgumentException wrong) {
      throw in.fault(in.atEnd ? CUT_OFF : String.valueOf(wrong.getMessage()));
    }
  }

  private void expectEnd() throws IOException {
    try {
      if (reader.peek() == JsonToken.END_DOCUMENT) {
        return;
      }
    } catch (MalformedJsonException more) {
      // Reported below.
    }
    throw new InputException(
        document.name(), position(true), "more text follows the closing brace; remove it");
  }

  private String explain(IOException malformed) {
    String message = String.valueOf(malformed.getMessage());
    if (message.startsWith("Nesting limit")) {
      return "the nesting is deeper than the limit of " + DEEPEST + " levels";
    }
    if (atEnd) {
      return CUT_OFF;
    }
    if (message.startsWith("Unpaired surrogate")) {
      return "a text has half of a Unicode surrogate pair; save the file as UTF-8";
    }
    if (message.startsWith("Unterminated")) {
      return "not valid JSON; a comma or a closing bracket is missing before this";
    }
    if (message.startsWith("Unescaped control")) {
      return "not valid JSON; a closing quote is missing, or a text has a raw control character";
    }
    if (message.contains("escape")) {
      return "not valid JSON; write a backslash in a text as \\\\";
    }
    return "not valid JSON; look for a comment, a comma too many, a missing colon, or a word or"
        + " a number such as 007 that needs double quotes";
  }

  /** Returns a fault in the value that was read last. */
  InputException fault(String cause) {
    return faultAt(reader.getPreviousPath(), cause);
  }

  private InputException faultAt(String path, String cause) {
    String field = path.replaceFirst("^\\$\\.?", "");
    String shown = field.length() > 100 ? field.substring(0, 100) + "..." : field;
    return new InputException(
        document.name(), position(false) + (field.isEmpty() ? "" : ", " + shown), cause);
  }

  /** Gson tells its position only in words. */
  private String position(boolean withColumn) {
    Matcher at = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
    if (!at.find()) {
      return "character " + reader.getCharacterOffset();
    }
    return "line " + at.group(1) + (withColumn ? ", column " + at.group(2) : "");
  }

  /** Starts an object that may have the given fields. */
  Fields object(String what, List<String> names) throws IOException {
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      throw unexpected(what + " in braces");
    }
    reader.beginObject();
    return new Fields(this, reader, names);
  }

  /** Starts a list, to be read while {@link #more} holds. */
  void list(String what) throws IOException {
    if (reader.peek() != JsonToken.BEGIN_ARRAY) {
      throw unexpected("a list of " + what + " in square brackets");
    }
    reader.beginArray();
  }

  /** Tells whether a list has another element, and ends the list if not. */
  boolean more() throws IOException {
    if (reader.hasNext()) {
      return true;
    }
    reader.endArray();
    return false;
  }

  /** Returns a string, or a number as it is written. */
  String text(String what) throws IOException {
    JsonToken token = reader.peek();
    if (token != JsonToken.STRING && token != JsonToken.NUMBER) {
      throw unexpected(what);
    }
    return Values.limited(reader.nextString());
  }

  List<String> texts(String what) throws IOException {
    List<String> texts = new ArrayList<>();
    list(what);
    while (more()) {
      texts.add(text("text"));
    }
    return texts;
  }

  /** Returns an object whose fields have any names, and texts as their values. */
  Map<String, String> labels() throws IOException {
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      throw unexpected("names and texts in braces");
    }
    Map<String, String> labels = new HashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      if (labels.put(Values.limited(reader.nextName()), text("text")) != null) {
        throw fault("the label is given twice; keep one");
      }
      if (labels.size() > MOST_LABELS) {
        throw fault("there are more labels than the limit of " + MOST_LABELS);
      }
    }
    reader.endObject();
    return labels;
  }

  /** Returns the value of a field that has a number, which may have a unit. */
  Object amount(Field<?> field) throws IOException {
    return numbers.read(field, text("a number"));
  }

  double number() throws IOException {
    if (reader.peek() != JsonToken.NUMBER) {
      throw unexpected("a number");
    }
    double value = Double.parseDouble(text("a number"));
    if (!Double.isFinite(value)) {
      throw fault("the number is out of range");
    }
    return value;
  }

  boolean truth() throws IOException {
    if (reader.peek() != JsonToken.BOOLEAN) {
      throw unexpected("true or false");
    }
    return reader.nextBoolean();
  }

  /** Reads a "format" field, such as shunter-plan/1. */
  void requireFormat(String kind) throws IOException {
    String format = text("text");
    String family = "shunter-" + kind + "/";
    if (!format.equals(family + 1)) {
      throw fault(
          format.startsWith(family)
              ? "this release reads " + family + "1, not " + format + "; upgrade Shunter"
              : "the file is "
                  + Display.quoted(format)
                  + ", not a "
                  + kind
                  + "; check the order of the files");
    }
  }

  private InputException unexpected(String wanted) throws IOException {
    String path = reader.getPath();
    String found =
        switch (reader.peek()) {
          case BEGIN_ARRAY -> "a list";
          case BEGIN_OBJECT -> "an object";
          case BOOLEAN -> String.valueOf(reader.nextBoolean());
          case STRING -> "the text " + Display.quoted(reader.nextString());
          case NUMBER -> "the number " + Display.quoted(reader.nextString());
          default -> "null";
        };
    return faultAt(path, "expected " + wanted + ", but found " + found);
  }
}
