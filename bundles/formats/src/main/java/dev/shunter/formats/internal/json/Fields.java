package dev.shunter.formats.internal.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through the known fields of one object. A field that is null counts as absent. */
final class Fields {
  private static final int MOST_STRANGERS = 16;

  private final JsonInput in;
  private final JsonReader reader;
  private final List<String> names;
  private boolean open;
  private @Nullable List<String> strangers;
  private String name = "";
  private int named;
  private int present;

  Fields(JsonInput in, JsonReader reader, List<String> names) {
    this.in = in;
    this.reader = reader;
    this.names = names;
  }

  /** Skips unknown fields, which are otherwise faults. */
  Fields allowOthers() {
    open = true;
    return this;
  }

  /** Moves to the value of the next known field, or ends the object. */
  boolean next() throws IOException {
    while (reader.hasNext()) {
      String found = reader.nextName();
      int index = names.indexOf(found);
      if (index < 0) {
        skip(found);
        continue;
      }
      if ((named & (1 << index)) != 0) {
        throw in.fault("the field is given twice; keep one");
      }
      named |= 1 << index;
      if (reader.peek() != JsonToken.NULL) {
        present |= 1 << index;
        name = names.get(index);
        return true;
      }
      reader.nextNull();
    }
    reader.endObject();
    return false;
  }

  private void skip(String found) throws IOException {
    if (!open && !found.equals("comment") && !found.startsWith("_") && !found.startsWith("$")) {
      throw in.fault(
          "unknown field " + Display.quoted(found) + "; " + Suggestions.hint(found, names));
    }
    strangers = strangers == null ? new ArrayList<>() : strangers;
    if (strangers.size() < MOST_STRANGERS) {
      strangers.add(found);
    }
    reader.skipValue();
  }

  String name() {
    return name;
  }

  boolean has(String field) {
    return (present & (1 << names.indexOf(field))) != 0;
  }

  /** After the object's end, refuses a field that is absent. */
  void require(String field) {
    if (!has(field)) {
      refuseMisspelt(field);
      throw in.fault("the field " + field + " is missing");
    }
  }

  /** After the object's end, refuses an unknown field that resembles one that is absent. */
  void refuseMisspelt(String field) {
    if (strangers == null || has(field)) {
      return;
    }
    for (String stranger : strangers) {
      if (Suggestions.nearest(stranger, List.of(field)).isPresent()) {
        throw in.fault(
            "unknown field " + Display.quoted(stranger) + "; did you mean " + field + "?");
      }
    }
  }
}
