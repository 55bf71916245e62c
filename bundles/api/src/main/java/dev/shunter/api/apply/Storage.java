package dev.shunter.api.apply;

import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Names a storage system and says how to reach it. Immutable, and never put in a journal. */
public final class Storage {
  /** The system whose disks are directories. */
  public static final String DIRECTORIES = "directories";

  /** The name of the stock system for Kafka, for callers. Nothing in the core depends on it. */
  public static final String KAFKA = "kafka";

  /** The setting that gives a disk's directory as ID=PATH, once for each disk. */
  public static final String DIR = "dir";

  /** The setting that gives a cluster's address, such as HOST:PORT. */
  public static final String ADDRESS = "address";

  /** The setting that names a file of client properties, such as those for TLS and SASL. */
  public static final String COMMAND_CONFIG = "command-config";

  private final String system;
  private final Path base;
  private final Map<String, List<String>> settings;

  private Storage(String system, Path base, Map<String, List<String>> settings) {
    this.system = system;
    this.base = base;
    this.settings = settings;
  }

  /** Returns a system without settings, whose relative paths start at the working directory. */
  public static Storage of(String system) {
    return new Storage(system, Path.of("").toAbsolutePath(), Map.of());
  }

  /** Returns this with one more value for a setting. */
  public Storage with(String setting, String value) {
    List<String> values = new ArrayList<>(values(setting));
    values.add(value);
    Map<String, List<String>> more = new LinkedHashMap<>(settings);
    more.put(setting, List.copyOf(values));
    return new Storage(system, base, more);
  }

  /** Returns this with another directory for relative paths to start at. */
  public Storage withBase(Path directory) {
    return new Storage(system, directory.toAbsolutePath(), settings);
  }

  /** Returns the name of the system, as in {@link ShunterStorage#name}. */
  public String system() {
    return system;
  }

  /** Returns the absolute directory that relative paths in settings and layouts start at. */
  public Path base() {
    return base;
  }

  /** Returns the names of the settings that have a value, in the order given. */
  public List<String> settings() {
    return List.copyOf(settings.keySet());
  }

  /** Returns all values of a setting, in the order given. */
  public List<String> values(String setting) {
    return settings.getOrDefault(setting, List.of());
  }

  /**
   * Returns the value of a setting that takes only one.
   *
   * @throws InputException if it has several
   */
  public Optional<String> value(String setting) {
    if (values(setting).size() > 1) {
      throw new InputException(system + " takes the setting " + setting + " only once");
    }
    return values(setting).stream().findFirst();
  }

  /**
   * Returns a setting that is true or false, and false if it is not given.
   *
   * @throws InputException if it is anything else
   */
  public boolean toggle(String setting) {
    String value = value(setting).orElse("false");
    if (!value.matches("true|false")) {
      throw new InputException(setting + " is true or false, and not '" + value + "'");
    }
    return value.equals("true");
  }

  /** Makes sure, as {@link #allowOnly} does, that each setting belongs to one of some options. */
  public void allowOptions(List<Option> options) {
    allowOnly(options.stream().map(Option::setting).collect(Collectors.toSet()));
  }

  /**
   * Makes sure that no setting is silently ignored.
   *
   * @throws InputException if there is a setting other than those named
   */
  public void allowOnly(Set<String> known) {
    for (String setting : settings.keySet()) {
      if (!known.contains(setting)) {
        throw new InputException(system + " has no use for " + setting + "; leave it out");
      }
    }
  }
}
