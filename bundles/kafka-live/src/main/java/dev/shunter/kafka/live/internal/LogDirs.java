package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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
   * Tells a broker where to create a replica that it is about to get. It answers that it has no
   * such replica, and remembers the wish.
   */
  void prefer(Partition partition, int broker, String dir) {
    if (!dir.equals(Replicas.ANY)) {
      alter(connection, Map.of(replica(partition, broker), dir));
    }
  }

  /** Moves each replica that is not in its named directory, and waits until all are. */
  void move(Map<Partition, Replicas> lists) {
    Map<TopicPartitionReplica, String> wanted = new HashMap<>();
    lists.forEach(
        (partition, list) ->
            list.withLogDir()
                .forEach(broker -> wanted.put(replica(partition, broker), list.logDir(broker))));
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
                        .formatted(
                            new Partition(replica.topic(), replica.partition()),
                            dirs.get(replica),
                            replica.brokerId()),
                    answer));
  }

  private static TopicPartitionReplica replica(Partition partition, int broker) {
    return new TopicPartitionReplica(partition.topic(), partition.number(), broker);
  }
}
