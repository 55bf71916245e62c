package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.apache.kafka.clients.admin.PartitionReassignment;

/**
 * Changes the replica lists of this run's partitions, and nobody else's reassignments.
 *
 * <p>Kafka takes whole lists, and a broker may describe a list as it was a moment ago. A change
 * built on such a description could drop a replica that was just added. So this class remembers
 * which replicas each partition should have, and passes on only descriptions that agree. A
 * difference that lasts is someone else's doing, and stops the run.
 */
final class ReplicaLists {
  /** What to do when the cluster no longer fits the plan. */
  static final String PLAN_AGAIN = "scan again, and apply with a new --journal";

  private static final Duration LONGEST_LAG = Duration.ofSeconds(15);

  private final Cluster cluster;
  private final Map<Partition, Set<Integer>> expected = new ConcurrentHashMap<>();
  private final Set<Partition> started = ConcurrentHashMap.newKeySet();

  ReplicaLists(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Records the replicas that a partition has at the start. */
  void expect(Partition partition, List<Integer> replicas) {
    expected.put(partition, Set.copyOf(replicas));
  }

  /** Takes over a reassignment that an earlier run started. */
  void adopt(Partition partition, List<Integer> goal) {
    expect(partition, goal);
    started.add(partition);
  }

  /** Tells whether a reassignment of this run or an earlier one may be under way. */
  boolean anyStarted() {
    return !started.isEmpty();
  }

  /**
   * Starts reassignments of partitions that {@link #await} has just described. The answer is waited
   * for even if the run is cancelled, so that {@link #cancel} cannot overtake the request.
   */
  void change(Map<Partition, List<Integer>> lists) {
    lists.forEach(this::adopt);
    new Cluster(cluster.connection().slowToCancel()).reassign(lists);
  }

  /** Waits until partitions have their expected replicas and are not being reassigned. */
  Map<Partition, PartitionState> await(
      Collection<Partition> partitions, BiConsumer<Partition, PartitionState> underWay) {
    return await(partitions, (partition, state) -> true, underWay);
  }

  /**
   * Waits until partitions have their expected replicas, are not being reassigned, and are ready.
   *
   * @param ready tests a partition that has its replicas; it throws to give up
   * @param underWay hears of a partition that this run is still reassigning; it throws to give up
   */
  Map<Partition, PartitionState> await(
      Collection<Partition> partitions,
      BiPredicate<Partition, PartitionState> ready,
      BiConsumer<Partition, PartitionState> underWay) {
    Stopwatch waited = new Stopwatch();
    Map<Partition, Stopwatch> differing = new HashMap<>();
    while (true) {
      Map<Partition, PartitionReassignment> running = cluster.reassignments(partitions);
      Map<Partition, PartitionState> states = cluster.describe(partitions);
      boolean all = true;
      for (Partition partition : partitions) {
        PartitionReassignment reassignment = running.get(partition);
        PartitionState state = states.get(partition);
        if (reassignment != null && !isOurs(partition, reassignment)) {
          throw foreign(partition, reassignment);
        }
        if (state == null || (reassignment == null && !isExpected(partition, state.replicas()))) {
          Stopwatch lag = differing.computeIfAbsent(partition, key -> new Stopwatch());
          if (lag.exceeds(LONGEST_LAG) || lag.exceeds(cluster.connection().patience())) {
            throw state == null ? missing(partition) : changed(partition, state);
          }
          all = false;
          continue;
        }
        differing.remove(partition);
        if (reassignment == null) {
          started.remove(partition);
          all &= ready.test(partition, state);
        } else {
          underWay.accept(partition, state);
          all = false;
        }
      }
      if (all) {
        states.keySet().retainAll(Set.copyOf(partitions));
        return states;
      }
      cluster.connection().pause(waited);
    }
  }

  /** Cancels this run's reassignments, which puts back the lists that they started from. */
  void cancel() {
    if (anyStarted()) {
      Cluster ending = new Cluster(cluster.connection().forEnding());
      Map<Partition, PartitionReassignment> ours = new HashMap<>(ending.reassignments());
      ours.entrySet().removeIf(entry -> !isOurs(entry.getKey(), entry.getValue()));
      ending.cancel(List.copyOf(ours.keySet()));
      ours.forEach(
          (partition, reassignment) -> {
            List<Integer> before = new ArrayList<>(reassignment.replicas());
            before.removeAll(reassignment.addingReplicas());
            expect(partition, before);
          });
    }
  }

  private boolean isOurs(Partition partition, PartitionReassignment reassignment) {
    return started.contains(partition) && isExpected(partition, Cluster.goal(reassignment));
  }

  private boolean isExpected(Partition partition, List<Integer> replicas) {
    return Set.copyOf(replicas).equals(expected.get(partition));
  }

  static ShunterException foreign(Partition partition, PartitionReassignment reassignment) {
    return new ShunterException(
        "someone else is reassigning %s to brokers %s, and that is left alone; when it has ended, %s"
            .formatted(partition, Replicas.text(Cluster.goal(reassignment)), PLAN_AGAIN));
  }

  static ShunterException missing(Partition partition) {
    return new ShunterException("the cluster has no partition " + partition + "; " + PLAN_AGAIN);
  }

  private ShunterException changed(Partition partition, PartitionState state) {
    List<Integer> wanted = expected.getOrDefault(partition, Set.of()).stream().sorted().toList();
    return new ShunterException(
        ("%s is on brokers %s, not on %s, so someone else has changed it; if they only cancelled"
                + " its copy, run this again, or else %s")
            .formatted(
                partition, Replicas.text(state.replicas()), Replicas.text(wanted), PLAN_AGAIN));
  }
}
