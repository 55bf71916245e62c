package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.kafka.live.internal.Rooms.Arrival;
import dev.shunter.model.ShunterException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.DescribeReplicaLogDirsResult.ReplicaLogDirInfo;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.common.TopicPartitionReplica;
import org.apache.kafka.common.errors.ReplicaNotAvailableException;

/** Puts replicas into the log directories that the target names. */
final class LogDirs {
  private final Connection connection;
  private final Set<TopicPartitionReplica> moving = ConcurrentHashMap.newKeySet();

  LogDirs(Connection connection) {
    this.connection = connection;
  }

  /** Returns the directories of running brokers, by path. */
  static SortedMap<Integer, Map<String, LogDirDescription>> describe(
      Connection connection, Collection<Integer> brokers) {
    SortedMap<Integer, Map<String, LogDirDescription>> dirs = new TreeMap<>();
    connection
        .admin()
        .describeLogDirs(brokers)
        .descriptions()
        .forEach(
            (broker, answer) ->
                dirs.put(
                    broker,
                    connection.await("read the log directories of broker " + broker, answer)));
    return dirs;
  }

  /**
   * Tells brokers where to create replicas that they are about to get. Each answers that it has no
   * such replica, and remembers the wish.
   */
  void prefer(List<Arrival> arrivals) {
    alter(connection, named(arrivals));
  }

  private static Map<TopicPartitionReplica, String> named(List<Arrival> arrivals) {
    Map<TopicPartitionReplica, String> dirs = new HashMap<>();
    arrivals.forEach(it -> dirs.put(replica(it.partition(), it.broker()), it.dir()));
    dirs.values().removeIf(Replicas.ANY::equals);
    return dirs;
  }

  /** Takes over the moves that an earlier run may have started on some brokers. */
  void adopt(Partition partition, Map<Integer, String> dirs) {
    dirs.keySet().forEach(broker -> moving.add(replica(partition, broker)));
  }

  /** Moves each replica that is not in its named directory, and waits until all are. */
  void move(List<Arrival> arrivals, ReplicaLists lists) {
    Map<TopicPartitionReplica, String> wanted = named(arrivals);
    Stopwatch waited = new Stopwatch();
    Stopwatch idle = new Stopwatch();
    while (!wanted.isEmpty()) {
      Map<TopicPartitionReplica, String> toStart = new HashMap<>();
      locate(connection, wanted.keySet())
          .forEach(
              (replica, place) -> {
                String dir = wanted.getOrDefault(replica, "");
                String future = place.getFutureReplicaLogDir();
                if (future == null && dir.equals(place.getCurrentReplicaLogDir())) {
                  wanted.remove(replica);
                  moving.remove(replica);
                } else {
                  moving.add(replica);
                  if (!dir.equals(future)) {
                    toStart.put(replica, dir);
                  }
                }
              });
      if (!toStart.isEmpty()) {
        // A replica that is in no directory may be one of a topic that has been deleted.
        Set<Partition> left =
            lists
                .describe(
                    toStart.keySet().stream().map(LogDirs::partition).collect(Collectors.toSet()))
                .keySet();
        wanted.keySet().removeIf(it -> toStart.containsKey(it) && !left.contains(partition(it)));
        toStart.keySet().retainAll(wanted.keySet());
      }
      if (toStart.isEmpty()) {
        idle = new Stopwatch();
      } else if (idle.exceeds(connection.patience())) {
        throw new ShunterException(
            "a broker does not start to move " + toStart + "; look at that broker's log");
      }
      alter(connection, toStart);
      if (!wanted.isEmpty()) {
        connection.pause(waited);
      }
    }
  }

  /** Cancels the moves that are under way, by asking for the directory that each is leaving. */
  void cancel() {
    Connection ending = connection.forEnding();
    Map<TopicPartitionReplica, String> back = new HashMap<>();
    locate(ending, moving)
        .forEach(
            (replica, place) -> {
              if (place.getFutureReplicaLogDir() != null) {
                back.put(replica, place.getCurrentReplicaLogDir());
              }
            });
    alter(ending, back);
  }

  private static Map<TopicPartitionReplica, ReplicaLogDirInfo> locate(
      Connection connection, Collection<TopicPartitionReplica> replicas) {
    return connection.await(
        "find the directories of replicas",
        connection.admin().describeReplicaLogDirs(replicas).all());
  }

  private static void alter(Connection connection, Map<TopicPartitionReplica, String> dirs) {
    connection
        .admin()
        .alterReplicaLogDirs(dirs)
        .values()
        .forEach(
            (replica, answer) ->
                connection.awaitUnless(
                    ReplicaNotAvailableException.class,
                    "put %s into %s on broker %s"
                        .formatted(partition(replica), dirs.get(replica), replica.brokerId()),
                    answer));
  }

  private static Partition partition(TopicPartitionReplica replica) {
    return new Partition(replica.topic(), replica.partition());
  }

  private static TopicPartitionReplica replica(Partition partition, int broker) {
    return new TopicPartitionReplica(partition.topic(), partition.number(), broker);
  }
}
