package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.Input;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.jobs.Jobs;
import dev.shunter.webconsole.internal.views.LayoutFile;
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
  private static final String SHAPE =
      "a file's content, as {\"text\": ...} or {\"base64\": ...}, or a job's layout, as {\"job\": ID}";
  private static final int LONGEST_NAME = 255;

  private final Jobs jobs;
  private final Map<String, String> fieldByName = new HashMap<>();

  Uploads(Jobs jobs) {
    this.jobs = jobs;
  }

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
    Optional<String> job = file.text("job");
    file.only(job.isPresent() ? List.of("job") : List.of("name", "text", "base64"));
    if (job.isPresent()) {
      LayoutFile made =
          jobs.find(job.get())
              .flatMap(found -> found.outcome(LayoutFile.class))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "that job has made no layout, or is no longer kept; scan or propose again"));
      return Input.of(enrol(made.name(), field), made.open());
    }
    Optional<String> text = file.text("text");
    Optional<String> base64 = file.text("base64");
    if (text.isPresent() == base64.isPresent()) {
      throw new IllegalArgumentException(field + " must be " + SHAPE);
    }
    String name = file.text("name").filter(given -> !given.isBlank()).orElse(field);
    if (name.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("a name has at most " + LONGEST_NAME + " characters");
    }
    String unique = enrol(name, field);
    return text.isPresent()
        ? Input.ofText(unique, text.get())
        : Input.of(unique, new ByteArrayInputStream(decode(field, base64.orElseThrow())));
  }

  /** Returns a name that no other file of the request has. */
  private String enrol(String name, String field) {
    return fieldByName.putIfAbsent(name, field) == null
        ? name
        : enrol(name + " (" + field + ")", field);
  }

  private static byte[] decode(String field, String base64) {
    try {
      return Base64.getDecoder().decode(base64.replace("\n", "").replace("\r", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(field + " is not valid base64", e);
    }
  }
}
