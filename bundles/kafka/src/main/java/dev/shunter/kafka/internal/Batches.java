package dev.shunter.kafka.internal;

import dev.shunter.kafka.internal.replicas.Directories;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.InnerMove;
import dev.shunter.model.IntLists;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns a plan's rounds into batches of replica lists, one for each run of Kafka's tool.
 *
 * <p>Kafka drops a replica after the additions that it comes with, whereas a plan deletes before a
 * round's copies. So a batch has one round's copies and the next round's deletes, and deletes that
 * precede the first round get a batch of their own. A partition takes its final list along with its
 * last copy, which frees space no later than planned. Until then its leader stays first, so that no
 * election of preferred leaders moves the sending to another broker. Moves between a broker's log
 * directories come last, in batches that keep to its streams.
 */
final class Batches {
  private final Plan plan;
  private final Reassignments lists;
  private final int[] copiesLeft;
  private final Map<Integer, List<Integer>> moving = new HashMap<>();
  private final BitSet finished = new BitSet();
  private final IntLists unusable;
  private final List<InnerMove> innerMoves;
  private final BitSet movesInside = new BitSet();

  /** For each item, the directories that its new replicas need in order to have room. */
  private final Map<Integer, Map<Integer, String>> roomy = new HashMap<>();

  /** The lists of one file, and the round whose copies they make, or else a negative number. */
  record Batch(SortedMap<Partition, Replicas> lists, int round) {
    static final int INSIDE = -2;
  }

  private Batches(Plan plan, Reassignments lists) {
    this.plan = plan;
    this.lists = lists;
    copiesLeft = new int[plan.problem().itemCount()];
    Steps copies = plan.schedule().copies();
    for (int copy = 0; copy < copies.count(); copy++) {
      copiesLeft[copies.item(copy)]++;
    }
    unusable = plan.problem().migration().unusable();
    innerMoves = plan.innerMoves();
    innerMoves.forEach(move -> movesInside.set(move.item()));
    IntLists arrivals = plan.problem().receivers().transpose(plan.problem().diskCount());
    for (int disk = 0; disk < arrivals.rows(); disk++) {
      chooseDirectories(disk, arrivals.row(disk));
    }
  }

  private void chooseDirectories(int disk, int[] items) {
    Problem problem = plan.problem();
    Map<String, Long> free = Directories.free(problem.migration().disks().get(disk));
    long arriving = problem.incoming(disk);
    Comparator<Integer> largestFirst = Comparator.<Integer>comparingLong(problem::size).reversed();
    for (int item :
        free.size() < 2
            ? List.<Integer>of()
            : IntStream.of(items).boxed().sorted(largestFirst).toList()) {
      String dir = Directories.take(free, problem.size(item), arriving);
      arriving -= problem.size(item);
      roomy.computeIfAbsent(item, none -> new HashMap<>()).put(lists.broker(disk), dir);
    }
  }

  /** Returns the batches in order. None is empty, because Kafka's tool refuses an empty list. */
  static List<Batch> of(Plan plan, Reassignments lists) {
    return new Batches(plan, lists).all();
  }

  private List<Batch> all() {
    Schedule schedule = plan.schedule();
    List<Batch> batches = new ArrayList<>();
    SortedMap<Partition, Replicas> batch = new TreeMap<>();
    for (int round = 0; round < schedule.rounds(); round++) {
      change(schedule.deletes(), round, batch);
      if (!batch.isEmpty()) {
        batches.add(new Batch(batch, round - 1));
        batch = new TreeMap<>();
      }
      change(schedule.copies(), round, batch);
    }
    for (int item = 0; item < copiesLeft.length; item++) {
      // A partition that moves inside a broker, and loses no replica, gets its order with that.
      if (!finished.get(item)
          && lists.changes(item)
          && (!movesInside.get(item) || plan.problem().leavers().count(item) > 0)) {
        batch.put(lists.partition(item), listed(item, lists.after(item).brokers()));
      }
    }
    if (!batch.isEmpty()) {
      batches.add(new Batch(batch, schedule.rounds() - 1));
    }
    int first = batches.size();
    for (InnerMove move : innerMoves) {
      if (first + move.round() == batches.size()) {
        batches.add(new Batch(new TreeMap<>(), Batch.INSIDE));
      }
      batches
          .get(first + move.round())
          .lists()
          .put(lists.partition(move.item()), lists.after(move.item()));
    }
    return batches;
  }

  private void change(Steps steps, int round, Map<Partition, Replicas> batch) {
    for (int step = steps.first(round); step < steps.first(round + 1); step++) {
      int item = steps.item(step);
      if (finished.get(item)) {
        continue;
      }
      List<Integer> brokers = moving.computeIfAbsent(item, this::leaderFirst);
      Integer broker = lists.broker(steps.disk(step));
      if (steps.sender(step) < 0) {
        brokers.remove(broker);
      } else {
        brokers.add(broker);
        copiesLeft[item]--;
      }
      finished.set(item, copiesLeft[item] == 0);
      batch.put(
          lists.partition(item),
          listed(item, finished.get(item) ? lists.after(item).brokers() : brokers));
    }
  }

  /**
   * A replica that is out of sync and must leave goes at once, since before version 4 Kafka ends no
   * reassignment that keeps it.
   */
  private List<Integer> leaderFirst(int item) {
    List<Integer> brokers = new ArrayList<>(lists.before(item).brokers());
    IntStream.of(plan.problem().leavers().row(item))
        .filter(disk -> unusable.find(item, disk) >= 0)
        .mapToObj(lists::broker)
        .forEach(brokers::remove);
    int source = plan.problem().source(item);
    if (source >= 0) {
      Integer leader = lists.broker(source);
      brokers.remove(leader);
      brokers.add(0, leader);
    }
    return brokers;
  }

  /** A new replica goes straight to its final directory; the others stay in theirs for now. */
  private Replicas listed(int item, List<Integer> brokers) {
    Map<Integer, String> dirs = new HashMap<>(roomy.getOrDefault(item, Map.of()));
    dirs.putAll(lists.newLogDirs(item));
    lists.before(item).brokers().forEach(dirs::remove);
    dirs.values().removeIf(Replicas.ANY::equals);
    return dirs.isEmpty()
        ? Replicas.of(brokers)
        : new Replicas(
            brokers, brokers.stream().map(id -> dirs.getOrDefault(id, Replicas.ANY)).toList());
  }
}
