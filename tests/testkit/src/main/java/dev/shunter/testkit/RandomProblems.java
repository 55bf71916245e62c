package dev.shunter.testkit;

import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded problems that mix moves, replicas, fan-outs and deletes. */
public final class RandomProblems {
  private RandomProblems() {}

  /** Returns a problem without limits on 2 to {@code disks} disks with up to that many items. */
  public static Problem basic(long seed, int disks, int items) {
    return limited(seed, disks, items, Set.of()).problem();
  }

  /** Returns a random subset of the limits. */
  public static Set<Limit> someLimits(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Set<Limit> limits = EnumSet.allOf(Limit.class);
    limits.removeIf(limit -> random.nextBoolean());
    return limits;
  }

  /** Like {@link #basic}, with random values for the given limits, and items of size 1. */
  public static Sketch limited(long seed, int disks, int items, Set<Limit> limits) {
    return draw(new SplittableRandom(seed), disks, items, limits, 0);
  }

  /** Like {@link #limited}, with sizes from 0 to {@code largest}. */
  public static Sketch sized(long seed, int disks, int items, Set<Limit> limits, long largest) {
    return draw(new SplittableRandom(seed), disks, items, limits, largest);
  }

  /** Returns {@code count} different disks. */
  public static int[] sample(SplittableRandom random, int disks, int count) {
    return random.ints(0, disks).distinct().limit(Math.min(count, disks)).toArray();
  }

  private static Sketch draw(
      SplittableRandom random, int mostDisks, int mostItems, Set<Limit> limits, long largest) {
    int disks = random.nextInt(2, mostDisks + 1);
    Sketch sketch = new Sketch(disks);
    int mostHolders = random.nextInt(1, 4);
    int mostKeepers = random.nextInt(3) == 0 ? disks : random.nextInt(1, 4);
    for (int left = random.nextInt(1, mostItems + 1); left > 0; left--) {
      int[] now = sample(random, disks, random.nextInt(1, mostHolders + 1));
      int keepers = random.nextInt(12) == 0 ? 0 : random.nextInt(1, mostKeepers + 1);
      sketch.item(now, sample(random, disks, keepers));
      if (largest > 0) {
        sketch.size(random.nextInt(10) == 0 ? 0 : random.nextLong(1, largest + 1));
      }
      if (limits.contains(Limit.SOURCE) && random.nextBoolean()) {
        sketch.source(now[0]);
      }
    }
    if (limits.contains(Limit.STREAMS)) {
      sketch.limits(all -> all.withStreams(random.nextInt(1, 4)));
      sketch.disk(random.nextInt(disks), disk -> disk.streams(random.nextInt(1, 5)));
    }
    if (limits.contains(Limit.DUPLEX)) {
      sketch.limits(all -> all.withDuplex(true));
    }
    if (limits.contains(Limit.MAX_PARALLEL)) {
      sketch.limits(all -> all.withMaxParallel(random.nextInt(1, disks + 1)));
    }
    if (limits.contains(Limit.CAPACITY)) {
      tighten(sketch, random, Math.max(1, largest));
    }
    return sketch;
  }

  /** Gives most disks just enough room, and a few too little or no limit. */
  private static void tighten(Sketch sketch, SplittableRandom random, long slot) {
    Problem problem = sketch.problem();
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      long atEnd = problem.used(disk) + problem.incoming(disk) - problem.outgoing(disk);
      long enough = Math.max(problem.used(disk), atEnd);
      switch (random.nextInt(10)) {
        case 0 -> {}
        case 1 -> sketch.capacity(disk, atEnd);
        case 2, 3, 4 -> sketch.capacity(disk, enough + random.nextLong(1, slot + 1));
        default -> sketch.capacity(disk, enough);
      }
    }
    if (random.nextInt(20) == 0) {
      sketch.capacity(0, problem.used(0) / 2);
    }
  }
}
