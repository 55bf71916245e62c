package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.live.internal.Rooms.Arrival;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Carries out copies as reassignments. Each works out its list from the cluster, so repeating it
 * does no harm, and none depends on who the leader is.
 *
 * <p>A copy adds one replica. A partition's last copy gives it its final list, and Kafka then drops
 * the old replicas itself, once the new one is in sync. That takes one reassignment instead of two,
 * and is the only way past two of the controller's rules: it refuses any list with a cordoned
 * broker, and up to version 3.9 it never ends a reassignment whose list has a dead one. For the
 * same reasons, an earlier copy drops the replicas that must leave and are out of sync, and goes
 * straight to the final list if a cordoned broker would remain.
 */
final class Copies {
  /** Up to this size, a partition is copied in less time than a reassignment takes to set up. */
  private static final long SMALL = 1 << 20;

  /** The most partitions and bytes in a batch of small ones, and its longest time at a throttle. */
  private static final int BATCH = 500;

  private static final double BATCH_BYTES = 64 << 20;
  private static final double BATCH_SECONDS = 2;

  private final Run run;
  private final Arrivals arrivals;
  private final AtomicIntegerArray copiesLeft;

  Copies(Run run) {
    this.run = run;
    arrivals = new Arrivals(run.connection);
    copiesLeft = new AtomicIntegerArray(run.problem.itemCount());
    run.job.remaining().stream()
        .filter(step -> step.kind() == Step.Kind.COPY)
        .forEach(step -> copiesLeft.incrementAndGet(step.item()));
  }

  /** Goes by the size that the cluster reports, which a layout may lack or have from long ago. */
  double streamShare(Step copy) {
    long size = run.size(copy.item());
    long throttle =
        Math.min(
            run.job.throttle(copy.sender()).orElse(Long.MAX_VALUE),
            run.job.throttle(copy.disk()).orElse(Long.MAX_VALUE));
    double most = Math.min(BATCH_BYTES, BATCH_SECONDS * throttle);
    return size > SMALL ? 1 : Math.max(1.0 / BATCH, size / most);
  }

  /** Adds replicas, and waits until they are in sync. */
  void make(List<Step> steps) {
    Map<Partition, Step> byPartition = run.byPartition(steps);
    Map<Partition, List<Integer>> wanted = new HashMap<>();
    Map<Partition, Throttles.Ends> moving = new HashMap<>();
    List<Arrival> arriving = new ArrayList<>();
    run.replicaLists
        .describe(byPartition.keySet())
        .forEach(
            (partition, state) -> {
              Step step = Objects.requireNonNull(byPartition.get(partition));
              List<Integer> list = next(step, state);
              wanted.put(partition, list);
              moving.put(partition, Throttles.Ends.of(state, list));
              for (int broker : list) {
                if (!state.replicas().contains(broker)) {
                  String dir = run.lists.after(step.item()).logDir(broker);
                  arriving.add(new Arrival(partition, broker, dir, run.size(step.item())));
                }
              }
            });
    List<Arrival> placed = run.rooms.reserve(arriving);
    try {
      run.logDirs.prefer(placed);
      run.throttles.list(moving);
      run.replicaLists.change(wanted);
      follow(byPartition);
      run.throttles.unlist(moving.keySet());
    } finally {
      run.rooms.release(placed);
    }
    steps.forEach(step -> copiesLeft.decrementAndGet(step.item()));
  }

  private List<Integer> next(Step step, PartitionState state) {
    int item = step.item();
    Integer receiver = run.lists.broker(step.disk());
    List<Integer> end = run.lists.after(item).brokers();
    List<Integer> now = run.replicaLists.goal(run.lists.partition(item));
    List<Integer> members = new ArrayList<>(now);
    members.removeIf(
        id -> !end.contains(id) && !state.inSync().contains(id) && !id.equals(receiver));
    if (!members.contains(receiver)) {
      members.add(receiver);
    }
    boolean last = copiesLeft.get(item) == 1 && end.contains(receiver) && members.containsAll(end);
    return run.arranged(
        item, now, last || members.stream().anyMatch(run::cordoned) ? end : members);
  }

  private void follow(Map<Partition, Step> steps) {
    Map<Partition, CopyWatch> watches = new HashMap<>();
    run.replicaLists.await(
        steps.keySet(),
        (partition, state, underWay) -> {
          Step step = Objects.requireNonNull(steps.get(partition));
          int receiver = run.lists.broker(step.disk());
          if (!underWay && state.inSync().contains(receiver)) {
            return true;
          }
          long bytes = arrivals.bytes(partition, receiver);
          long size = run.problem.size(step.item());
          // A partition may have outgrown its size, and a size of 1 stands for none.
          step.progress(size > 1 ? Math.min(bytes, size) : 0);
          watches
              .computeIfAbsent(
                  partition,
                  none ->
                      new CopyWatch(partition, receiver, run.connection.patience(), run.monitor))
              .observe(state, run.replicaLists.goal(partition), bytes);
          return false;
        });
  }
}
