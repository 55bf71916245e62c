package dev.shunter.testkit;

import dev.shunter.model.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Exhaustive search over what the disks can hold, for problems whose disks times items are at most
 * 64 and that need a dozen copies or so. A state has one bit per item and disk.
 */
public final class ExactOptimum {
  private final Problem problem;
  private final int disks;
  private final int bits;
  private final long start;
  private final long goal;

  private ExactOptimum(Problem problem) {
    this.problem = problem;
    disks = problem.diskCount();
    bits = disks * problem.itemCount();
    if (bits > Long.SIZE) {
      throw new IllegalArgumentException("too large for exhaustive search");
    }
    long held = 0;
    long changed = 0;
    for (int bit = 0; bit < bits; bit++) {
      int item = bit / disks;
      int disk = bit % disks;
      held |= problem.holders().find(item, disk) >= 0 ? 1L << bit : 0;
      changed |= problem.receivers().find(item, disk) >= 0 ? 1L << bit : 0;
      changed |= problem.leavers().find(item, disk) >= 0 ? 1L << bit : 0;
    }
    start = held;
    goal = held ^ changed;
  }

  /** Returns the fewest rounds under all limits without temporary copies, if there is a plan. */
  public static OptionalInt rounds(Problem problem) {
    return new ExactOptimum(problem).fewestRounds();
  }

  /** Tells whether any valid plan exists, with whatever temporary copies and deletes. */
  public static boolean solvable(Problem problem) {
    return new ExactOptimum(problem).reachable();
  }

  private OptionalInt fewestRounds() {
    Set<Long> seen = new HashSet<>(Set.of(start));
    Set<Long> layer = Set.of(start);
    for (int rounds = 0; !layer.isEmpty(); rounds++) {
      Set<Long> next = new HashSet<>();
      for (long state : layer) {
        if ((state & goal) == goal) {
          return OptionalInt.of(rounds);
        }
        deleteSome(state, 0, emptied -> new Round(emptied, next).copySome(0, emptied, 0));
      }
      next.removeAll(seen);
      seen.addAll(next);
      layer = next;
    }
    return OptionalInt.empty();
  }

  private void deleteSome(long state, int bit, LongConsumer then) {
    if (bit == bits) {
      then.accept(state);
      return;
    }
    deleteSome(state, bit + 1, then);
    boolean useful = problem.capacity(bit % disks) != Problem.UNLIMITED;
    if (useful && !has(goal, bit) && canDelete(state, bit)) {
      deleteSome(state ^ (1L << bit), bit + 1, then);
    }
  }

  /** Tries every set of copies that one round can make from a state. */
  private final class Round {
    private final long before;
    private final Set<Long> results;
    private final int[] sending = new int[disks];
    private final int[] receiving = problem.limits().duplex() ? new int[disks] : sending;

    Round(long before, Set<Long> results) {
      this.before = before;
      this.results = results;
    }

    void copySome(int bit, long state, int copies) {
      if (bit == bits || copies == problem.limits().maxParallel().orElse(-1)) {
        if (copies > 0) {
          results.add(state);
        }
        return;
      }
      copySome(bit + 1, state, copies);
      int to = bit % disks;
      if (!has(goal, bit) || !fits(state, bit) || receiving[to] == problem.streams(to)) {
        return;
      }
      for (int from = 0; from < disks; from++) {
        if (canSend(before, bit / disks, from) && sending[from] < problem.streams(from)) {
          sending[from]++;
          receiving[to]++;
          copySome(bit + 1, state | (1L << bit), copies + 1);
          sending[from]--;
          receiving[to]--;
        }
      }
    }
  }

  private boolean reachable() {
    Set<Long> seen = new HashSet<>(Set.of(start));
    Deque<Long> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      long state = open.pop();
      if ((state & goal) == goal) {
        return true;
      }
      for (int bit = 0; bit < bits; bit++) {
        boolean allowed = canDelete(state, bit) || (fits(state, bit) && sent(state, bit / disks));
        if (allowed && seen.add(state ^ (1L << bit))) {
          open.push(state ^ (1L << bit));
        }
      }
    }
    return false;
  }

  private boolean sent(long state, int item) {
    for (int from = 0; from < disks; from++) {
      if (canSend(state, item, from)) {
        return true;
      }
    }
    return false;
  }

  private boolean canSend(long state, int item, int from) {
    return has(state, item * disks + from)
        && (problem.source(item) < 0 || problem.source(item) == from);
  }

  private boolean canDelete(long state, int bit) {
    int item = bit / disks;
    long ofItem = (state >>> (item * disks)) & (-1L >>> (Long.SIZE - disks));
    return has(state, bit) && Long.bitCount(ofItem) > problem.safeCopies(item);
  }

  private boolean fits(long state, int bit) {
    long used = problem.size(bit / disks);
    for (int item = 0; item < problem.itemCount(); item++) {
      used += has(state, item * disks + bit % disks) ? problem.size(item) : 0;
    }
    return !has(state, bit) && used <= problem.capacity(bit % disks);
  }

  private static boolean has(long state, int bit) {
    return ((state >>> bit) & 1) != 0;
  }
}
