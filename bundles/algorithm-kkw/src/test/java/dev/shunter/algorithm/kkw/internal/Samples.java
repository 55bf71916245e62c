package dev.shunter.algorithm.kkw.internal;

import dev.shunter.model.Problem;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems for the tests. */
final class Samples {
  private Samples() {}

  /** Returns problems in which few items go to many disks, so that the G_i are large. */
  static Stream<Problem> cloning() {
    return IntStream.range(0, 120).mapToObj(seed -> problem(new SplittableRandom(seed)));
  }

  /** Returns problems with few enough copies for exhaustive search. */
  static List<Problem> tiny(int disks, int items) {
    return IntStream.iterate(0, seed -> seed + 1)
        .mapToObj(seed -> RandomProblems.basic(seed, disks, items))
        .filter(problem -> problem.receivers().total() >= 2 && problem.receivers().total() <= 8)
        .limit(200)
        .toList();
  }

  private static Problem problem(SplittableRandom random) {
    int disks = random.nextInt(8, 120);
    int holders = random.nextBoolean() ? random.nextInt(1, 5) : disks;
    int widest = random.nextInt(2, disks);
    Sketch sketch = new Sketch(disks);
    for (int left = random.nextInt(1, 14); left > 0; left--) {
      sketch.item(
          RandomProblems.sample(random, holders, random.nextInt(1, 4)),
          RandomProblems.sample(random, disks, random.nextInt(1, widest + 1)));
    }
    return sketch.problem();
  }
}
