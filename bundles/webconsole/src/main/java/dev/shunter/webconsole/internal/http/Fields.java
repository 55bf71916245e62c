package dev.shunter.webconsole.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named values of a query or a JSON object. A wrong one is a {@link Refusal} of its field. */
public final class Fields {
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

  private final Map<String, Object> values;

  Fields(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns the parameters of a query string. */
  public static Fields ofQuery(@Nullable String query) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        values.put(decode(parts[0]), parts.length == 1 ? "" : decode(parts[1]));
      }
    }
    return new Fields(values);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.of(400, "the query has a broken % escape in " + Display.quoted(text));
    }
  }

  /** Runs a check, and lays any fault that it finds at the door of one field. */
  public static <T> T blame(String field, Supplier<T> check) {
    try {
      return check.get();
    } catch (IllegalArgumentException | InputException | Refusal e) {
      throw Refusal.ofField(field, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses any field but these, so that a misspelt limit is never ignored. */
  public Fields only(Collection<String> names) {
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        String hint = names.isEmpty() ? "this route takes none" : Suggestions.hint(name, names);
        throw Refusal.ofField(name, "there is no field " + Display.quoted(name) + "; " + hint);
      }
    }
    return this;
  }

  /** Returns a string, or the text of a number. */
  public Optional<String> text(String name) {
    Object value = values.get(name);
    if (value != null && !(value instanceof String)) {
      throw Refusal.ofField(name, name + " must be a single value");
    }
    return Optional.ofNullable((String) value);
  }

  /** Returns what a parser makes of a value. */
  public <T> Optional<T> parse(String name, Function<String, T> parser) {
    return text(name).map(text -> blame(name, () -> parser.apply(text)));
  }

  /** Returns one of the names on offer. */
  public Optional<String> choice(String name, Collection<String> offered) {
    Optional<String> chosen = text(name);
    if (chosen.isPresent() && !offered.contains(chosen.get())) {
      throw Refusal.ofField(
          name,
          "there is no %s %s; %s"
              .formatted(
                  name, Display.quoted(chosen.get()), Suggestions.hint(chosen.get(), offered)));
    }
    return chosen;
  }

  /** Returns a constant, which is named in lower case. */
  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    List<String> names = Arrays.stream(type.getEnumConstants()).map(Replies::label).toList();
    return choice(name, names).map(chosen -> Enum.valueOf(type, chosen.toUpperCase(Locale.ROOT)));
  }

  /** Returns true or false. */
  public Optional<Boolean> flag(String name) {
    return choice(name, List.of("true", "false")).map(Boolean::valueOf);
  }

  /** Returns a whole number. */
  public Optional<Long> whole(String name) {
    try {
      return text(name).map(text -> Long.valueOf(text.strip()));
    } catch (NumberFormatException e) {
      throw wrong(name, "a whole number");
    }
  }

  /** Returns a whole number within a range. */
  public Optional<Integer> whole(String name, int least, int most) {
    Optional<Long> value = whole(name);
    if (value.isPresent() && (value.get() < least || value.get() > most)) {
      throw wrong(name, "between " + least + " and " + most);
    }
    return value.map(Long::intValue);
  }

  /** Returns a finite number that is not negative. */
  public Optional<Double> number(String name) {
    Optional<String> text = text(name).map(String::strip);
    if (text.isPresent() && !DECIMAL.matcher(text.get()).matches()) {
      throw wrong(name, "a number, 0 or more");
    }
    return text.map(Double::valueOf);
  }

  /** Returns a nested object; {@code shape} tells the caller what one looks like. */
  public Optional<Fields> object(String name, String shape) {
    Object value = values.get(name);
    if (value != null && !(value instanceof Fields)) {
      throw Refusal.ofField(name, name + " must be " + shape);
    }
    return Optional.ofNullable((Fields) value);
  }

  /** Returns the objects of an array, in which a plain value is short for {"id": value}. */
  public List<Fields> entries(String name) {
    if (!(values.getOrDefault(name, List.of()) instanceof List<?> elements)) {
      throw Refusal.ofField(name, name + " must be an array");
    }
    List<Fields> entries = new ArrayList<>();
    for (Object element : elements) {
      entries.add(element instanceof Fields fields ? fields : new Fields(Map.of("id", element)));
    }
    return entries;
  }

  private Refusal wrong(String name, String expected) {
    return Refusal.ofField(
        name, name + " must be " + expected + ", not " + Display.quoted(text(name).orElse("")));
  }
}
