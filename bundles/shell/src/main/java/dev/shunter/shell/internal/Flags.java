package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Input;
import dev.shunter.api.option.Option;
import dev.shunter.api.option.OptionValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's arguments, of which some are flags that a service declares. */
class Flags implements OptionValues {
  private final List<Option> declared = new ArrayList<>();
  private final Map<String, OptionSpec> added = new HashMap<>();

  Flags(List<Option> options) {
    declared.addAll(options);
  }

  /** Offers more flags, after the others. */
  final void declare(List<Option> options) {
    declared.addAll(options);
  }

  /** Adds the flags to a command. Of several with one name, the first is the one that is meant. */
  final void addTo(CommandSpec command) {
    for (Option option : declared) {
      String flag = "--" + option.name();
      if (!command.optionsMap().containsKey(flag)
          && !command.negatedOptionsMap().containsKey(flag)) {
        OptionSpec.Builder spec =
            OptionSpec.builder(flag)
                .paramLabel(option.label())
                .description(Display.printable(option.description()).replace("%", "%%"));
        switch (option.kind()) {
          case TOGGLE -> spec.type(Boolean.class);
          case NEGATABLE -> spec.type(Boolean.class).negatable(true);
          case VALUE -> spec.type(String.class);
          case VALUES -> spec.type(List.class).auxiliaryTypes(String.class);
          case FILE -> spec.type(Input.class);
        }
        OptionSpec built = spec.build();
        added.put(option.name(), built);
        command.addOption(built);
      }
    }
  }

  private @Nullable Object value(String name) {
    OptionSpec spec = added.get(name);
    return spec == null ? null : spec.getValue();
  }

  /** Tells whether a declared flag was given. */
  final boolean has(String name) {
    return value(name) != null;
  }

  @Override
  public final List<String> values(Option option) {
    Object value = value(option.name());
    if (value instanceof List<?> repeated) {
      return repeated.stream().map(String::valueOf).toList();
    }
    return value == null
        ? List.of()
        : List.of(value instanceof Input file ? file.name() : value.toString());
  }

  @Override
  public final Optional<Input> file(Option option) {
    return Optional.ofNullable(value(option.name())).map(Input.class::cast);
  }
}
