package dev.shunter.algorithm.auto.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.algorithm.auto.internal.build.PriorityWeights;
import dev.shunter.algorithm.auto.internal.build.RoundBuilder;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Verifier;
import dev.shunter.testkit.ExactOptimum;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import dev.shunter.timeline.Ports;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FewestRoundsTest {
  @Test
  void tinyProblemsAreSolvedExactlyUnderAnyLimitsButSpace() {
    for (long seed = 0; seed < 300; seed++) {
      Set<Limit> limits = RandomProblems.someLimits(seed);
      limits.remove(Limit.CAPACITY);
      Problem problem = RandomProblems.limited(seed, 5, 4, limits).problem();
      assertEquals(
          ExactOptimum.rounds(problem).orElseThrow(),
          Solved.of(problem, seed).rounds(),
          "seed " + seed);
    }
  }

  /** With 15 or 31 items, every source must help a different item in every round. */
  @ParameterizedTest
  @CsvSource({"7, 3", "15, 4", "20, 5", "30, 5", "31, 5", "40, 6"})
  void sharedSourcesSpreadOverTheItems(int items, int rounds) {
    Solved solved = Solved.of(PaperProblems.table1(items), 0);
    assertEquals(rounds, solved.rounds());
    assertEquals(rounds, solved.bound().rounds());
  }

  @ParameterizedTest
  @CsvSource({"7, 14", "12, 22", "15, 30"})
  void gossipKeepsEveryDiskBusy(int disks, int rounds) {
    Sketch sketch = new Sketch(disks);
    IntStream.range(0, disks).forEach(d -> sketch.item(on(d), IntStream.range(0, disks).toArray()));
    assertEquals(rounds, Solved.of(sketch.problem(), 0).rounds());
  }

  @Test
  void replicasThatAllMoveMeetTheBound() {
    for (long seed = 0; seed < 4; seed++) {
      Solved solved = Solved.of(replicas(seed, 30, 200, false).problem(), seed);
      assertEquals(solved.bound().rounds(), solved.rounds(), "seed " + seed);
    }
  }

  @Test
  void duplexWithFixedSendersIsOptimalWithoutAnySearch() {
    for (long seed = 0; seed < 20; seed++) {
      long streams = 1 + seed % 3;
      Sketch sketch = replicas(seed, 4 + (int) seed, 150, true);
      Problem problem = sketch.limits(all -> all.withDuplex(true).withStreams(streams)).problem();
      RoundBuilder builder =
          new RoundBuilder(
              problem, new Ports(problem), PriorityWeights.DEFAULT, new SplittableRandom(seed));
      assertEquals(
          new BoundedContext(problem, seed).lowerBound().rounds(),
          builder.build(new TestContext(seed), false).rounds,
          "seed " + seed);
    }
  }

  @Test
  void withNoTimeLeftTheFirstBuildIsReturned() {
    Problem problem = replicas(1, 30, 200, false).problem();
    BoundedContext late =
        new BoundedContext(problem, 0) {
          @Override
          public boolean outOfTime() {
            return true;
          }
        };
    Schedule schedule = new AutoAlgorithm().schedule(problem, late);
    assertEquals(Optional.empty(), Verifier.check(problem, schedule));
    assertTrue(schedule.rounds() <= late.lowerBound().rounds() + 3);
  }

  /** Three copies of each item, all placed anew. */
  static Sketch replicas(long seed, int disks, int items, boolean fixedSenders) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch sketch = new Sketch(disks);
    for (int item = 0; item < items; item++) {
      int[] holders = RandomProblems.sample(random, disks, 3);
      sketch.item(holders, RandomProblems.sample(random, disks, 3));
      if (fixedSenders) {
        sketch.source(holders[0]);
      }
    }
    return sketch;
  }
}
