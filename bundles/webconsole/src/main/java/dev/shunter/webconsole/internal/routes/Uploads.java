package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.Input;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files that come inside a request. A file's name is only a label for messages: nothing that a
 * caller sends ever becomes a path.
 */
final class Uploads {
  private static final String SHAPE = "a file's content, as {\"text\": ...} or {\"base64\": ...}";
  private static final int LONGEST_NAME = 255;

  private final Map<String, String> fieldByName = new HashMap<>();

  Input required(Fields request, String field) {
    return optional(request, field)
        .orElseThrow(() -> Refusal.ofField(field, field + " is missing; give " + SHAPE));
  }

  Optional<Input> optional(Fields request, String field) {
    return request.object(field, SHAPE).map(file -> Fields.blame(field, () -> read(field, file)));
  }

  /** Returns the field that a file of this name came in. */
  Optional<String> fieldOf(String name) {
    return Optional.ofNullable(fieldByName.get(name));
  }

  private Input read(String field, Fields file) {
    file.only(List.of("name", "text", "base64"));
    Optional<String> text = file.text("text");
    Optional<String> base64 = file.text("base64");
    if (text.isPresent() == base64.isPresent()) {
      throw new IllegalArgumentException(field + " must be " + SHAPE);
    }
    String name = file.text("name").filter(given -> !given.isBlank()).orElse(field);
    if (name.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("a name has at most " + LONGEST_NAME + " characters");
    }
    while (fieldByName.putIfAbsent(name, field) != null) {
      name += " (" + field + ")";
    }
    return text.isPresent()
        ? Input.ofText(name, text.get())
        : Input.of(name, new ByteArrayInputStream(decode(field, base64.orElseThrow())));
  }

  private static byte[] decode(String field, String base64) {
    try {
      return Base64.getDecoder().decode(base64.replace("\n", "").replace("\r", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(field + " is not valid base64", e);
    }
  }
}
