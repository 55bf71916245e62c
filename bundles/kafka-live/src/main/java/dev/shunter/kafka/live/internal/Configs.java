package dev.shunter.kafka.live.internal;

import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /** Returns each value, or nothing where it is not set. A deleted topic's keys are left out. */
  Map<Setting.Key, Optional<String>> read(Collection<Setting.Key> keys) {
    var answers =
        connection
            .admin()
            .describeConfigs(keys.stream().map(Setting.Key::owner).distinct().toList())
            .values();
    Map<Setting.Key, Optional<String>> values = new HashMap<>();
    for (Setting.Key key : keys) {
      connection
          .awaitUnless(
              UnknownTopicOrPartitionException.class,
              "read the throttle of " + key.ownerName(),
              Objects.requireNonNull(answers.get(key.owner())))
          .ifPresent(config -> values.put(key, ownValue(key, config)));
    }
    return values;
  }

  private static Optional<String> ownValue(Setting.Key key, Config config) {
    ConfigEntry entry = config.get(key.name());
    ConfigSource own =
        key.isOfBroker() ? ConfigSource.DYNAMIC_BROKER_CONFIG : ConfigSource.DYNAMIC_TOPIC_CONFIG;
    if (entry == null || entry.source() != own) {
      return Optional.empty();
    }
    if (entry.value() == null) {
      throw new ShunterException(
          "%s hides the value of %s, so it could not be restored; leave out --throttle"
              .formatted(key.ownerName(), key.name()));
    }
    return Optional.of(entry.value());
  }

  /** Sets each value, or removes the setting where there is none. */
  void write(Map<Setting.Key, Optional<String>> values) {
    Map<ConfigResource, Collection<AlterConfigOp>> request = new HashMap<>();
    values.forEach(
        (key, value) ->
            request
                .computeIfAbsent(key.owner(), owner -> new ArrayList<>())
                .add(
                    new AlterConfigOp(
                        new ConfigEntry(key.name(), value.orElse("")),
                        value.isPresent() ? OpType.SET : OpType.DELETE)));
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
