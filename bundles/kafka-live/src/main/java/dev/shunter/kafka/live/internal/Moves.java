package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * Carries out steps as reassignments: a copy adds one replica, and a delete removes one. Each works
 * out its list from the cluster, so repeating it does no harm, and none depends on who the leader
 * is.
 */
final class Moves {
  private static final Duration NOTICEABLE = Duration.ofSeconds(2);

  private final Job job;
  private final Problem problem;
  private final Reassignments lists;
  private final Connection connection;
  private final ReplicaLists replicaLists;
  private final LogDirs logDirs;
  private final Arrivals arrivals;
  private final Set<Integer> delayed = ConcurrentHashMap.newKeySet();

  Moves(
      Job job,
      Reassignments lists,
      Connection connection,
      ReplicaLists replicaLists,
      LogDirs logDirs) {
    this.job = job;
    this.lists = lists;
    this.connection = connection;
    this.replicaLists = replicaLists;
    this.logDirs = logDirs;
    problem = job.plan().problem();
    arrivals = new Arrivals(connection);
  }

  /** Adds a replica, and waits until it is in sync. */
  void copy(Step step) {
    Partition partition = lists.partition(step.item());
    int receiver = lists.broker(step.disk());
    CopyWatch watch = new CopyWatch(partition, receiver, connection.patience(), job.monitor());
    BiConsumer<Partition, PartitionState> follow =
        (same, state) -> {
          long bytes = arrivals.bytes(partition, receiver);
          long size = problem.size(step.item());
          // A partition may have outgrown its size, and a size of 1 stands for none.
          step.progress(size > 1 ? Math.min(bytes, size) : 0);
          watch.observe(state, bytes);
        };
    Map<Partition, PartitionState> states = replicaLists.await(List.of(partition), follow);
    List<Integer> replicas = new ArrayList<>(stateOf(partition, states).replicas());
    if (!replicas.contains(receiver)) {
      replicas.add(receiver);
      logDirs.prefer(partition, receiver, lists.after(step.item()).logDir(receiver));
    }
    change(Map.of(partition, arranged(step.item(), replicas)), states);
    replicaLists.await(
        List.of(partition),
        (same, state) -> {
          follow.accept(partition, state);
          return state.inSync().contains(receiver);
        },
        follow);
  }

  /** Removes replicas, each only while all that remain are in sync and enough. */
  void delete(List<Step> steps) {
    Map<Partition, Step> byPartition = byPartition(steps);
    Stopwatch waited = new Stopwatch();
    Map<Partition, PartitionState> states =
        replicaLists.await(
            byPartition.keySet(),
            (partition, state) ->
                mayDelete(Objects.requireNonNull(byPartition.get(partition)), state, waited),
            pendingDrop(waited));
    Map<Partition, List<Integer>> wanted = new HashMap<>();
    byPartition.forEach(
        (partition, step) ->
            wanted.put(partition, arranged(step.item(), rest(step, stateOf(partition, states)))));
    change(wanted, states);
    replicaLists.await(wanted.keySet(), pendingDrop(new Stopwatch()));
  }

  private boolean mayDelete(Step step, PartitionState state, Stopwatch waited) {
    List<Integer> rest = rest(step, state);
    int needed = Math.max(rest.size(), problem.safeCopies(step.item()));
    long inSync = rest.stream().filter(state.inSync()::contains).count();
    if (rest.size() == state.replicas().size()
        || (inSync >= needed && state.leader().isPresent())) {
      return true;
    }
    String reason =
        "%s stays on broker %s: it needs a leader and %s in sync elsewhere (replicas: %s; in sync: %s)"
            .formatted(
                lists.partition(step.item()),
                lists.broker(step.disk()),
                needed,
                Replicas.text(state.replicas()),
                Replicas.text(state.inSync()));
    if (waited.exceeds(connection.patience())) {
      throw new ShunterException(reason + "; run this again when the others have caught up");
    }
    if (waited.exceeds(NOTICEABLE) && delayed.add(step.item())) {
      job.monitor().warn(reason + "; waiting");
    }
    return false;
  }

  /**
   * Returns the replicas that a delete leaves. Others that must go and are out of sync go with it:
   * they are no copies, and Kafka shortens a list only when all that stay on it are in sync.
   */
  private List<Integer> rest(Step step, PartitionState state) {
    int leaver = lists.broker(step.disk());
    List<Integer> keepers = lists.after(step.item()).brokers();
    return state.replicas().stream()
        .filter(broker -> broker != leaver)
        .filter(broker -> keepers.contains(broker) || state.inSync().contains(broker))
        .toList();
  }

  private BiConsumer<Partition, PartitionState> pendingDrop(Stopwatch waited) {
    return (partition, state) -> {
      if (waited.exceeds(connection.patience())) {
        throw new ShunterException(
            "Kafka does not finish reassigning %s, as only %s of its replicas %s are in sync"
                .formatted(
                    partition, Replicas.text(state.inSync()), Replicas.text(state.replicas())));
      }
    };
  }

  /** Puts replicas in the target's order and directories. */
  void settle(List<Step> steps) {
    Map<Partition, Step> byPartition = byPartition(steps);
    Map<Partition, PartitionState> states =
        replicaLists.await(byPartition.keySet(), pendingDrop(new Stopwatch()));
    Map<Partition, List<Integer>> wanted = new HashMap<>();
    Map<Partition, Replicas> ends = new HashMap<>();
    byPartition.forEach(
        (partition, step) -> {
          wanted.put(partition, arranged(step.item(), stateOf(partition, states).replicas()));
          ends.put(partition, lists.after(step.item()));
        });
    change(wanted, states);
    replicaLists.await(wanted.keySet(), pendingDrop(new Stopwatch()));
    logDirs.move(ends);
  }

  /** Replicas take the target's order once they are the target's, and keep their own until then. */
  private List<Integer> arranged(int item, List<Integer> replicas) {
    List<Integer> end = lists.after(item).brokers();
    return lists.ordered(item) && Set.copyOf(end).equals(Set.copyOf(replicas)) ? end : replicas;
  }

  private void change(Map<Partition, List<Integer>> wanted, Map<Partition, PartitionState> states) {
    Map<Partition, List<Integer>> different = new HashMap<>(wanted);
    different
        .entrySet()
        .removeIf(it -> stateOf(it.getKey(), states).replicas().equals(it.getValue()));
    job.monitor().checkCancelled();
    replicaLists.change(different);
  }

  private Map<Partition, Step> byPartition(List<Step> steps) {
    Map<Partition, Step> byPartition = new TreeMap<>();
    steps.forEach(step -> byPartition.put(lists.partition(step.item()), step));
    return byPartition;
  }

  private static PartitionState stateOf(
      Partition partition, Map<Partition, PartitionState> states) {
    return Objects.requireNonNull(states.get(partition));
  }
}
