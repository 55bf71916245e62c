package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Placement;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The last resort when copies do not fit: tries every way to place some, within a fixed amount of
 * work. The largest goes first, to its home if it can and otherwise to the disk that it fills best,
 * so the first attempt is best-fit decreasing.
 */
final class Packing {
  /** How a search ended. */
  enum Outcome {
    PACKED,
    IMPOSSIBLE,
    GAVE_UP
  }

  private static final int NONE = Placement.NONE;
  private static final long LEAST_WORK = 30_000_000;
  private static final long MOST_WORK = 1_000_000_000;

  private final Draft draft;
  private final Rules rules;
  private final int[] loose;
  private final int[] disks;

  /** Prepares to place some copies anew, among which are all that are lifted. */
  Packing(Draft draft, Rules rules, IntStream copies) {
    this.draft = draft;
    this.rules = rules;
    loose =
        copies
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(draft::size).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    disks =
        IntStream.range(0, draft.cluster.diskCount())
            .filter(disk -> !draft.cluster.drained(disk))
            .toArray();
  }

  /** Changes the draft only if all the copies can be placed. */
  Outcome run(Monitor monitor) {
    int[] before = draft.snapshot();
    IntStream.of(loose).filter(copy -> draft.disk(copy) != NONE).forEach(draft::lift);
    boolean pinnedFit =
        draft.forcedOnly() || draft.cluster.staying().allMatch(disk -> draft.free(disk) >= 0);
    long work = Math.min(MOST_WORK, LEAST_WORK + (long) loose.length * disks.length);
    int depth = pinnedFit ? 0 : -1;
    while (depth >= 0 && depth < loose.length && work >= 0) {
      monitor.checkCancelled();
      int copy = loose[depth];
      int tried = draft.disk(copy) == NONE ? NONE : draft.lift(copy);
      int home = draft.copies.home(copy);
      boolean stays = tried == NONE && home != NONE && rules.fit(copy, home);
      int disk = stays ? home : nextTightest(copy, tried == home ? NONE : tried);
      work -= stays ? 1 : disks.length + 1;
      if (disk == NONE) {
        depth--;
      } else {
        draft.put(copy, disk);
        depth++;
      }
    }
    if (depth == loose.length) {
      return Outcome.PACKED;
    }
    draft.restore(before);
    return depth < 0 ? Outcome.IMPOSSIBLE : Outcome.GAVE_UP;
  }

  private int nextTightest(int copy, int after) {
    int best = NONE;
    for (int disk : disks) {
      if (disk != draft.copies.home(copy)
          && (after == NONE || tighter(after, disk))
          && (best == NONE || tighter(disk, best))
          && rules.fit(copy, disk)) {
        best = disk;
      }
    }
    return best;
  }

  private boolean tighter(int disk, int other) {
    return draft.free(disk) < draft.free(other)
        || (draft.free(disk) == draft.free(other) && disk < other);
  }
}
