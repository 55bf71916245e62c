package dev.shunter.workbench.internal.work;

import dev.shunter.api.format.Input;
import dev.shunter.api.format.Wording;
import dev.shunter.api.option.Option;
import dev.shunter.api.option.OptionValues;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a form held at one moment, by the names of its options.
 *
 * @param folder where relative paths start
 */
public record Answers(Map<String, List<String>> given, Path folder) implements OptionValues {
  /** Returns the label of an option's field: "Max parallel" for max-parallel. */
  public static String label(String option) {
    return option.substring(0, 1).toUpperCase(Locale.ROOT) + option.substring(1).replace('-', ' ');
  }

  /** Returns a message that names fields where the command line would name flags. */
  public static String withLabels(String message) {
    return Wording.withoutFlags(message, flag -> "“" + label(flag) + "”");
  }

  @Override
  public List<String> values(Option option) {
    return given.getOrDefault(option.name(), List.of());
  }

  @Override
  public Optional<Input> file(Option option) {
    return values(option).stream().findFirst().map(text -> Input.of(path(option)));
  }

  /**
   * Returns the text in a field.
   *
   * @throws InputException if it is empty
   */
  public String required(Option option) {
    return values(option).stream()
        .findFirst()
        .orElseThrow(() -> refusal(option, option.name() + " is empty; fill it in"));
  }

  /**
   * Returns the path in a field.
   *
   * @throws InputException if it holds none
   */
  public Path path(Option option) {
    try {
      return folder.resolve(required(option));
    } catch (InvalidPathException wrong) {
      throw refusal(option, option.name() + " is no valid path: " + wrong.getReason());
    }
  }
}
