package dev.shunter.webconsole.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.shunter.api.format.Display;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the JSON object in a request, within limits on its size, depth and number of values. */
public final class JsonBody {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_VALUES = 100_000;

  private final JsonReader reader;
  private int values;

  private JsonBody(byte[] bytes) {
    reader =
        new JsonReader(new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder()));
    reader.setStrictness(Strictness.STRICT);
  }

  /** Refuses a request whose headers already tell that its body will not do. */
  public static void checkHeaders(Exchange exchange, int maxBytes) {
    String type = String.valueOf(exchange.header("Content-Type")).toLowerCase(Locale.ROOT);
    // No HTML form can send this type, which is a second defence against cross-site posts.
    if (!type.split(";", 2)[0].strip().equals("application/json")) {
      throw Refusal.of(415, "send the request with Content-Type: application/json");
    }
    String length = exchange.header("Content-Length");
    if (length != null && Long.parseLong(length.strip()) > maxBytes) {
      throw tooLarge(maxBytes);
    }
  }

  /** Returns the fields of the body. */
  public static Fields read(Exchange exchange, int maxBytes) throws IOException {
    byte[] bytes = exchange.body().readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw tooLarge(maxBytes);
    }
    return new JsonBody(bytes).document();
  }

  /** Skips the body: a browser shows no answer that comes while it is still sending. */
  public static void discard(Exchange exchange) throws IOException {
    if (exchange.header("Content-Length") != null) {
      exchange.body().transferTo(OutputStream.nullOutputStream());
    }
  }

  private static Refusal tooLarge(int maxBytes) {
    return Refusal.of(
        413,
        "the request is larger than "
            + Display.number(maxBytes)
            + " bytes; use the command line, or raise the console's upload limit");
  }

  private Fields document() throws IOException {
    try {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        throw Refusal.of(400, "the request must be a JSON object");
      }
      Fields fields = object(1);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("more follows the object");
      }
      return fields;
    } catch (MalformedJsonException | EOFException e) {
      throw Refusal.of(400, "the request is not valid JSON at " + reader.getPath());
    } catch (CharacterCodingException e) {
      throw Refusal.of(400, "the request is not UTF-8; send files in other encodings as base64");
    }
  }

  private Fields object(int depth) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      Object value = value(depth);
      if (value != null && members.put(name, value) != null) {
        throw Refusal.ofField(name, name + " is given twice");
      }
    }
    reader.endObject();
    return new Fields(members);
  }

  private List<Object> array(int depth) throws IOException {
    List<Object> elements = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      Object value = value(depth);
      if (value != null) {
        elements.add(value);
      }
    }
    reader.endArray();
    return elements;
  }

  /** Numbers and truth values are kept as their text, and null stands for a value left out. */
  private @Nullable Object value(int depth) throws IOException {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw Refusal.of(
          400,
          "the request has more than "
              + MAX_DEPTH
              + " levels or "
              + Display.number(MAX_VALUES)
              + " values; send a layout as a string, in {\"text\": ...}");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(depth + 1);
      case BEGIN_ARRAY -> array(depth + 1);
      case BOOLEAN -> String.valueOf(reader.nextBoolean());
      case NULL -> {
        reader.nextNull();
        yield null;
      }
      default -> reader.nextString();
    };
  }
}
