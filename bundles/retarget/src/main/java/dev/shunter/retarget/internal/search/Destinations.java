package dev.shunter.retarget.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Draws disks to try a copy on. A small pool offers all its disks in turn. In a large one, the
 * disks that the goals find cheapest are drawn most often, so that a single needy disk is soon
 * found.
 */
final class Destinations {
  private final Draft draft;
  private final Costs costs;
  private final SplittableRandom random;
  private final int[][] pools;
  private final int[] drawsLeft;
  private final int[] turns;

  Destinations(Draft draft, Costs costs, SplittableRandom random) {
    this.draft = draft;
    this.costs = costs;
    this.random = random;
    pools = IntStream.range(0, draft.poolCount()).mapToObj(draft::disksOf).toArray(int[][]::new);
    drawsLeft = new int[pools.length];
    turns = new int[pools.length];
  }

  /** Returns the disks of a lifted copy's pool. The caller must not change them. */
  int[] all(int copy) {
    return pools[draft.classOf(copy)];
  }

  /** Returns the disk for one of some tries of a lifted copy. */
  int draw(int copy, int tries) {
    int pool = draft.classOf(copy);
    int[] disks = pools[pool];
    if (disks.length <= tries) {
      turns[pool] = turns[pool] + 1 < disks.length ? turns[pool] + 1 : 0;
      return disks[turns[pool]];
    }
    if (--drawsLeft[pool] < 0) {
      rank(copy, disks);
      drawsLeft[pool] = 32 * disks.length;
    }
    double skewed = random.nextDouble();
    return disks[
        (int) (disks.length * (random.nextBoolean() ? skewed : skewed * skewed * skewed * skewed))];
  }

  /** Sorts disks by what a copy would cost there. A float and a disk pack into one long. */
  private void rank(int copy, int[] disks) {
    long[] keys = new long[disks.length];
    for (int at = 0; at < disks.length; at++) {
      int bits =
          Float.floatToIntBits(
              (float) (costs.alone(copy, disks[at]) + Costs.NOISE * random.nextDouble()));
      keys[at] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | disks[at];
    }
    Arrays.sort(keys);
    Arrays.setAll(disks, at -> (int) keys[at]);
  }
}
