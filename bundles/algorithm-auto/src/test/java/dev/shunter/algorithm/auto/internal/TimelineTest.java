package dev.shunter.algorithm.auto.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.algorithm.auto.internal.squeeze.RoundEliminator;
import dev.shunter.model.Limit;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Usage;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import dev.shunter.timeline.Ports;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static Solved skewed(long seed, boolean fixedSenders) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch sketch = new Sketch(12).limits(limits -> limits.withStreams(3).withRate(100));
    for (int item = 0; item < 200; item++) {
      int[] holders = RandomProblems.sample(random, 12, 3);
      sketch.item(holders, RandomProblems.sample(random, 12, 3));
      sketch.size((long) (1_000 * Math.exp(random.nextGaussian())));
      if (fixedSenders) {
        sketch.source(holders[0]);
      }
    }
    return Solved.of(sketch.problem(), seed);
  }

  private static double seconds(Solved solved) {
    // Rounds that cannot be bettered come back without a timeline, for the planner to add.
    return solved.schedule().timed()
        ? solved.schedule().seconds(solved.problem())
        : Usage.of(Plan.verify(solved.problem(), solved.schedule()).build()).roundByRoundSeconds();
  }

  @Test
  void fixedSendersEndWithinOnePercentOfTheBound() {
    for (long seed = 0; seed < 4; seed++) {
      Solved solved = skewed(seed, true);
      assertTrue(seconds(solved) <= 1.01 * solved.bound().seconds().orElseThrow(), "seed " + seed);
    }
  }

  @Test
  void freeSendersShareTheSending() {
    Solved free = skewed(0, false);
    assertTrue(seconds(free) <= 1.03 * free.bound().seconds().orElseThrow());
    assertTrue(seconds(free) < skewed(0, true).bound().seconds().orElseThrow());
  }

  @Test
  void tightDisksTakeCopiesAsRoomComesFreeAndNotInTheOrderOfTheRounds() {
    SplittableRandom random = new SplittableRandom(0);
    Sketch sketch = new Sketch(12).limits(limits -> limits.withStreams(5).withRate(100));
    for (int item = 0; item < 300; item++) {
      sketch.item(RandomProblems.sample(random, 12, 3), RandomProblems.sample(random, 12, 3));
      sketch.size((long) (100 * Math.pow(100, random.nextDouble())));
    }
    Problem free = sketch.problem();
    for (int disk = 0; disk < free.diskCount(); disk++) {
      long growth = Math.max(0, free.incoming(disk) - free.outgoing(disk));
      sketch.capacity(disk, free.used(disk) + growth + 10_000);
    }
    Solved solved = Solved.of(sketch.problem(), 0);
    assertTrue(
        seconds(solved) <= 1.25 * solved.bound().seconds().orElseThrow(),
        seconds(solved) + " s for " + solved.bound().seconds());
  }

  @Test
  void squeezingTheRoundsOfATimelineKeepsEachCopyAfterTheOneThatFeedsIt() {
    Problem problem =
        new Sketch(3).item(on(0), on(1, 2)).limits(all -> all.withStreams(2)).problem();
    Draft.Recorder rounds = new Draft.Recorder(problem);
    rounds.copy(0, 0, 0);
    rounds.copy(1, 1, 1);
    Draft draft = rounds.finish(List.of());
    Effort effort = new Effort(100_000, new TestContext(0), () -> true);

    assertEquals(
        2,
        RoundEliminator.apply(
                problem, new Ports(problem), draft, 1, true, effort, new SplittableRandom(0))
            .rounds);
  }

  @Test
  void theBoundKnowsThatCopiesInFlightNeedSpareSpace() {
    Sketch sketch = new Sketch(2).limits(limits -> limits.withStreams(8).withRate(1));
    IntStream.range(0, 8).forEach(item -> sketch.move(item % 2, 1 - item % 2).size(10));
    Solved solved = Solved.of(sketch.capacity(0, 50).capacity(1, 50).problem(), 0);

    assertEquals(40, solved.bound().seconds().orElseThrow(), 1e-3);
  }

  @Test
  void aFastFreshCopyServesInsteadOfTheSlowSource() {
    Sketch sketch = new Sketch(4).item(on(0), on(1, 2, 3)).size(100);
    sketch.limits(limits -> limits.withRate(100)).disk(0, disk -> disk.rate(1));
    assertEquals(102, seconds(Solved.of(sketch.problem(), 0)), 1e-6);
  }

  @Test
  void noTimelineBeatsTheBoundOnTime() {

    for (long seed = 0; seed < 150; seed++) {
      Set<Limit> limits = RandomProblems.someLimits(seed);
      limits.remove(Limit.CAPACITY);
      Sketch sketch = RandomProblems.sized(seed, 6, 8, limits, 50).limits(all -> all.withRate(7));
      double ownRate = 1 + seed % 20;
      Problem problem = sketch.disk(0, disk -> disk.rate(ownRate)).problem();
      Solved solved = Solved.of(problem, seed);
      assertTrue(solved.bound().seconds().orElseThrow() <= seconds(solved), "seed " + seed);
    }
  }
}
