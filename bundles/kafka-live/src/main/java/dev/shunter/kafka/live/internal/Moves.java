package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.kafka.live.internal.Rooms.Arrival;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Carries out the steps that copy nothing between brokers. Repeating one does no harm. */
final class Moves {
  private static final Duration NOTICEABLE = Duration.ofSeconds(2);

  private final Run run;
  private final Reassignments lists;
  private final Set<Integer> delayed = ConcurrentHashMap.newKeySet();

  Moves(Run run) {
    this.run = run;
    lists = run.lists;
  }

  /** Removes replicas, each only while all that remain are in sync and enough. */
  void delete(List<Step> steps) {
    Map<Partition, Step> byPartition = run.byPartition(steps);
    // Most replicas have left with their partition's last copy.
    byPartition.entrySet().removeIf(it -> isDone(it.getKey(), it.getValue()));
    Stopwatch waited = new Stopwatch();
    Map<Partition, List<Integer>> wanted = new HashMap<>();
    run.replicaLists.await(
        byPartition.keySet(),
        (partition, state, underWay) -> {
          Step step = Objects.requireNonNull(byPartition.get(partition));
          List<Integer> rest = rest(step, state);
          wanted.put(partition, run.arranged(step.item(), state.replicas(), rest));
          return ended(partition, state, underWay, waited) && mayDelete(step, state, rest, waited);
        });
    change(wanted);
  }

  private boolean isDone(Partition partition, Step delete) {
    return !delete.undoes()
        && !run.replicaLists.started().contains(partition)
        && !run.replicaLists.goal(partition).contains(lists.broker(delete.disk()));
  }

  private boolean mayDelete(Step step, PartitionState state, List<Integer> rest, Stopwatch waited) {
    if (step.undoes() && !rest.containsAll(lists.before(step.item()).brokers())) {
      throw new ShunterException(
          lists.partition(step.item()) + " has moved on while this run began; run it again");
    }
    int needed = Math.max(rest.size(), Math.max(1, run.problem.safeCopies(step.item())));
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
    if (waited.exceeds(run.connection.patience())) {
      throw new ShunterException(reason + "; run this again when the others have caught up");
    }
    if (waited.exceeds(NOTICEABLE) && delayed.add(step.item())) {
      run.monitor.warn(reason + "; waiting");
    }
    return false;
  }

  /**
   * Returns the replicas that a delete leaves. Others that must go leave with it if they are out of
   * sync or cordoned, because Kafka would not finish, or not accept, a list that has them.
   */
  private List<Integer> rest(Step step, PartitionState state) {
    int leaver = lists.broker(step.disk());
    List<Integer> keepers =
        (step.undoes() ? lists.before(step.item()) : lists.after(step.item())).brokers();
    return state.replicas().stream()
        .filter(id -> id != leaver)
        .filter(id -> keepers.contains(id) || (state.inSync().contains(id) && !run.cordoned(id)))
        .toList();
  }

  /** Puts replicas in the target's order and directories. */
  void settle(List<Step> steps) {
    Map<Partition, Step> byPartition = run.byPartition(steps);
    Stopwatch waited = new Stopwatch();
    Map<Partition, List<Integer>> wanted = new HashMap<>();
    List<Arrival> moving = new ArrayList<>();
    run.replicaLists
        .await(byPartition.keySet(), (key, state, underWay) -> ended(key, state, underWay, waited))
        .forEach(
            (partition, state) -> {
              int item = Objects.requireNonNull(byPartition.get(partition)).item();
              wanted.put(partition, run.arranged(item, state.replicas(), state.replicas()));
              lists
                  .newLogDirs(item)
                  .forEach(
                      (id, dir) -> moving.add(new Arrival(partition, id, dir, run.size(item))));
            });
    change(wanted);
    List<Arrival> placed = run.rooms.reserve(moving);
    try {
      run.logDirs.move(placed, run.replicaLists);
    } finally {
      run.rooms.release(placed);
    }
  }

  private void change(Map<Partition, List<Integer>> wanted) {
    run.replicaLists.change(wanted);
    Stopwatch waited = new Stopwatch();
    run.replicaLists.await(
        wanted.keySet(), (partition, state, underWay) -> ended(partition, state, underWay, waited));
  }

  private boolean ended(
      Partition partition, PartitionState state, boolean underWay, Stopwatch waited) {
    if (underWay && waited.exceeds(run.connection.patience())) {
      throw new ShunterException(
          "Kafka does not finish reassigning %s, as only %s of its replicas %s are in sync"
              .formatted(
                  partition, Replicas.text(state.inSync()), Replicas.text(state.replicas())));
    }
    return !underWay;
  }
}
