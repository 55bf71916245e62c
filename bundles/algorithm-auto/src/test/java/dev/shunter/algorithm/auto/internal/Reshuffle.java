package dev.shunter.algorithm.auto.internal;

import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Items with three copies on 12 disks in three racks, of which one moves. */
final class Reshuffle {
  static final int DISKS = 12;

  private Reshuffle() {}

  /** Sizes spread over two powers of ten. */
  static Sketch of(long seed, int items, boolean fixedSenders) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch sketch = new Sketch(DISKS);
    for (int item = 0; item < items; item++) {
      int[] disks = RandomProblems.sample(random, DISKS, 4);
      sketch.item(Arrays.copyOf(disks, 3), Arrays.copyOfRange(disks, 1, 4));
      sketch.size((long) (1_000 * Math.pow(100, random.nextDouble())));
      if (fixedSenders) {
        sketch.source(disks[random.nextInt(3)]);
      }
    }
    IntStream.range(0, DISKS)
        .forEach(disk -> sketch.disk(disk, fields -> fields.rack("r" + disk % 3)));
    return sketch;
  }
}
