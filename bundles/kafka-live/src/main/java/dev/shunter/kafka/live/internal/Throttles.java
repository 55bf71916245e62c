package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.model.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AlterConfigOp.OpType;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;

/**
 * Sets Kafka's replication throttle for a run and restores what was there before.
 *
 * <p>Each broker has a rate, and each topic lists the replicas that the rate applies to. All
 * traffic of a listed replica counts against the rate, even that of followers in sync, so a
 * partition is listed only while it is being copied. Every change that a run may make is noted in
 * the journal before it makes the first, so any later run can undo it.
 */
final class Throttles {
  private static final String NOTE = "kafka.throttles";
  private static final String LEADER_RATE = "leader.replication.throttled.rate";
  private static final String FOLLOWER_RATE = "follower.replication.throttled.rate";
  private static final String LOG_DIR_RATE = "replica.alter.log.dirs.io.max.bytes.per.second";
  private static final String LEADERS = "leader.replication.throttled.replicas";
  private static final String FOLLOWERS = "follower.replication.throttled.replicas";
  private static final String ALL_REPLICAS = "*";

  /**
   * The brokers that may send a partition, since any in sync may come to lead, and its receivers.
   */
  record Ends(List<Integer> senders, List<Integer> receivers) {
    static Ends of(PartitionState state, List<Integer> goal) {
      return new Ends(
          state.inSync(), goal.stream().filter(id -> !state.inSync().contains(id)).toList());
    }
  }

  private final Job job;
  private final Reassignments lists;
  private final Connection connection;

  /** It changes only while no step is in progress. */
  private final Map<Setting.Key, Setting> changed = new LinkedHashMap<>();

  /** Every broker that may be listed for each partition that is still to be copied. */
  private final Map<Partition, Ends> possible = new HashMap<>();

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

  /** Describes the throttle settings among some, other than those of this journal's runs. */
  List<String> others(Map<ConfigResource, Config> configs) {
    List<String> found = new ArrayList<>();
    configs.forEach(
        (owner, config) -> {
          for (String name :
              List.of(LEADER_RATE, FOLLOWER_RATE, LOG_DIR_RATE, LEADERS, FOLLOWERS)) {
            Setting.Key key = new Setting.Key(owner, name);
            if (!changed.containsKey(key)
                && Configs.isOwn(key, config)
                && !"".equals(config.get(name).value())) {
              found.add(name + " of " + key.ownerName());
            }
          }
        });
    return found;
  }

  /** Limits what brokers send and receive as the job says, for the copies that will be listed. */
  void set() {
    Map<Integer, Set<String>> throttled = new HashMap<>();
    for (int disk = 0; disk < job.plan().problem().diskCount(); disk++) {
      int broker = lists.broker(disk);
      job.throttle(disk).ifPresent(rate -> throttled.put(broker, Set.of(Long.toString(rate))));
    }
    if (throttled.isEmpty()) {
      restore();
      return;
    }
    Map<Setting.Key, Set<String>> wanted = wanted(throttled);
    Set<Integer> running = new Cluster(connection).brokers().keySet();
    wanted.keySet().removeIf(key -> isDown(key, running));
    Configs configs = new Configs(connection);
    Map<Setting.Key, Optional<String>> rates = new HashMap<>();
    configs
        .read(wanted.keySet())
        .forEach(
            (key, present) -> {
              String value = String.join(",", wanted.getOrDefault(key, Set.of()));
              if (!present.equals(Optional.of(key.isOfBroker() ? value : ALL_REPLICAS))) {
                Setting known = changed.getOrDefault(key, new Setting(key, present, Set.of()));
                changed.put(key, known.changed(present, value));
                if (key.isOfBroker()) {
                  rates.put(key, Optional.of(value));
                }
              }
            });
    save();
    configs.write(rates);
  }

