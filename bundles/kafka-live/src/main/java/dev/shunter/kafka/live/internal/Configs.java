package dev.shunter.kafka.live.internal;

import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.AlterConfigOp.OpType;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ConfigEntry.ConfigSource;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Reads and writes the settings that a broker or a topic has of its own, apart from defaults. */
final class Configs {
  private final Connection connection;

  Configs(Connection connection) {
    this.connection = connection;
  }

  /** Returns all settings of brokers and topics. A deleted topic is left out. */
  Map<ConfigResource, Config> describe(Collection<ConfigResource> owners) {
    var answers = connection.admin().describeConfigs(owners).values();
    Map<ConfigResource, Config> configs = new LinkedHashMap<>();
    for (ConfigResource owner : owners) {
      connection
          .awaitUnless(
              UnknownTopicOrPartitionException.class,
              "read the settings of " + new Setting.Key(owner, "").ownerName(),
              Objects.requireNonNull(answers.get(owner)))
          .ifPresent(config -> configs.put(owner, config));
    }
    return configs;
  }

  /** Returns each value, or nothing where it is not set. A deleted topic's keys are left out. */
  Map<Setting.Key, Optional<String>> read(Collection<Setting.Key> keys) {
    Map<ConfigResource, Config> configs =
        describe(keys.stream().map(Setting.Key::owner).distinct().toList());
    Map<Setting.Key, Optional<String>> values = new HashMap<>();
    for (Setting.Key key : keys) {
      Config config = configs.get(key.owner());
      if (config != null) {
        values.put(key, isOwn(key, config) ? Optional.of(value(key, config)) : Optional.empty());
      }
    }
    return values;
  }

  static boolean isOwn(Setting.Key key, Config config) {
    ConfigEntry entry = config.get(key.name());
    return entry != null
        && entry.source()
            == (key.isOfBroker()
                ? ConfigSource.DYNAMIC_BROKER_CONFIG
                : ConfigSource.DYNAMIC_TOPIC_CONFIG);
  }

  private static String value(Setting.Key key, Config config) {
    String value = config.get(key.name()).value();
    if (value == null) {
      throw new ShunterException(
          "%s hides the value of %s, so it could not be restored; leave out --throttle"
              .formatted(key.ownerName(), key.name()));
    }
    return value;
  }

  /** Sets each value, or removes the setting where there is none. */
  void write(Map<Setting.Key, Optional<String>> values) {
    alter(
        values,
        (name, value) ->
            new AlterConfigOp(
                new ConfigEntry(name, value.orElse("")),
                value.isPresent() ? OpType.SET : OpType.DELETE));
  }

  /** Appends entries to lists, or subtracts them. */
  void amend(OpType operation, Map<Setting.Key, String> entries) {
    alter(entries, (name, value) -> new AlterConfigOp(new ConfigEntry(name, value), operation));
  }

  private <T> void alter(Map<Setting.Key, T> values, BiFunction<String, T, AlterConfigOp> change) {
    Map<ConfigResource, Collection<AlterConfigOp>> request = new HashMap<>();
    values.forEach(
        (key, value) ->
            request
                .computeIfAbsent(key.owner(), owner -> new ArrayList<>())
                .add(change.apply(key.name(), value)));
    if (!request.isEmpty()) {
      connection
          .admin()
          .incrementalAlterConfigs(request)
          .values()
          .forEach(
              (owner, answer) ->
                  connection.awaitUnless(
                      UnknownTopicOrPartitionException.class,
                      "set the throttle of " + new Setting.Key(owner, "").ownerName(),
                      answer));
    }
  }
}
