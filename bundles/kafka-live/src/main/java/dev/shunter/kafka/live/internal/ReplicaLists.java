package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.PartitionReassignment;

/**
 * Changes the replica lists of this run's partitions, and nobody else's reassignments.
 *
 * <p>Kafka takes whole lists, and a broker may describe a list as it was a moment ago. A change
 * built on such a description could drop a replica that was just added. So this class remembers
 * which replicas each partition should have, and passes on only descriptions that agree. A
 * difference that lasts is someone else's doing, and stops the run. A partition whose topic has
 * been deleted is passed over.
 */
final class ReplicaLists {
  /** What to do when the cluster no longer fits the plan. */
  static final String PLAN_AGAIN = "scan again, and apply with a new --journal";

  private static final Duration LONGEST_LAG = Duration.ofSeconds(15);

  /** While reassignments run, the partitions are described no more often than this. */
  private static final Duration GLANCE = Duration.ofSeconds(1);

  private final Cluster cluster;
  private final Monitor monitor;
  private final Map<Partition, List<Integer>> expected = new ConcurrentHashMap<>();

  /** For each reassignment that may be under way, the list that it started from. */
  private final Map<Partition, List<Integer>> started = new ConcurrentHashMap<>();

  private final Set<String> deleted = ConcurrentHashMap.newKeySet();

  ReplicaLists(Cluster cluster, Monitor monitor) {
    this.cluster = cluster;
    this.monitor = monitor;
  }

  /** Records the replicas that a partition has at the start. Any other is passed over. */
  void expect(Partition partition, List<Integer> replicas) {
    expected.put(partition, List.copyOf(replicas));
  }

  /** Takes over a reassignment that an earlier run started. */
  void adopt(Partition partition, List<Integer> origin, List<Integer> goal) {
    expect(partition, goal);
    started.putIfAbsent(partition, origin);
  }

  /** Returns the replicas that a partition has, or is being reassigned to; none if passed over. */
  List<Integer> goal(Partition partition) {
    return expected.getOrDefault(partition, List.of());
  }

  /** Returns the partitions whose reassignment by this run or an earlier one may be under way. */
  Set<Partition> started() {
    return started.keySet();
  }

  /**
   * Passes over the partitions that a description lacks because their topic is gone.
   *
   * @param states all partitions of those partitions' topics
   */
  void noteDeleted(Collection<Partition> partitions, Map<Partition, PartitionState> states) {
    Set<String> topics = states.keySet().stream().map(Partition::topic).collect(Collectors.toSet());
    for (Partition partition : partitions) {
      if (!topics.contains(partition.topic())) {
        expected.remove(partition);
        started.remove(partition);
        if (deleted.add(partition.topic())) {
          monitor.warn("the cluster has no topic " + partition.topic() + ", so it is passed over");
        }
      }
    }
  }

  boolean isDeleted(Partition partition) {
    return deleted.contains(partition.topic());
  }

  /**
   * Starts reassignments of partitions that have just been described. The answer is waited for even
   * if the run is cancelled, so that {@link #cancel} cannot overtake the request.
   */
  void change(Map<Partition, List<Integer>> lists) {
    Map<Partition, List<Integer>> different = new HashMap<>(lists);
    different.entrySet().removeIf(list -> goal(list.getKey()).equals(list.getValue()));
    monitor.checkCancelled();
    different.forEach((partition, list) -> adopt(partition, goal(partition), list));
    new Cluster(cluster.connection().slowToCancel()).reassign(different);
  }

  /** Describes partitions that have their expected replicas, or that this run is reassigning. */
  Map<Partition, PartitionState> describe(Collection<Partition> partitions) {
    return await(partitions, (partition, state, underWay) -> true);
  }

  /** Judges one partition, and throws to give up. */
  interface Test {
    boolean passes(Partition partition, PartitionState state, boolean underWay);
  }

