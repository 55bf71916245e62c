package dev.shunter.algorithm.auto.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Limit;
import dev.shunter.model.Limits;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Usage;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandwidthTest {
  private static double overBound(Sketch sketch) {
    Solved solved = Solved.of(sketch.problem(), 0);
    return solved.schedule().seconds(solved.problem()) / solved.bound().seconds().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {70, 150, 250, 1_000})
  void fixedSendersEndWithinTwoPercentOfTheBusiestPipeAndFreeOnesWithinFiveOfTheBound(double link) {
    UnaryOperator<Limits> shared =
        limits -> limits.withStreams(4).withBandwidth(100).withLink("rack", link);
    Solved fixed = Solved.of(Reshuffle.of(1, 300, true).limits(shared).problem(), 0);
    Usage usage = Usage.of(Plan.verify(fixed.problem(), fixed.schedule()).build());
    double busiest =
        IntStream.range(0, fixed.problem().migration().pipes().count())
            .mapToDouble(usage::pipeSeconds)
            .max()
            .orElseThrow();

    assertEquals(busiest, fixed.bound().seconds().orElseThrow(), 1e-3 * busiest);
    assertEquals(1, fixed.schedule().seconds(fixed.problem()) / busiest, 0.02);
    assertEquals(1, overBound(Reshuffle.of(1, 300, false).limits(shared)), 0.05);
  }

  @Test
  void anItemCrossesASlowLinkOnceAndIsPassedOnBehindIt() {
    Sketch sketch =
        new Sketch(4).item(on(0), on(1, 2, 3)).size(100).disk(0, disk -> disk.rack("far"));
    Solved solved =
        Solved.of(
            sketch
                .limits(limits -> limits.withStreams(3).withBandwidth(100).withLink("rack", 1))
                .problem(),
            0);

    assertEquals(102, solved.schedule().seconds(solved.problem()), 1e-3);
    assertEquals(100, solved.bound().seconds().orElseThrow(), 1e-3);
  }

  @Test
  void underAnyLimitsTheTimelineIsValidAndDoesNotBeatTheBound() {
    int planned = 0;
    for (long seed = 0; seed < 120; seed++) {
      Sketch sketch = RandomProblems.sized(seed, 6, 8, RandomProblems.someLimits(seed), 50);
      double speed = 1 + seed % 20;
      sketch.disk(0, disk -> disk.bandwidth(speed).rack("a")).disk(1, disk -> disk.rate(3));
      sketch.limits(seed % 2 == 0 ? all -> all.withBandwidth(7) : all -> all.withLink("rack", 5));
      sketch.limits(seed % 3 == 0 ? all -> all.withRate(6) : all -> all);
      try {
        Solved solved = Solved.of(sketch.problem(), seed);
        assertTrue(
            solved.temporaryCopies() > 0
                || solved.bound().seconds().orElseThrow()
                    <= solved.schedule().seconds(solved.problem()),
            "seed " + seed);
        planned++;
      } catch (NoPlanException full) {
        assertTrue(sketch.problem().limitsInForce().contains(Limit.CAPACITY));
      }
    }
    assertTrue(planned > 90, planned + " were planned");
  }
}
