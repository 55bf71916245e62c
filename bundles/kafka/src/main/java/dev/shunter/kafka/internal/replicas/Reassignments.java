package dev.shunter.kafka.internal.replicas;

import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A problem in Kafka's terms: each item's partition, and its replica list before and after. */
public final class Reassignments {
  private final Problem problem;
  private final Migration migration;
  private final int[] placement;
  private final int[] brokers;
  private final Partition[] partitions;

  /**
   * Translates a problem.
   *
   * @throws InputException if it is not about Kafka, or asks for something that Kafka cannot do
   */
  public Reassignments(Problem problem) {
    this.problem = problem;
    migration = problem.migration();
    placement = problem.placement();
    if (migration.archive().isPresent()) {
      throw new InputException("Kafka copies only between brokers; leave out --archive");
    }
    brokers = IntStream.range(0, problem.diskCount()).map(this::readBroker).toArray();
    partitions = new Partition[problem.itemCount()];
    Arrays.setAll(partitions, this::readPartition);
  }

  private int readBroker(int disk) {
    String id = problem.diskId(disk);
    Layout layout = disk < migration.current().disks().size() ? current() : migration.target();
    return Partition.parseNumber(id)
        .orElseThrow(() -> notKafka(layout, "disk " + id, "a broker's id is a number such as 3"));
  }

  private Partition readPartition(int item) {
    String id = problem.itemId(item);
    if (!migration.wanted(item) && problem.leavers().count(item) > 0) {
      throw new InputException(
          migration.target().name(),
          "item " + id,
          "--prune would delete it, and Kafka cannot leave a partition without replicas; leave out"
              + " --prune, and delete whole topics with kafka-topics");
    }
    Layout layout = item < current().itemCount() ? current() : migration.target();
    return Partition.ofItem(id)
        .orElseThrow(
            () -> notKafka(layout, "item " + id, "a partition's id is TOPIC-NUMBER, as orders-0"));
  }

  private static InputException notKafka(Layout layout, String place, String rule) {
    return new InputException(layout.name(), place, "this is not a Kafka layout: " + rule);
  }

  private Layout current() {
    return migration.current();
  }

  /** Returns the id of the broker that a disk stands for. */
  public int broker(int disk) {
    return brokers[disk];
  }

  /** Returns the partition that an item stands for. */
  public Partition partition(int item) {
    return partitions[item];
  }

  /** Returns an item's replica list in the current layout. */
  public Replicas before(int item) {
    Replicas stated = stated(current(), item, disk -> disk);
    return stated.on(brokersOf(problem.holders(), item));
  }

  /**
   * Returns an item's replica list at the end. The order is the target's, and where the target has
   * none, a new broker takes the place of one that leaves.
   */
  public Replicas after(int item) {
    if (!migration.wanted(item)) {
      return before(item);
    }
    List<Integer> members = IntStream.of(problem.atEnd(item)).mapToObj(this::broker).toList();
    Replicas stated = stated(migration.target(), inTarget(item), entry -> placement[entry]);
    return (stated.brokers().isEmpty() ? Replicas.of(before(item).brokers()) : stated).on(members);
  }

  /** Tells whether either layout puts an item's replicas in an order. */
  public boolean ordered(int item) {
    return !current().order(item).isEmpty() || !migration.target().order(inTarget(item)).isEmpty();
  }

  private int inTarget(int item) {
    return migration.target().findItem(problem.itemId(item));
  }

  /** Tells whether an item may get other replicas, another order or another log directory. */
  public boolean changes(int item) {
    if (!migration.wanted(item)) {
      return false;
    }
    Replicas before = before(item);
    Replicas after = after(item);
    boolean orderUnknown = current().order(item).isEmpty() && ordered(item);
    return orderUnknown || !after.brokers().equals(before.brokers()) || !newLogDirs(item).isEmpty();
  }

  /** Returns the directories that the target names, on brokers where a replica is not yet there. */
  public Map<Integer, String> newLogDirs(int item) {
    Replicas before = before(item);
    Replicas after = after(item);
    return after.withLogDir().stream()
        .filter(broker -> !after.logDir(broker).equals(before.logDir(broker)))
        .collect(Collectors.toMap(broker -> broker, after::logDir));
  }

  /**
   * Returns the list that a layout states, each of its disks replaced by the one that it is placed
   * on. A directory's name holds only on the broker that it was given for.
   */
  private Replicas stated(Layout layout, int item, IntUnaryOperator placed) {
    List<String> order = layout.order(item);
    List<String> dirs = layout.logDirs(item);
    List<Integer> listed = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int at = 0; at < order.size(); at++) {
      int entry = layout.findDisk(order.get(at));
      if (entry >= 0 && seen.add(entry)) {
        int disk = placed.applyAsInt(entry);
        listed.add(brokers[disk]);
        if (!dirs.isEmpty()) {
          kept.add(problem.diskId(disk).equals(order.get(at)) ? dirs.get(at) : Replicas.ANY);
        }
      }
    }
    return new Replicas(listed, kept);
  }

  private List<Integer> brokersOf(IntLists disks, int item) {
    return IntStream.of(disks.row(item)).mapToObj(this::broker).toList();
  }
}