  /** Waits until {@link #describe} would answer, and each partition passes a test. */
  Map<Partition, PartitionState> await(Collection<Partition> all, Test test) {
    Stopwatch waited = new Stopwatch();
    Map<Partition, Stopwatch> differing = new HashMap<>();
    List<Partition> partitions = new ArrayList<>(all);
    while (true) {
      partitions.removeIf(partition -> !expected.containsKey(partition));
      if (partitions.isEmpty()) {
        return Map.of();
      }
      Map<Partition, PartitionReassignment> running = cluster.reassignments(partitions);
      Map<Partition, PartitionState> states = cluster.describe(partitions);
      noteDeleted(partitions, states);
      boolean passed = true;
      for (Partition partition : partitions) {
        PartitionReassignment reassignment = running.get(partition);
        PartitionState state = states.get(partition);
        if (isDeleted(partition)) {
          continue;
        }
        if (reassignment != null && !isOurs(partition, reassignment)) {
          throw foreign(partition, reassignment);
        }
        if (state == null || (reassignment == null && !isExpected(partition, state.replicas()))) {
          Stopwatch lag = differing.computeIfAbsent(partition, key -> new Stopwatch());
          if (lag.exceeds(LONGEST_LAG) || lag.exceeds(cluster.connection().patience())) {
            throw state == null ? missing(partition) : changed(partition, state);
          }
          passed = false;
          continue;
        }
        differing.remove(partition);
        if (reassignment == null) {
          started.remove(partition);
          expect(partition, state.replicas());
        }
        passed &= test.passes(partition, state, reassignment != null);
      }
      if (passed) {
        states.keySet().retainAll(Set.copyOf(partitions));
        return states;
      }
      pause(running.keySet(), waited);
    }
  }

  /** The controller's list of reassignments costs far less than describing whole topics. */
  private void pause(Set<Partition> running, Stopwatch waited) {
    Stopwatch glance = new Stopwatch();
    do {
      cluster.connection().pause(waited);
    } while (!running.isEmpty()
        && !glance.exceeds(GLANCE)
        && !cluster.reassignments(running).isEmpty());
  }

  /**
   * Cancels this run's reassignments. That puts back the replicas that they started from, but not
   * their order, and with it the preferred leader, so the order is put back as well.
   */
  void cancel() {
    if (started.isEmpty()) {
      return;
    }
    Cluster ending = new Cluster(cluster.connection().forEnding());
    Map<Partition, PartitionReassignment> ours = new HashMap<>(ending.reassignments());
    ours.entrySet().removeIf(entry -> !isOurs(entry.getKey(), entry.getValue()));
    Map<Partition, List<Integer>> reordered = new HashMap<>();
    for (Partition partition : ending.cancel(List.copyOf(ours.keySet()))) {
      List<Integer> left = Cluster.origin(Objects.requireNonNull(ours.get(partition)));
      List<Integer> origin = Objects.requireNonNull(started.remove(partition));
      expect(partition, left);
      if (!origin.equals(left) && isExpected(partition, origin)) {
        reordered.put(partition, origin);
      }
    }
    try {
      ending.reassign(reordered);
    } catch (ShunterException refused) {
      monitor.warn(refused.getMessage() + "; its replicas stay in another order");
    }
  }

  private boolean isOurs(Partition partition, PartitionReassignment reassignment) {
    return started.containsKey(partition) && isExpected(partition, Cluster.goal(reassignment));
  }

  private boolean isExpected(Partition partition, List<Integer> replicas) {
    return Set.copyOf(replicas).equals(Set.copyOf(goal(partition)));
  }

  static ShunterException foreign(Partition partition, PartitionReassignment reassignment) {
    return new ShunterException(
        ("someone else is reassigning %s to brokers %s, and that is left alone; if a killed run began"
                + " it, resume that or give it up with --abort; otherwise wait for its end, %s")
            .formatted(partition, Replicas.text(Cluster.goal(reassignment)), PLAN_AGAIN));
  }

  static ShunterException missing(Partition partition) {
    return new ShunterException("the cluster has no partition " + partition + "; " + PLAN_AGAIN);
  }

  private ShunterException changed(Partition partition, PartitionState state) {
    return new ShunterException(
        ("%s is on brokers %s, not on %s, so someone else has changed it; if they only cancelled"
                + " its copy, run this again, or else %s")
            .formatted(
                partition,
                Replicas.text(state.replicas()),
                Replicas.text(goal(partition)),
                PLAN_AGAIN));
  }
}
