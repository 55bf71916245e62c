package dev.shunter.algorithm.auto.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.testkit.Sketch;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems so large that they get little more than one build and a brief squeeze. */
class LargeTest {
  private static final int DISKS = 600;
  private static final int ROUNDS = 160;

  /** At first many disks have nothing to send, and at the end few have anything to receive. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void neitherTheFirstRoundsNorTheLastAreWasted(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch sketch = new Sketch(DISKS);
    for (int left = ROUNDS * DISKS / 2 - DISKS / 20; left > 0; ) {
      int holder = random.nextInt(DISKS);
      int copies = Math.min(left, random.nextInt(1, 160));
      sketch.item(
          on(holder),
          random.ints(0, DISKS).filter(disk -> disk != holder).distinct().limit(copies).toArray());
      left -= copies;
    }
    assertEquals(ROUNDS, Solved.of(sketch.problem(), seed).rounds());
  }
}
