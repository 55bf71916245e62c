package dev.shunter.webconsole.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.shunter.api.format.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes responses that a browser neither keeps nor takes for a page. */
public final class Replies {
  private static final JsonSerializer<Enum<?>> LOWER_CASE =
      (constant, type, context) -> new JsonPrimitive(label(constant));
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeHierarchyAdapter(Enum.class, LOWER_CASE)
          // Java allows no component to be called "class".
          .setFieldNamingStrategy(field -> field.getName().replace("diskClass", "class"))
          .create();

  private record Reason(String message, @Nullable String field) {}

  private record Refused(Reason error) {}

  private Replies() {}

  /** Returns a constant as the routes name it. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Answers with a record as JSON. Its null components are left out. */
  public static void json(Exchange exchange, int status, Object value) throws IOException {
    byte[] bytes = (GSON.toJson(value) + "\n").getBytes(UTF_8);
    open(exchange, status, "application/json").write(bytes);
  }

  /** Answers that the request is not served. */
  public static void refuse(Exchange exchange, Refusal refusal) throws IOException {
    Reason reason =
        new Reason(Wording.PLAIN.display(String.valueOf(refusal.getMessage())), refusal.field());
    json(exchange, refusal.status(), new Refused(reason));
  }

  /** Starts a response and returns its body. */
  public static OutputStream open(Exchange exchange, int status, String mediaType)
      throws IOException {
    exchange.setStatus(status);
    exchange.setHeader(
        "Content-Type", mediaType.startsWith("text/") ? mediaType + "; charset=utf-8" : mediaType);
    exchange.setHeader("X-Content-Type-Options", "nosniff");
    exchange.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    exchange.setHeader("Cache-Control", "no-store");
    return exchange.output();
  }
}
