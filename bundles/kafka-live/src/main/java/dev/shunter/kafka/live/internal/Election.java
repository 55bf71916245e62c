package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.kafka.common.ElectionType;
import org.apache.kafka.common.errors.ElectionNotNeededException;

/**
 * Makes the first replica of partitions their leader. Each new leader makes clients look it up
 * again, so a few partitions change hands at a time.
 */
final class Election {
  private static final int BATCH = 25;
  private static final Duration LAG = Duration.ofSeconds(5);

  private Election() {}

  static void hold(List<Partition> partitions, Cluster cluster, Monitor monitor) {
    Connection connection = cluster.connection();
    List<Partition> refused = new ArrayList<>();
    for (int from = 0; from < partitions.size(); from += BATCH) {
      monitor.checkCancelled();
      monitor.progress("Electing leaders", (double) from / partitions.size());
      List<Partition> batch = partitions.subList(from, Math.min(partitions.size(), from + BATCH));
      Set<Partition> elected = new HashSet<>();
      var keys = batch.stream().map(Cluster::key).collect(Collectors.toSet());
      connection
          .await(
              "elect leaders",
              connection.admin().electLeaders(ElectionType.PREFERRED, keys).partitions())
          .forEach(
              (key, fault) -> {
                if (fault.isEmpty()) {
                  elected.add(Cluster.partition(key));
                } else if (!(fault.get() instanceof ElectionNotNeededException)) {
                  refused.add(Cluster.partition(key));
                }
              });
      awaitLeaders(elected, cluster);
    }
    if (!refused.isEmpty()) {
      monitor.warn(
          "the first replica cannot lead "
              + Display.some(new TreeSet<>(refused))
              + "; once it is in sync, elect it with kafka-leader-election");
    }
  }

  private static void awaitLeaders(Set<Partition> elected, Cluster cluster) {
    Stopwatch waited = new Stopwatch();
    while (!elected.isEmpty() && !waited.exceeds(LAG)) {
      cluster.connection().pause(waited);
      Map<Partition, PartitionState> states = cluster.describe(elected);
      elected.removeIf(
          partition -> {
            PartitionState state = states.get(partition);
            return state == null || state.leader().equals(Optional.of(state.replicas().get(0)));
          });
    }
  }
}
