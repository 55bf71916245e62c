package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.clients.admin.ReplicaInfo;

/**
 * Tells how much of a new replica has arrived. A broker lists all its replicas at once, so its
 * answer is shared by all copies and renewed in the background; no copy ever waits for it.
 */
final class Arrivals {
  private static final Duration FRESH = Duration.ofSeconds(2);

  private final Admin admin;
  private final Map<Integer, Receiver> receivers = new ConcurrentHashMap<>();

  Arrivals(Connection connection) {
    admin = connection.admin();
  }

  /** Returns the last known size of a replica, or 0. */
  long bytes(Partition partition, int broker) {
    return receivers.computeIfAbsent(broker, Receiver::new).dirs().values().stream()
        .map(dir -> dir.replicaInfos().get(Cluster.key(partition)))
        .filter(Objects::nonNull)
        .mapToLong(ReplicaInfo::size)
        .max()
        .orElse(0);
  }

  private final class Receiver {
    private final int broker;
    private Map<String, LogDirDescription> dirs = Map.of();
    private Stopwatch age = new Stopwatch();
    private boolean asking;

    Receiver(int broker) {
      this.broker = broker;
    }

    synchronized Map<String, LogDirDescription> dirs() {
      if (!asking && age.exceeds(FRESH)) {
        asking = true;
        var unused =
            admin
                .describeLogDirs(List.of(broker))
                .allDescriptions()
                .whenComplete((answer, fault) -> take(fault == null ? answer : Map.of()));
      }
      return dirs;
    }

    private synchronized void take(Map<Integer, Map<String, LogDirDescription>> answer) {
      dirs = answer.getOrDefault(broker, dirs);
      age = new Stopwatch();
      asking = false;
    }
  }
}
