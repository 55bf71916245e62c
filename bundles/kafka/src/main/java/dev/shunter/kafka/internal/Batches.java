package dev.shunter.kafka.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Turns a plan's rounds into batches of replica lists, one for each run of Kafka's tool.
 *
 * <p>Kafka drops a replica after the additions that it comes with, whereas a plan deletes before a
 * round's copies. So a batch has one round's copies and the next round's deletes, and deletes that
 * precede the first round get a batch of their own. A partition takes its final list along with its
 * last copy, which frees space no later than planned. Until then its leader stays first, so that no
 * election of preferred leaders moves the sending to another broker.
 */
final class Batches {
  private final Plan plan;
  private final Reassignments lists;
  private final int[] copiesLeft;
  private final Map<Integer, List<Integer>> moving = new HashMap<>();
  private final BitSet finished = new BitSet();

  private Batches(Plan plan, Reassignments lists) {
    this.plan = plan;
    this.lists = lists;
    copiesLeft = new int[plan.problem().itemCount()];
    Steps copies = plan.schedule().copies();
    for (int copy = 0; copy < copies.count(); copy++) {
      copiesLeft[copies.item(copy)]++;
    }
  }

  /** Returns the batches in order. None is empty, because Kafka's tool refuses an empty list. */
  static List<SortedMap<Partition, Replicas>> of(Plan plan, Reassignments lists) {
    return new Batches(plan, lists).all();
  }

  private List<SortedMap<Partition, Replicas>> all() {
    Schedule schedule = plan.schedule();
    List<SortedMap<Partition, Replicas>> batches = new ArrayList<>();
    SortedMap<Partition, Replicas> batch = new TreeMap<>();
    for (int round = 0; round < schedule.rounds(); round++) {
      change(schedule.deletes(), round, batch);
      if (!batch.isEmpty()) {
        batches.add(batch);
        batch = new TreeMap<>();
      }
      change(schedule.copies(), round, batch);
    }
    for (int item = 0; item < copiesLeft.length; item++) {
      if (!finished.get(item) && lists.changes(item)) {
        batch.put(lists.partition(item), lists.after(item));
      }
    }
    if (!batch.isEmpty()) {
      batches.add(batch);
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
          lists.partition(item), finished.get(item) ? lists.after(item) : onTheWay(item, brokers));
    }
  }

  private List<Integer> leaderFirst(int item) {
    List<Integer> brokers = new ArrayList<>(lists.before(item).brokers());
    int source = plan.problem().source(item);
    if (source >= 0) {
      Integer leader = lists.broker(source);
      brokers.remove(leader);
      brokers.add(0, leader);
    }
    return brokers;
  }

  /** A new replica goes straight to its final directory; the others move at the end. */
  private Replicas onTheWay(int item, List<Integer> brokers) {
    Replicas after = lists.after(item);
    if (after.logDirs().isEmpty()) {
      return Replicas.of(brokers);
    }
    List<Integer> old = lists.before(item).brokers();
    return new Replicas(
        brokers,
        brokers.stream()
            .map(broker -> old.contains(broker) ? Replicas.ANY : after.logDir(broker))
            .toList());
  }
}
