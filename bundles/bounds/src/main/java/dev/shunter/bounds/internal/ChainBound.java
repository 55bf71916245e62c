package dev.shunter.bounds.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A copy that does not fit must wait for deletes, and a delete for a copy of its own item, which
 * may have to wait in turn. This follows such chains with endless streams, as if each copy were the
 * only one that its disk receives.
 */
final class ChainBound {
  /** Among more copies than this, a chain hardly ever outlasts the busiest disk. */
  private static final int MOST_COPIES = 100_000;

  private final Problem problem;
  private final LoadBound.Cost cost;
  private final long[] room;
  private final boolean[] released;

  /** The items that each disk wants, smallest first, and how many of them have started. */
  private final IntLists wanted;

  private final int[] started;
  private final PriorityQueue<Arrival> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(Arrival::end).thenComparingInt(Arrival::item));

  /** The earliest end of a copy, and the item whose leaving made its room, or -1. */
  record Arrival(int item, int disk, double end, int after) {
    String reason(Problem problem) {
      return "%s has no room for %s until %s has been copied away"
          .formatted(problem.diskId(disk), problem.itemId(item), problem.itemId(after));
    }
  }

  private ChainBound(Problem problem, LoadBound.Cost cost) {
    this.problem = problem;
    this.cost = cost;
    room = new long[problem.diskCount()];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    released = new boolean[problem.itemCount()];
    started = new int[room.length];
    IntLists.Builder bySize = IntLists.builder();
    IntStream.range(0, problem.itemCount())
        .filter(item -> problem.receivers().count(item) > 0)
        .boxed()
        .sorted(Comparator.comparingLong(problem::size))
        .forEach(
            item -> IntStream.of(problem.receivers().row(item)).forEach(d -> bySize.add(d, item)));
    wanted = bySize.build(room.length);
  }

  static LowerBound raise(Problem problem, LowerBound known) {
    return longest(problem, (item, receiver) -> 1)
        .filter(last -> last.end() > known.rounds())
        .map(last -> known.withRounds((int) last.end(), last.reason(problem)))
        .orElse(known);
  }

  /** Returns the last to end of the copies that must wait for room, if any must. */
  static Optional<Arrival> longest(Problem problem, LoadBound.Cost cost) {
    return problem.receivers().total() <= MOST_COPIES
            && problem.limitsInForce().contains(Limit.CAPACITY)
        ? new ChainBound(problem, cost).follow()
        : Optional.empty();
  }

  private Optional<Arrival> follow() {
    for (int item = 0; item < released.length; item++) {
      if (problem.holders().count(item) > problem.safeCopies(item)) {
        release(item, 0, -1);
      }
    }
    for (int disk = 0; disk < room.length; disk++) {
      start(disk, 0, -1);
    }
    Optional<Arrival> last = Optional.empty();
    while (!arrivals.isEmpty()) {
      Arrival arrival = arrivals.remove();
      last = arrival.after() >= 0 ? Optional.of(arrival) : last;
      if (!released[arrival.item()]) {
        release(arrival.item(), arrival.end(), arrival.item());
      }
    }
    return last;
  }

  private void release(int item, double time, int after) {
    released[item] = true;
    for (int disk : problem.leavers().row(item)) {
      room[disk] += problem.size(item);
      start(disk, time, after);
    }
  }

  private void start(int disk, double time, int after) {
    for (; started[disk] < wanted.count(disk); started[disk]++) {
      int item = wanted.at(wanted.start(disk) + started[disk]);
      if (problem.size(item) > room[disk]) {
        return;
      }
      arrivals.add(new Arrival(item, disk, time + cost.of(item, disk), after));
    }
  }
}
