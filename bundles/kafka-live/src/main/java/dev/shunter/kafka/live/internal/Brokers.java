package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** The brokers of a cluster at one moment, with their directories and the sizes of their logs. */
final class Brokers {
  /** Elastic file systems report an endless amount of space, which is no capacity. */
  private static final long LARGEST_VOLUME = 1L << 56;

  private final Map<Integer, Node> nodes = new HashMap<>();
  private final SortedMap<Integer, Map<String, LogDirDescription>> dirs;
  private final Map<Partition, Long> sizes = new HashMap<>();
  private final boolean beforeVersion4;

  /** Asks the cluster. Only from Kafka 4.0 on does it describe brokers that are not running. */
  Brokers(Cluster cluster) {
    Connection connection = cluster.connection();
    Optional<Collection<Node>> registered =
        connection.awaitUnless(
            UnsupportedVersionException.class,
            "list the brokers",
            connection
                .admin()
                .describeCluster(new DescribeClusterOptions().includeFencedBrokers(true))
                .nodes());
    beforeVersion4 = registered.isEmpty();
    registered.orElseGet(() -> cluster.brokers().values()).forEach(n -> nodes.put(n.id(), n));
    dirs =
        LogDirs.describe(
            connection, nodes.values().stream().filter(n -> !n.isFenced()).map(Node::id).toList());
    // A partition is as large as its largest replica, since the others may be lagging.
    dirs.values().stream()
        .flatMap(ofBroker -> ofBroker.values().stream())
        .flatMap(dir -> dir.replicaInfos().entrySet().stream())
        .forEach(
            log -> sizes.merge(Cluster.partition(log.getKey()), log.getValue().size(), Math::max));
  }

  Set<Integer> running() {
    return dirs.keySet();
  }

  /**
   * Tells whether the cluster ends a reassignment only when every replica that stays is in sync.
   */
  boolean waitsForAll() {
    return beforeVersion4;
  }

  Optional<String> rack(int broker) {
    return Optional.ofNullable(nodes.get(broker)).map(Node::rack);
  }

  /** Returns a broker's directories by path; none if it is not running. */
  Map<String, LogDirDescription> dirs(int broker) {
    return dirs.getOrDefault(broker, Map.of());
  }

  /** Tells whether all of a broker's directories are cordoned, so that Kafka puts it on no list. */
  boolean cordoned(int broker) {
    return !dirs(broker).isEmpty()
        && dirs(broker).values().stream().allMatch(dir -> dir.isCordoned() || dir.error() != null);
  }

  /** Returns the free bytes of the directories that take new replicas; endless if unknown. */
  static Map<String, Long> free(Map<String, LogDirDescription> dirs) {
    Map<String, Long> free = new TreeMap<>();
    dirs.forEach(
        (path, dir) -> {
          if (dir.error() == null && !dir.isCordoned()) {
            free.put(path, Math.min(LARGEST_VOLUME, dir.usableBytes().orElse(LARGEST_VOLUME)));
          }
        });
    return free;
  }

  static boolean known(long freeBytes) {
    return freeBytes < LARGEST_VOLUME;
  }

  long size(Partition partition) {
    return sizes.getOrDefault(partition, 0L);
  }

  /** Returns the directory of a replica, or {@link Replicas#ANY} if its broker does not tell. */
  String dirOf(Partition partition, int broker) {
    for (Map.Entry<String, LogDirDescription> dir : dirs(broker).entrySet()) {
      var log = dir.getValue().replicaInfos().get(Cluster.key(partition));
      if (log != null && !log.isFuture()) {
        return dir.getKey();
      }
    }
    return Replicas.ANY;
  }
}
