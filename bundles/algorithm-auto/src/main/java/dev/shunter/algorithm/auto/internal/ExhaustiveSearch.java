package dev.shunter.algorithm.auto.internal;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Settles a tiny problem that is short of space, by trying every order of single copies and
 * deletes: those with the fewest extra copies first. It finds the plans that a build cannot, such
 * as moving a wanted item out of the way and back, or proves that there is none.
 */
final class ExhaustiveSearch {
  private static final int MOST_PLACES = 256;
  private static final long MOST_WORK = 6_000_000;

  private final Problem problem;
  private final int disks;
  private final BitSet goal = new BitSet();
  private final Map<BitSet, Integer> lastStep = new HashMap<>();
  private boolean complete;

  /** A state has one bit for each item on each disk, and a step flips one. */
  private record Reached(BitSet state, int step) {}

  ExhaustiveSearch(Problem problem) {
    this.problem = problem;
    disks = problem.diskCount();
  }

  /** Tells whether the last search, having found nothing, left nothing untried. */
  boolean complete() {
    return complete;
  }

  /** Returns a draft of one copy a round, if the search finds one. */
  Optional<Draft> search(Context context) {
    long places = (long) disks * problem.itemCount();
    if (places > MOST_PLACES) {
      return Optional.empty();
    }
    BitSet start = bits(problem.holders());
    goal.or(start);
    goal.or(bits(problem.receivers()));
    goal.andNot(bits(problem.leavers()));
    Deque<Reached> open = new ArrayDeque<>(List.of(new Reached(start, -1)));
    Effort effort = new Effort(MOST_WORK, context, () -> true);
    while (!open.isEmpty()) {
      Reached reached = open.removeFirst();
      if (lastStep.putIfAbsent(reached.state(), reached.step()) != null) {
        continue;
      }
      if (goal.stream().allMatch(reached.state()::get)) {
        return Optional.of(retrace(reached.state()));
      }
      int before = open.size();
      expand(reached.state(), open);
      if (!effort.spend(places + 4L * (open.size() - before))) {
        return Optional.empty();
      }
    }
    complete = true;
    return Optional.empty();
  }

  private BitSet bits(IntLists disksOfItem) {
    BitSet bits = new BitSet();
    for (int item = 0; item < disksOfItem.rows(); item++) {
      for (int disk : disksOfItem.row(item)) {
        bits.set(item * disks + disk);
      }
    }
    return bits;
  }

  private void expand(BitSet state, Deque<Reached> open) {
    long[] used = new long[disks];
    int[] copies = new int[problem.itemCount()];
    state.stream()
        .forEach(
            bit -> {
              used[bit % disks] += problem.size(bit / disks);
              copies[bit / disks]++;
            });
    int archive = problem.migration().archive().orElse(-1);
    for (int bit = 0; bit < disks * copies.length; bit++) {
      int item = bit / disks;
      int disk = bit % disks;
      boolean allowed =
          state.get(bit)
              ? copies[item] > problem.safeCopies(item)
              : sender(state, item) >= 0
                  && problem.size(item) <= problem.capacity(disk) - used[disk];
      if (allowed && disk != archive) {
        BitSet next = flipped(state, bit);
        if (lastStep.containsKey(next)) {
          continue;
        }
        // A step away from the goal costs an extra copy, now or later.
        if (next.get(bit) == goal.get(bit)) {
          open.addFirst(new Reached(next, bit));
        } else {
          open.addLast(new Reached(next, bit));
        }
      }
    }
  }

  private int sender(BitSet state, int item) {
    int source = problem.source(item);
    int bit = state.nextSetBit(item * disks + Math.max(0, source));
    boolean found = bit >= 0 && bit / disks == item && (source < 0 || bit % disks == source);
    return found ? bit % disks : -1;
  }

  private Draft retrace(BitSet end) {
    List<Reached> path = new ArrayList<>();
    BitSet state = end;
    for (int step = stepTo(state); step >= 0; step = stepTo(state)) {
      state = flipped(state, step);
      path.add(0, new Reached(state, step));
    }
    Draft.Recorder recorder = new Draft.Recorder(problem);
    BitSet recorded = new BitSet();
    int round = 0;
    for (Reached before : path) {
      int item = before.step() / disks;
      int disk = before.step() % disks;
      int copy = problem.receivers().find(item, disk);
      if (before.state().get(before.step())) {
        recorder.releases.add(item, disk, round);
      } else if (copy >= 0 && !recorded.get(copy)) {
        recorded.set(copy);
        recorder.copy(copy, sender(before.state(), item), round++);
      } else {
        recorder.temporaryCopy(item, sender(before.state(), item), disk, round++);
      }
    }
    return recorder.finish(List.of());
  }

  private int stepTo(BitSet state) {
    return lastStep.getOrDefault(state, -1);
  }

  private static BitSet flipped(BitSet state, int bit) {
    BitSet next = (BitSet) state.clone();
    next.flip(bit);
    return next;
  }
}
