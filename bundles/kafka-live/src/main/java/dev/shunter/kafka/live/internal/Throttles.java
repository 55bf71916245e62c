package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.model.Steps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets Kafka's replication throttle for a run and restores what was there before.
 *
 * <p>Each broker has a rate, and each topic lists the replicas that the rate applies to. Every
 * change is noted in the journal before it is made, so any later run can undo it.
 */
final class Throttles {
  private static final String NOTE = "kafka.throttles";
  private static final String LEADER_RATE = "leader.replication.throttled.rate";
  private static final String FOLLOWER_RATE = "follower.replication.throttled.rate";
  private static final String LOG_DIR_RATE = "replica.alter.log.dirs.io.max.bytes.per.second";
  private static final String LEADERS = "leader.replication.throttled.replicas";
  private static final String FOLLOWERS = "follower.replication.throttled.replicas";
  private static final String ALL_REPLICAS = "*";

  /** Kafka's metadata stores a value's length in 15 bits. */
  private static final int LONGEST_VALUE = Short.MAX_VALUE;

  private final Job job;
  private final Reassignments lists;
  private final Connection connection;
  private final Map<Setting.Key, Setting> changed = new LinkedHashMap<>();

  Throttles(Job job, Reassignments lists, Connection connection) {
    this.job = job;
    this.lists = lists;
    this.connection = connection;
    job.note(NOTE).orElse("").lines().map(Setting::ofLine).forEach(it -> changed.put(it.key(), it));
  }

  /** Tells whether any setting is waiting to be restored. */
  boolean inForce() {
    return !changed.isEmpty();
  }

  /** Limits what each broker sends and receives for the copies that are left. */
  void set(long bytesPerSecond) {
    Map<Setting.Key, Set<String>> wanted = wanted(Long.toString(bytesPerSecond));
    Set<Integer> running = new Cluster(connection).brokers().keySet();
    wanted.keySet().removeIf(key -> isDown(key, running));
    Configs configs = new Configs(connection);
    Map<Setting.Key, Optional<String>> values = new HashMap<>();
    configs
        .read(wanted.keySet())
        .forEach(
            (key, present) -> {
              Set<String> entries = wanted.getOrDefault(key, Set.of());
              String value =
                  key.isOfBroker() ? String.join(",", entries) : joined(present, entries);
              if (!present.equals(Optional.of(value))) {
                Setting known = changed.getOrDefault(key, new Setting(key, present, Set.of()));
                changed.put(key, known.changed(present, value));
                values.put(key, Optional.of(value));
              }
            });
    save();
    configs.write(values);
  }

  /** Any replica may become the leader during the run, so all are listed as senders. */
  private Map<Setting.Key, Set<String>> wanted(String rate) {
    Map<Setting.Key, Set<String>> wanted = new HashMap<>();
    Steps copies = job.plan().schedule().copies();
    for (int copy = 0; copy < copies.count(); copy++) {
      int item = copies.item(copy);
      if (job.pending(item)) {
        int receiver = lists.broker(copies.disk(copy));
        list(wanted, FOLLOWERS, item, receiver);
        wanted.put(Setting.Key.ofBroker(receiver, FOLLOWER_RATE), Set.of(rate));
        Set<Integer> senders = new LinkedHashSet<>(lists.before(item).brokers());
        senders.add(receiver);
        for (int sender : senders) {
          list(wanted, LEADERS, item, sender);
          wanted.put(Setting.Key.ofBroker(sender, LEADER_RATE), Set.of(rate));
        }
      }
    }
    IntStream.range(0, job.plan().problem().itemCount())
        .filter(job::pending)
        .boxed()
        .flatMap(item -> lists.after(item).withLogDir().stream())
        .forEach(broker -> wanted.put(Setting.Key.ofBroker(broker, LOG_DIR_RATE), Set.of(rate)));
    return wanted;
  }

  private void list(Map<Setting.Key, Set<String>> wanted, String name, int item, int broker) {
    wanted
        .computeIfAbsent(
            Setting.Key.ofTopic(lists.partition(item).topic(), name), key -> new LinkedHashSet<>())
        .add(lists.partition(item).number() + ":" + broker);
  }

  /** Adds replicas to a topic's list, which may already cover all or grow too long to store. */
  static String joined(Optional<String> present, Set<String> replicas) {
    Set<String> all = Setting.entries(present.orElse(""));
    all.addAll(replicas);
    String value = String.join(",", all);
    return all.contains(ALL_REPLICAS) || value.length() > LONGEST_VALUE ? ALL_REPLICAS : value;
  }

  /** Undoes the changes of all runs, even if this one is cancelled. */
  void restore() {
    if (!inForce()) {
      return;
    }
    Connection ending = connection.forEnding();
    Set<Integer> running = new Cluster(ending).brokers().keySet();
    // Topics come first: without their lists a rate limits nothing, should a broker not answer.
    restore(ending, changed.values().stream().filter(it -> !it.key().isOfBroker()).toList());
    restore(ending, changed.values().stream().filter(it -> !isDown(it.key(), running)).toList());
    for (Setting left : changed.values()) {
      job.monitor()
          .warn(
              "%s is not running and keeps its throttle; if it returns, %s with kafka-configs"
                  .formatted(
                      left.key().ownerName(),
                      left.before()
                          .map(value -> "set " + left.key().name() + "=" + value)
                          .orElse("delete " + left.key().name())));
    }
  }

  /**
   * A setting that looks untouched is written all the same, because the broker that described it
   * may not have heard of the change yet.
   */
  private void restore(Connection ending, List<Setting> settings) {
    Configs configs = new Configs(ending);
    Map<Setting.Key, Optional<String>> values =
        configs.read(settings.stream().map(Setting::key).toList());
    for (Setting setting : settings) {
      values.computeIfPresent(setting.key(), (key, present) -> setting.undone(present));
    }
    configs.write(values);
    settings.forEach(setting -> changed.remove(setting.key()));
    save();
  }

  private static boolean isDown(Setting.Key key, Set<Integer> running) {
    return key.isOfBroker() && !running.contains(Integer.valueOf(key.owner().name()));
  }

  private void save() {
    job.note(
        NOTE, changed.values().stream().map(Setting::toLine).collect(Collectors.joining("\n")));
  }
}
