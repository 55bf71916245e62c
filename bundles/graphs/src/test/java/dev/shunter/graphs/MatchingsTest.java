package dev.shunter.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.testkit.TestContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class MatchingsTest {
  @Test
  void agreeWithExhaustiveSearch() {
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Copy> candidates = new ArrayList<>();
      for (int to = 0; to < 8; to++) {
        for (int from = 0; from < to; from++) {
          if (random.nextInt(3) == 0) {
            candidates.add(new Copy(random.nextInt(1, 40_000_000), from, to));
          }
        }
      }
      List<Copy> heaviest = Matchings.heaviest(candidates, Copy::item, new TestContext(0));
      List<Copy> largest = Matchings.largest(candidates, new TestContext(0));
      assertEquals(best(candidates, Copy::item, 0), heaviest.stream().mapToInt(Copy::item).sum());
      assertEquals(best(candidates, copy -> 1, 0), largest.size());
      assertEquals(heaviest.size(), best(heaviest, copy -> 1, 0), "no disk is used twice");
      assertEquals(largest.size(), best(largest, copy -> 1, 0), "no disk is used twice");
    }
  }

  private static int best(List<Copy> copies, ToIntFunction<Copy> weight, int busy) {
    if (copies.isEmpty()) {
      return 0;
    }
    Copy first = copies.get(0);
    List<Copy> rest = copies.subList(1, copies.size());
    int ends = (1 << first.from()) | (1 << first.to());
    int with = (busy & ends) == 0 ? weight.applyAsInt(first) + best(rest, weight, busy | ends) : 0;
    return Math.max(with, best(rest, weight, busy));
  }
}
