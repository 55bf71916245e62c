package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import dev.shunter.model.IntLists;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The last resort when items of mixed sizes do not fit: tries every way to place some copies,
 * within a fixed amount of work. The largest goes first, to its home if it can and otherwise to the
 * disk that it fills best, so the first attempt is best-fit decreasing.
 */
final class Packing {
  /** How a search ended. */
  enum Outcome {
    PACKED,
    IMPOSSIBLE,
    GAVE_UP
  }

  private static final int NOWHERE = -1;
  private static final long LEAST_WORK = 30_000_000;
  private static final long MOST_WORK = 1_000_000_000;

  private final Draft draft;
  private final Cluster cluster;
  private final int[] loose;
  private final int[] disks;
  private final int[] diskOf;
  private final long[] free;

  /** Takes some copies off their disks; the draft changes only if they can all be placed. */
  Packing(Draft draft, IntStream copies) {
    this.draft = draft;
    cluster = draft.cluster;
    loose =
        copies
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(draft::size).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    disks = cluster.staying().toArray();
    diskOf = IntStream.range(0, draft.copyCount()).map(draft::disk).toArray();
    free = IntStream.range(0, cluster.diskCount()).mapToLong(draft::free).toArray();
    Arrays.stream(loose).forEach(this::lift);
  }

  Outcome run(Monitor monitor) {
    long work = Math.min(MOST_WORK, LEAST_WORK + (long) loose.length * disks.length);
    int depth = 0;
    while (depth >= 0 && depth < loose.length) {
      monitor.checkCancelled();
      int copy = loose[depth];
      int tried = diskOf[copy];
      if (tried != NOWHERE) {
        lift(copy);
      }
      int home = draft.home(copy);
      boolean stays = tried == NOWHERE && !cluster.drained(home) && fits(copy, home);
      int disk = stays ? home : nextTightest(copy, tried == home ? NOWHERE : tried);
      work -= stays ? 1 : disks.length + 1;
      if (work < 0) {
        return Outcome.GAVE_UP;
      }
      if (disk == NOWHERE) {
        depth--;
      } else {
        diskOf[copy] = disk;
        free[disk] -= draft.size(copy);
        depth++;
      }
    }
    if (depth < 0) {
      return Outcome.IMPOSSIBLE;
    }
    Arrays.stream(loose).forEach(copy -> draft.move(copy, diskOf[copy]));
    return Outcome.PACKED;
  }

  private void lift(int copy) {
    free[diskOf[copy]] += draft.size(copy);
    diskOf[copy] = NOWHERE;
  }

  private int nextTightest(int copy, int after) {
    int best = NOWHERE;
    for (int disk : disks) {
      if (disk != draft.home(copy)
          && (after == NOWHERE || tighter(after, disk))
          && (best == NOWHERE || tighter(disk, best))
          && fits(copy, disk)) {
        best = disk;
      }
    }
    return best;
  }

  private boolean tighter(int disk, int other) {
    return free[disk] < free[other] || (free[disk] == free[other] && disk < other);
  }

  /** Counts on each copy that is still loose to add a rack. */
  private boolean fits(int copy, int disk) {
    if (draft.size(copy) > free[disk] || cluster.classOf(disk) != draft.classOf(copy)) {
      return false;
    }
    IntLists holders = cluster.holders();
    int item = draft.item(copy);
    int stillLoose = 0;
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (diskOf[at] == disk) {
        return false;
      }
      stillLoose += at != copy && diskOf[at] == NOWHERE ? 1 : 0;
    }
    int span =
        cluster.span(holders.start(item), holders.end(item), at -> at == copy ? disk : diskOf[at]);
    return span + stillLoose >= cluster.span(item);
  }
}
