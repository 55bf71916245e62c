package dev.shunter.retarget.internal.search;

import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns a search into {@link Changes}. Step 0 is the forced moves. Each later step takes one item
 * to its last disks, as soon as they have room, so that any step is a target that fits.
 */
final class Steps {
  /** The items that still wait for room after this many turns go together. */
  private static final int TURNS = 8;

  private final Draft draft;
  private final Cluster cluster;
  private final int[] forced;
  private final long[] free;
  private final Changes changes = new Changes();

  private Steps(Draft draft, int[] forced) {
    this.draft = draft;
    this.forced = forced;
    cluster = draft.cluster;
    free = IntStream.range(0, cluster.diskCount()).mapToLong(cluster::limit).toArray();
    for (int copy = 0; copy < forced.length; copy++) {
      free[forced[copy]] -= draft.size(copy);
    }
  }

  /** Returns the steps to a draft, given the disks of its copies after the forced moves. */
  static Changes of(Draft draft, int[] forced, Random random) {
    return new Steps(draft, forced).list(random);
  }

  private Changes list(Random random) {
    Set<List<Integer>> units = new LinkedHashSet<>();
    for (int item = 0; item < cluster.itemCount(); item++) {
      boolean changed = draft.copies.fewer(item);
      for (int copy = draft.start(item); copy < draft.start(item + 1); copy++) {
        changed |= forced[copy] != draft.copies.home(copy);
        if (forced[copy] != draft.disk(copy)) {
          units.add(cluster.spread().unit(item));
        }
      }
      if (changed) {
        note(item, cluster.holders().row(item), copies(item).map(copy -> forced[copy]).toArray());
      }
    }
    changes.endStep();
    List<List<Integer>> waiting = new ArrayList<>(units);
    Collections.shuffle(waiting, random);
    for (int turn = 0; turn < TURNS; turn++) {
      waiting.removeIf(this::step);
    }
    if (!waiting.isEmpty()) {
      waiting.forEach(this::finish);
      changes.endStep();
    }
    return changes;
  }

  private boolean step(List<Integer> unit) {
    int[] moving =
        unit.stream()
            .flatMapToInt(this::copies)
            .filter(copy -> forced[copy] != draft.disk(copy))
            .toArray();
    shift(moving, 1);
    if (IntStream.of(moving).anyMatch(copy -> free[draft.disk(copy)] < 0)) {
      shift(moving, -1);
      return false;
    }
    finish(unit);
    changes.endStep();
    return true;
  }

  private void shift(int[] moving, int sign) {
    for (int copy : moving) {
      free[forced[copy]] += sign * draft.size(copy);
      free[draft.disk(copy)] -= sign * draft.size(copy);
    }
  }

  private void finish(List<Integer> unit) {
    for (int item : unit) {
      note(
          item,
          copies(item).map(copy -> forced[copy]).toArray(),
          copies(item).map(draft::disk).toArray());
    }
  }

  private IntStream copies(int item) {
    return IntStream.range(draft.start(item), draft.start(item + 1));
  }

  private void note(int item, int[] before, int[] after) {
    IntStream.of(before)
        .filter(disk -> IntStream.of(after).noneMatch(kept -> kept == disk))
        .forEach(disk -> changes.remove(item, disk));
    IntStream.of(after)
        .filter(disk -> IntStream.of(before).noneMatch(had -> had == disk))
        .forEach(disk -> changes.add(item, disk));
  }
}
