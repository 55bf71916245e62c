package dev.shunter.webconsole.internal.routes;

import dev.shunter.model.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells which field a service's complaint is about: the flag that is the place of the fault, else
 * the file that it names, else the first flag or kind of service that it mentions.
 */
record Culprits(Uploads uploads, List<String> fields)
    implements Function<InputException, @Nullable String> {
  private static final Pattern MENTION =
      Pattern.compile("--([a-z]+(?:-[a-z]+)*)|\\b(algorithm|correspondence)\\b");

  @Override
  public @Nullable String apply(InputException fault) {
    String message = String.valueOf(fault.getMessage());
    Optional<String> file = fault.file().flatMap(uploads::fieldOf);
    String rest = message.substring(fault.file().map(name -> name.length() + 2).orElse(0));
    if (file.isPresent() && !rest.startsWith("--")) {
      return file.get();
    }
    for (Matcher mention = MENTION.matcher(rest); mention.find(); ) {
      String field =
          mention.group(2) != null ? mention.group(2) : RequestOptions.field(mention.group(1));
      if (fields.contains(field)) {
        return field;
      }
    }
    return file.orElse(null);
  }
}
