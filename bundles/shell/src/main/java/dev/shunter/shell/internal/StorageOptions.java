package dev.shunter.shell.internal;

import dev.shunter.api.apply.Storage;
import dev.shunter.model.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a storage system and say how to reach it. */
final class StorageOptions {
  @Option(
      names = "--dir",
      paramLabel = "ID=PATH",
      description = "A disk and its directory. Repeat it for each disk.")
  List<String> directories = new ArrayList<>();

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "A broker of a live Kafka cluster, or several with commas between.")
  @Nullable String kafka;

  @Option(
      names = "--command-config",
      paramLabel = "FILE",
      description = "Properties for Kafka's admin client, such as those for TLS and SASL.")
  @Nullable String commandConfig;

  @Option(
      names = "--storage",
      paramLabel = "NAME",
      description = "Another storage system, whose add-on is installed.")
  @Nullable String system;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting for that storage system. Repeat it for each.")
  List<String> settings = new ArrayList<>();

  /** Tells whether any flag says which system is meant. */
  boolean given() {
    return kafka != null || system != null || !directories.isEmpty();
  }

  /** Returns the system that the flags name; directories unless they name another. */
  Storage storage(Invocation call) {
    if (kafka != null && (system != null || !directories.isEmpty())) {
      throw new InputException("--kafka does not go with --dir or --storage; name one system");
    }
    if (commandConfig != null && kafka == null && system == null) {
      throw new InputException("--command-config is for a cluster; add --kafka HOST:PORT");
    }
    Storage storage =
        kafka != null
            ? Storage.of(Storage.KAFKA).with(Storage.ADDRESS, kafka)
            : Storage.of(system == null ? Storage.DIRECTORIES : system);
    if (commandConfig != null) {
      storage = storage.with(Storage.COMMAND_CONFIG, commandConfig);
    }
    for (String directory : directories) {
      storage = storage.with(Storage.DIR, directory);
    }
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new InputException("--set takes NAME=VALUE");
      }
      storage = storage.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return storage.withBase(call.path(".").toAbsolutePath().normalize());
  }
}
