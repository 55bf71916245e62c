package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Disk.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Tells the state of brokers from their replicas, for listings that do not say which are running.
 */
final class Symptoms {
  /** One replica that lags says little about its broker. */
  private static final int TELLING = 2;

  private final Set<Integer> inSync = new HashSet<>();
  private final Set<Integer> offline = new TreeSet<>();
  private final Map<Integer, Integer> lagging = new TreeMap<>();

  /**
   * Takes the replicas of a partition that should be in sync, those that are, and those offline.
   */
  void add(List<Integer> expected, Collection<Integer> good, List<Integer> gone) {
    inSync.addAll(good);
    offline.addAll(gone);
    expected.stream()
        .filter(broker -> !good.contains(broker))
        .forEach(broker -> lagging.merge(broker, 1, Integer::sum));
  }

  /** A broker with both offline and good replicas is running, but has lost a directory. */
  void mark(Assignment assignment, Document document) {
    List<Integer> closed = new ArrayList<>(offline.stream().filter(inSync::contains).toList());
    lagging.forEach(
        (broker, replicas) -> {
          if (replicas >= TELLING && !inSync.contains(broker) && !offline.contains(broker)) {
            closed.add(broker);
          }
        });
    offline.forEach(broker -> assignment.broker(broker).state(State.DOWN));
    closed.forEach(broker -> assignment.broker(broker).state(State.CLOSED));
    if (!closed.isEmpty()) {
      document.warn(
          "brokers with replicas that are offline, or with none in sync, are given nothing new"
              + " unless --disks says that their state is up: "
              + Replicas.text(closed));
    }
  }
}
