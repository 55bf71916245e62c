package dev.shunter.algorithm.auto.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Limit;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Usage;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierTest {
  private static Solved solved(Sketch sketch, long seed) {
    return Solved.of(sketch.limits(limits -> limits.withBarriers(true)).problem(), seed);
  }

  private static double length(Solved solved) {
    return Usage.of(Plan.verify(solved.problem(), solved.schedule()).build()).roundByRoundSeconds();
  }

  /**
   * Puts each copy, the largest first, into the first round in which its two disks have a stream.
   */
  private static double largestFirst(Problem problem) {
    List<int[]> rounds = new ArrayList<>();
    double length = 0;
    for (int item :
        IntStream.range(0, problem.itemCount())
            .boxed()
            .sorted(Comparator.comparingLong(each -> -problem.size(each)))
            .toList()) {
      int from = problem.source(item);
      int to = problem.receivers().row(item)[0];
      int[] busy =
          rounds.stream()
              .filter(round -> Math.max(round[from], round[to]) < problem.limits().streams())
              .findFirst()
              .orElse(null);
      if (busy == null) {
        busy = new int[problem.diskCount()];
        rounds.add(busy);
        length += problem.size(item);
      }
      busy[from]++;
      busy[to]++;
    }
    return length;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void roundsAreNeverSlowerThanLargestFirstAndFreeSendersBeatIt(int streams) {
    Solved fixed =
        solved(Reshuffle.of(streams, 200, true).limits(all -> all.withStreams(streams)), 0);
    Solved free =
        solved(Reshuffle.of(streams, 200, false).limits(all -> all.withStreams(streams)), 0);

    assertTrue(length(fixed) <= largestFirst(fixed.problem()));
    assertEquals(1, length(fixed) / fixed.bound().seconds().orElseThrow(), 0.05);
    assertTrue(length(free) < 0.95 * length(fixed), length(free) + " for " + length(fixed));
    assertTrue(fixed.rounds() <= 1.1 * fixed.bound().rounds() + 1);
  }

  @Test
  void theBoundCountsTheRoundsThatLargeCopiesNeed() {
    Sketch sketch = new Sketch(6).move(0, 1).size(10).move(2, 3).size(6).move(2, 3).size(5);
    Solved solved = solved(sketch.move(4, 5).size(1).move(4, 5).size(1).move(4, 5).size(1), 0);

    assertEquals(16, solved.bound().seconds().orElseThrow(), 1e-6);
    assertEquals(16, length(solved));
  }

  @Test
  void tightDisksStillGetTheirLargeCopiesTogether() {
    Sketch sketch = Reshuffle.of(3, 300, true).limits(limits -> limits.withStreams(2));
    Problem roomy = sketch.problem();
    for (int disk = 0; disk < Reshuffle.DISKS; disk++) {
      sketch.capacity(disk, Math.max(roomy.used(disk), roomy.usedAtEnd(disk)) + 150_000);
    }
    Solved solved = solved(sketch, 0);

    assertTrue(solved.schedule().deletes().count() > 0);
    assertTrue(
        length(solved) < 1.2 * largestFirst(roomy), length(solved) + " for " + largestFirst(roomy));
  }

  @Test
  void underAnyLimitsTheRoundsAreValidAndDoNotBeatTheBound() {
    int planned = 0;
    for (long seed = 0; seed < 150; seed++) {
      Sketch sketch = RandomProblems.sized(seed, 6, 10, RandomProblems.someLimits(seed), 50);
      sketch
          .limits(seed % 2 == 0 ? all -> all.withRate(7) : all -> all)
          .disk(0, disk -> disk.rate(2));
      try {
        Solved solved = solved(sketch, seed);
        assertTrue(
            solved.temporaryCopies() > 0
                || solved.bound().seconds().orElseThrow() <= length(solved),
            "seed " + seed);
        planned++;
      } catch (NoPlanException full) {
        assertTrue(sketch.problem().limitsInForce().contains(Limit.CAPACITY));
      }
    }
    assertTrue(planned > 110, planned + " were planned");
  }
}
