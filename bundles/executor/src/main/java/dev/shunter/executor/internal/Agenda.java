package dev.shunter.executor.internal;

import dev.shunter.api.apply.Step.Kind;
import dev.shunter.model.InnerMove;
import dev.shunter.model.IntLists;
import dev.shunter.model.Limits;
import dev.shunter.model.Pipes;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A plan's steps under the journal's numbers, in an order that keeps every rule if they run one at
 * a time: by their starts on a timeline, otherwise by rounds; deletes before copies where these are
 * equal; then the cleanup.
 */
final class Agenda {
  private final Problem problem;
  private final Schedule schedule;
  private final int firstDelete;
  private final int firstCleanup;
  private final int firstSettle;
  private final int[] order;
  private final int[] turns;
  private final IntLists byItem;
  private final Limits limits;
  private final Pipes pipes;
  private final Map<Integer, Integer> innerRounds = new HashMap<>();

  Agenda(Plan plan) {
    this(plan, plan.problem().limits());
  }

  /**
   * Takes the limits of one run. Any will do, because streams and speeds decide only when a step
   * starts.
   */
  Agenda(Plan plan, Limits limits) {
    this.limits = limits;
    pipes = Pipes.of(plan.problem().migration().disks(), limits);
    InnerMove.of(plan.problem(), limits)
        .forEach(move -> innerRounds.put(move.item(), move.round()));
    problem = plan.problem();
    schedule = plan.schedule();
    firstDelete = schedule.copies().count();
    firstCleanup = firstDelete + schedule.deletes().count();
    firstSettle = firstCleanup + schedule.cleanup().count();
    order =
        IntStream.concat(
                schedule.timed() ? byStart() : byRound(),
                IntStream.range(firstCleanup, firstSettle))
            .toArray();
    turns = new int[order.length];
    IntLists.Builder lists = IntLists.builder();
    for (int turn = 0; turn < order.length; turn++) {
      turns[order[turn]] = turn;
      lists.add(item(order[turn]), order[turn]);
    }
    byItem = lists.build(problem.itemCount());
  }

  private IntStream byRound() {
    Steps copies = schedule.copies();
    Steps deletes = schedule.deletes();
    return IntStream.range(0, schedule.rounds())
        .flatMap(
            round ->
                IntStream.concat(
                    IntStream.range(
                        firstDelete + deletes.first(round), firstDelete + deletes.first(round + 1)),
                    IntStream.range(copies.first(round), copies.first(round + 1))));
  }

  private IntStream byStart() {
    return IntStream.concat(
            IntStream.range(firstDelete, firstCleanup), IntStream.range(0, firstDelete))
        .boxed()
        .sorted(Comparator.comparingDouble(this::start))
        .mapToInt(Integer::intValue);
  }

  private Steps table(int step) {
    if (step < firstDelete) {
      return schedule.copies();
    }
    return step < firstCleanup ? schedule.deletes() : schedule.cleanup();
  }

  private int row(int step) {
    if (step < firstDelete) {
      return step;
    }
    return step - (step < firstCleanup ? firstDelete : firstCleanup);
  }

  Problem problem() {
    return problem;
  }

  Limits limits() {
    return limits;
  }

  /** Returns the speeds of this run. */
  Pipes pipes() {
    return pipes;
  }

  /** Returns how long a copy lasts in this run if no other slows it down. */
  double seconds(int copy) {
    return pipes.duration((double) size(copy), sender(copy), disk(copy));
  }

  double start(int step) {
    return table(step).start(row(step)) + 0.0;
  }

  /** Returns when a copy ends in a plan with shared bandwidth; for any other step NaN. */
  double end(int step) {
    return problem.limits().shared() ? table(step).end(row(step)) : Double.NaN;
  }

  int streams(int disk) {
    return problem.migration().disks().get(disk).streams().orElse(limits.streams());
  }

  /** Returns the round of a step that moves its item inside disks, and for any other -1. */
  int innerRound(int step) {
    return kind(step) == Kind.SETTLE ? innerRounds.getOrDefault(item(step), -1) : -1;
  }

  /** Returns how many step numbers there are, with one to settle each item. */
  int count() {
    return firstSettle + problem.itemCount();
  }

  /** Returns the copies and deletes, in order. */
  IntStream inOrder() {
    return Arrays.stream(order);
  }

  /** Returns the copies and deletes of an item, in order. */
  int[] of(int item) {
    return byItem.row(item);
  }

  /** Returns the place of a copy or a delete in the order. */
  int turn(int step) {
    return turns[step];
  }

  int settling(int item) {
    return firstSettle + item;
  }

  Kind kind(int step) {
    if (step < firstDelete) {
      return Kind.COPY;
    }
    return step < firstSettle ? Kind.DELETE : Kind.SETTLE;
  }

  boolean isCleanup(int step) {
    return step >= firstCleanup && step < firstSettle;
  }

  int item(int step) {
    return step < firstSettle ? table(step).item(row(step)) : step - firstSettle;
  }

  int sender(int step) {
    return step < firstDelete ? schedule.copies().sender(step) : -1;
  }

  int disk(int step) {
    return step < firstSettle ? table(step).disk(row(step)) : -1;
  }

  long size(int step) {
    return problem.size(item(step));
  }

  /** Returns the space that a copy takes on its disk or, negated, that a delete frees. */
  long growth(int step) {
    return kind(step) == Kind.COPY ? size(step) : -size(step);
  }

  /** Returns the free space of each disk after some of the copies and deletes. */
  long[] room(IntPredicate done) {
    long[] room = new long[problem.diskCount()];
    // Half of a long is as good as unlimited, and leaves room to add what deletes free.
    Arrays.setAll(
        room, disk -> Math.min(problem.capacity(disk), Long.MAX_VALUE / 2) - problem.used(disk));
    inOrder().filter(done).forEach(step -> room[disk(step)] -= growth(step));
    return room;
  }
}
