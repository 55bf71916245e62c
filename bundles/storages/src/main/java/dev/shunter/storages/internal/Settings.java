package dev.shunter.storages.internal;

import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Display;
import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a storage's configuration into what its system is given for a scan, or for a run. */
final class Settings {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,63}");

  /** What FileInstall leaves of a file that it cannot decode, or cannot parse and takes as text. */
  private static final Pattern GARBLED = Pattern.compile("^[\\[\"]|[\\x00\\uFEFF\\uFFFD]");

  private final String name;
  private final String system;
  private final List<String> entries;
  private final PlanExecutor executor;
  private final @Nullable String garbledFile;

  Settings(String name, StorageConfig config, Map<String, ?> properties, PlanExecutor executor) {
    this.name = name;
    this.executor = executor;
    system = config.system().strip();
    entries =
        Stream.of(config.settings(), config._secrets())
            .flatMap(Stream::of)
            .filter(entry -> !entry.isBlank())
            .toList();
    boolean garbled =
        Stream.of(properties.keySet(), entries, List.of(system, name, config.journals()))
            .flatMap(Collection::stream)
            .anyMatch(GARBLED.asPredicate());
    garbledFile =
        garbled && properties.get("felix.fileinstall.filename") instanceof String url
            ? url.substring(url.lastIndexOf('/') + 1)
            : null;
  }

  String system() {
    return system;
  }

  /** Returns the name, once it is known to be safe as that of a folder. */
  String checkedName() {
    checkFile();
    if (!NAME.matcher(name).matches()) {
      throw wrong("name", "give it up to 64 letters, digits, dots, dashes and underscores");
    }
    return name;
  }

  Storage forScan() {
    return storage(executor.scanOptions(), executor.applyOptions());
  }

  Storage forApply() {
    return storage(executor.applyOptions(), executor.scanOptions());
  }

  /** What neither purpose declares is passed on, for the system to take or to refuse. */
  private Storage storage(Map<String, List<Option>> own, Map<String, List<Option>> other) {
    checkFile();
    if (system.isEmpty()) {
      throw wrong("system", "name one of " + String.join(", ", executor.systems()));
    }
    Storage storage = Storage.of(system);
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      String flag = parts[0].strip().replaceFirst("^--", "");
      if (!flag.matches("[\\w.-]+")) {
        // The entry is not quoted, since it may be a secret.
        throw wrong("settings", "write each as FLAG=VALUE, such as dir=d1=/mnt/disk1");
      }
      Optional<Option> option = find(own, flag);
      if (option.isPresent() || find(other, flag).isEmpty()) {
        storage =
            storage.with(
                option.map(Option::setting).orElse(flag), parts.length == 1 ? "true" : parts[1]);
      }
    }
    return storage;
  }

  private void checkFile() {
    if (garbledFile != null) {
      throw new InputException(
          garbledFile,
          "cannot be read; save it as a .config file in UTF-8 without a byte order mark,"
              + " with each value in quotes and each list on one line");
    }
  }

  private Optional<Option> find(Map<String, List<Option>> options, String flag) {
    return options.getOrDefault(system, List.of()).stream()
        .filter(option -> option.name().equals(flag) || option.setting().equals(flag))
        .findFirst();
  }

  private InputException wrong(String key, String cure) {
    return new InputException("the configuration of storage " + Display.quoted(name), key, cure);
  }
}
