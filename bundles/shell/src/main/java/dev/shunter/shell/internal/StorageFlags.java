package dev.shunter.shell.internal;

import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers the flags that the installed storage systems declare, and finds the one that is meant. */
final class StorageFlags {
  private static final Option STORAGE =
      Option.value("storage", "NAME", "The storage system, if no other flag names it.");
  private static final Option SET =
      Option.values("set", "NAME=VALUE", "A setting that has no flag. Repeat it for each.");

  private final Flags flags;
  private final Map<String, List<Option>> systems;

  /** Adds each system's options to a command's flags. */
  StorageFlags(Flags flags, Map<String, List<Option>> systems) {
    this.flags = flags;
    this.systems = systems;
    flags.declare(List.of(STORAGE, SET));
    systems.values().forEach(flags::declare);
  }

  /** Adds the options that each system has for either purpose. */
  static StorageFlags ofScanAndApply(Flags flags, PlanExecutor executor) {
    Map<String, List<Option>> systems = new LinkedHashMap<>(executor.scanOptions());
    executor
        .applyOptions()
        .forEach(
            (system, options) ->
                systems.merge(
                    system,
                    options,
                    (scan, apply) -> Stream.concat(scan.stream(), apply.stream()).toList()));
    return new StorageFlags(flags, systems);
  }

  /** Returns the system that the flags name, or else the fallback, with its settings. */
  Storage storage(@Nullable String fallback, Invocation call) {
    Optional<String> named = flags.values(STORAGE).stream().findFirst();
    String system = named.or(this::selected).orElse(fallback);
    if (system == null) {
      throw new InputException(
          "name the storage with " + ways(systems.keySet().stream()) + " or --storage NAME");
    }
    // A system that declares nothing takes the others' flags, and checks them itself.
    List<Option> own = systems.getOrDefault(system, List.of());
    Map<String, Option> given = new LinkedHashMap<>();
    Stream.concat(own.stream(), systems.values().stream().flatMap(List::stream))
        .filter(option -> flags.has(option.name()))
        .forEach(option -> given.putIfAbsent(option.name(), option));
    Storage storage = Storage.of(system).withBase(call.path(".").toAbsolutePath().normalize());
    for (Option option : given.values()) {
      if (!own.isEmpty() && !own.contains(option)) {
        throw new InputException(
            "--%s is not for %s; leave it out, or name the storage with %s"
                .formatted(option.name(), system, ways(declaring(option))));
      }
      for (String value : flags.values(option)) {
        storage = storage.with(option.setting(), value);
      }
    }
    for (String setting : flags.values(SET)) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new InputException("--set takes NAME=VALUE");
      }
      storage = storage.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return storage;
  }

  private Optional<String> selected() {
    List<String> chosen =
        systems.keySet().stream()
            .filter(system -> selectors(system).anyMatch(option -> flags.has(option.name())))
            .toList();
    if (chosen.size() > 1) {
      throw new InputException(
          "the flags name " + String.join(" and ", chosen) + "; name one storage system");
    }
    return chosen.stream().findFirst();
  }

  private Stream<Option> selectors(String system) {
    return systems.getOrDefault(system, List.of()).stream().filter(Option::selects);
  }

  private Stream<String> declaring(Option option) {
    return systems.entrySet().stream()
        .filter(system -> system.getValue().contains(option))
        .map(Map.Entry::getKey);
  }

  /** Returns how an operator names each of some systems: "--dir ID=PATH, --storage other". */
  private String ways(Stream<String> names) {
    return names
        .map(
            system ->
                selectors(system)
                    .map(option -> ("--" + option.name() + " " + option.label()).strip())
                    .findFirst()
                    .orElse("--storage " + system))
        .collect(Collectors.joining(", "));
  }
}