  private Map<Setting.Key, Set<String>> wanted(Map<Integer, Set<String>> rates) {
    Map<Integer, List<Integer>> receivers = new TreeMap<>();
    Steps copies = job.plan().schedule().copies();
    for (int copy = 0; copy < copies.count(); copy++) {
      if (job.pending(copies.item(copy))) {
        receivers
            .computeIfAbsent(copies.item(copy), none -> new ArrayList<>())
            .add(lists.broker(copies.disk(copy)));
      }
    }
    receivers.forEach(
        (item, to) -> {
          List<Integer> all =
              Stream.concat(lists.before(item).brokers().stream(), to.stream()).toList();
          possible.put(lists.partition(item), new Ends(all, to));
        });
    Map<Setting.Key, Set<String>> wanted = entries(possible);
    // A broker without a throttle may still have that of an earlier run.
    BiConsumer<Integer, String> limit =
        (id, name) -> {
          Setting.Key key = Setting.Key.ofBroker(id, name);
          if (rates.containsKey(id) || changed.containsKey(key)) {
            wanted.put(key, rates.getOrDefault(id, Set.of(Long.toString(Long.MAX_VALUE))));
          }
        };
    for (Ends ends : possible.values()) {
      ends.senders().forEach(id -> limit.accept(id, LEADER_RATE));
      ends.receivers().forEach(id -> limit.accept(id, FOLLOWER_RATE));
    }
    IntStream.range(0, job.plan().problem().itemCount())
        .filter(job::pending)
        .boxed()
        .flatMap(item -> lists.newLogDirs(item).keySet().stream())
        .forEach(broker -> limit.accept(broker, LOG_DIR_RATE));
    return wanted;
  }

  private static Map<Setting.Key, Set<String>> entries(Map<Partition, Ends> moving) {
    Map<Setting.Key, Set<String>> entries = new HashMap<>();
    moving.forEach(
        (partition, ends) ->
            Map.of(LEADERS, ends.senders(), FOLLOWERS, ends.receivers())
                .forEach(
                    (name, brokers) -> {
                      Set<String> list =
                          entries.computeIfAbsent(
                              Setting.Key.ofTopic(partition.topic(), name), key -> new TreeSet<>());
                      brokers.forEach(broker -> list.add(partition.number() + ":" + broker));
                    }));
    return entries;
  }

  /** Throttles the copies of partitions, if the run has a throttle. */
  void list(Map<Partition, Ends> moving) {
    amend(OpType.APPEND, moving);
  }

  /** Takes partitions off the lists, whichever run has put them there. */
  void unlist(Set<Partition> partitions) {
    amend(OpType.SUBTRACT, possible(partitions));
  }

  /** Returns every broker that may be listed for some partitions. */
  Map<Partition, Ends> possible(Set<Partition> partitions) {
    return partitions.stream()
        .filter(possible::containsKey)
        .collect(Collectors.toMap(partition -> partition, possible::get));
  }

  /** The controller changes a list in one step, so copies and operators do not undo each other. */
  private void amend(OpType operation, Map<Partition, Ends> moving) {
    Map<Setting.Key, String> amendments = new HashMap<>();
    entries(moving)
        .forEach(
            (key, entries) -> {
              Setting setting = changed.get(key);
              entries.retainAll(setting == null ? Set.of() : setting.ours());
              if (!entries.isEmpty()) {
                amendments.put(key, String.join(",", entries));
              }
            });
    new Configs(connection.slowToCancel()).amend(operation, amendments);
  }

  /** Undoes the changes of all runs on this journal, even if this one is cancelled. */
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
    List<String> replaced = new ArrayList<>();
    for (Setting setting : settings) {
      values.computeIfPresent(setting.key(), (key, present) -> setting.undone(present));
      Optional<String> value = values.getOrDefault(setting.key(), Optional.empty());
      if (setting.key().isOfBroker() && value.isPresent() && !value.equals(setting.before())) {
        replaced.add(setting.key().ownerName());
      }
    }
    configs.write(values);
    settings.forEach(setting -> changed.remove(setting.key()));
    if (!job.aborting()) {
      save();
    } else if (!replaced.isEmpty()) {
      // The note stays whole, because a killed run that replaced this one's rate will put it back.
      job.monitor()
          .warn(
              "someone else has changed the throttle of "
                  + Display.some(new TreeSet<>(replaced))
                  + ", so it stays; if that was another run, end it and then repeat this --abort");
    }
  }

  private static boolean isDown(Setting.Key key, Set<Integer> running) {
    return key.isOfBroker() && !running.contains(Integer.valueOf(key.owner().name()));
  }

  private void save() {
    job.note(
        NOTE, changed.values().stream().map(Setting::toLine).collect(Collectors.joining("\n")));
  }
}
