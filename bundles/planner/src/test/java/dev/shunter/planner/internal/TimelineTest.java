package dev.shunter.planner.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Usage;
import dev.shunter.model.Verifier;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import dev.shunter.timeline.Simulator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static Sketch timed(int disks) {
    return new Sketch(disks).limits(limits -> limits.withRate(1));
  }

  private static Schedule timeline(Problem problem, Schedule rounds) {
    return Simulator.withTimes(problem, rounds, new TestContext(0));
  }

  @Test
  void anyValidScheduleGetsAValidTimelineWithSharedBandwidthOrBarriers() {
    int checked = 0;
    for (long seed = 0; seed < 900; seed++) {
      Sketch sketch = RandomProblems.sized(seed, 7, 14, RandomProblems.someLimits(seed), 50);
      boolean barriers = seed % 3 > 0;
      sketch.limits(
          seed % 3 == 2 ? all -> all.withRate(3) : all -> all.withBandwidth(3).withLink("rack", 4));
      Problem problem =
          sketch
              .limits(all -> all.withBarriers(barriers))
              .disk(1, disk -> disk.rack("a"))
              .problem();
      Optional<Schedule> rounds = Schedules.random(problem, seed, (int) (seed % 4) * 3);
      if (rounds.isPresent() && rounds.get().rounds() > 0) {
        // The starts stand for those of an algorithm that knows only of rates.
        Schedule unaware =
            rounds
                .get()
                .withStarts(
                    new double[rounds.get().copies().count()],
                    new double[rounds.get().deletes().count()]);
        Plan plan =
            Candidate.verify(problem, unaware, "x", new TestContext(0))
                .bounded(LowerBound.of(0, ""))
                .build();
        double seconds = plan.schedule().seconds(problem);
        assertTrue(seconds > 0, "seed " + seed);
        if (barriers) {
          assertEquals(Usage.of(plan).roundByRoundSeconds(), seconds, 1e-3, "seed " + seed);
        }
        checked++;
      }
    }
    assertTrue(checked > 500, checked + " checked");
  }

  @Test
  void anyValidScheduleGetsAValidTimelineThatIsNoSlowerThanItsRounds() {
    int checked = 0;
    int withDeletes = 0;
    for (long seed = 0; seed < 1500; seed++) {
      double rate = new double[] {3, 1e5, 7e-3}[(int) (seed % 3)];
      long largest = seed % 5 == 0 ? 1L << 30 : 50;
      Problem problem =
          RandomProblems.sized(seed, 7, 14, RandomProblems.someLimits(seed), largest)
              .limits(limits -> limits.withRate(rate))
              .disk(1, disk -> disk.rate(rate / 3))
              .problem();
      Optional<Schedule> rounds = Schedules.random(problem, seed, (int) (seed % 4) * 3);
      if (rounds.isEmpty() || rounds.get().rounds() == 0) {
        continue;
      }
      double barriers = Usage.of(Plan.verify(problem, rounds.get()).build()).roundByRoundSeconds();
      Schedule timeline = timeline(problem, rounds.get());
      assertTrue(timeline.timed(), "seed " + seed);
      assertEquals(Optional.empty(), Verifier.check(problem, timeline), "seed " + seed);
      assertTrue(
          timeline.seconds(problem) <= barriers * (1 + 1e-12) + 1e-6 * timeline.rounds(),
          "seed " + seed);
      checked++;
      withDeletes += timeline.deletes().count() > 0 ? 1 : 0;
    }
    assertTrue(checked > 900 && withDeletes > 600, checked + " checked, " + withDeletes);
  }

  @Test
  void aCopyWaitsForNothingThatItDoesNotNeed() {
    Problem problem = timed(4).move(0, 1).size(100).move(2, 3).size(1).move(3, 2).size(1).problem();
    Schedule rounds =
        Schedule.builder()
            .copy(0, 0, 0, 1)
            .copy(0, 1, 2, 3)
            .copy(1, 2, 3, 2)
            .buildWithCleanup(problem);
    assertEquals(1, timeline(problem, rounds).copies().start(2));
  }

  @Test
  void aCopyFromALaterRoundFillsAnIdleGap() {
    Problem problem = timed(4).move(0, 1).size(10).move(1, 2).size(5).move(3, 2).size(10).problem();
    Schedule timeline = timeline(problem, Schedules.oneByOne(problem));
    assertEquals(0, timeline.copies().start(2));
    assertEquals(15, timeline.seconds(problem));
  }

  @Test
  void forgettingOldGapsKeepsALongTimelineValidAndNoSlowerThanItsRounds() {
    for (long seed = 0; seed < 12; seed++) {
      Problem problem =
          RandomProblems.sized(seed, 5, 900, RandomProblems.someLimits(seed), 50)
              .limits(limits -> limits.withRate(3))
              .problem();
      Schedule rounds = Schedules.random(problem, seed, 0).orElseThrow();
      double barriers = Usage.of(Plan.verify(problem, rounds).build()).roundByRoundSeconds();
      Schedule timeline = timeline(problem, rounds);
      assertEquals(Optional.empty(), Verifier.check(problem, timeline), "seed " + seed);
      assertTrue(timeline.seconds(problem) <= barriers + 1e-6 * rounds.rounds(), "seed " + seed);
    }
  }

  @Test
  void aLongQueueOnTwoDisksLeavesTheOtherStreamsOfTheSystemFreeFromTheStart() {
    Sketch sketch = timed(4).limits(limits -> limits.withMaxParallel(2));
    for (int item = 0; item < 1000; item++) {
      sketch.move(item < 500 ? 0 : 2, item < 500 ? 1 : 3).size(1);
    }
    Problem problem = sketch.problem();
    assertEquals(500, timeline(problem, Schedules.oneByOne(problem)).seconds(problem));
  }

  @Test
  void aDeleteWaitsUntilItsRoomIsNeeded() {
    Problem problem =
        timed(4).move(0, 1).size(2).move(2, 3).size(9).move(2, 0).size(2).capacity(0, 2).problem();
    Schedule rounds =
        Schedule.builder()
            .copy(0, 0, 0, 1)
            .copy(0, 1, 2, 3)
            .delete(1, 0, 0)
            .copy(1, 2, 2, 0)
            .buildWithCleanup(problem);
    assertEquals(9, timeline(problem, rounds).deletes().start(0));
  }

  @Test
  void anInvalidScheduleIsBlamedOnItsAlgorithmWhateverItsSteps() {
    Problem problem =
        timed(3).item(on(0), on(1, 2)).move(1, 0).capacity(0, 1).capacity(1, 1).problem();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      Schedule.Builder nonsense = Schedule.builder();
      int least = trial % 4 == 0 ? -2 : 0;
      for (int step = random.nextInt(5); step > 0; step--) {
        int item = random.nextInt(least, 2 - least);
        int disk = random.nextInt(least, 3 - least);
        if (random.nextInt(3) == 0) {
          nonsense.delete(random.nextInt(3), item, disk);
        } else {
          nonsense.copy(random.nextInt(3), item, random.nextInt(least, 3 - least), disk);
        }
      }
      String message =
          assertThrows(
                  ShunterException.class,
                  () -> Candidate.verify(problem, nonsense.build(), "x", new TestContext(0)))
              .getMessage();
      assertTrue(message.startsWith("x returned an invalid plan: "), message);
    }
  }

  @Test
  void aTimelineTooLongForDoublesIsRefused() {
    Problem problem = timed(2).move(0, 1).size(1L << 60).move(1, 0).size(0).problem();
    String message =
        assertThrows(
                InputException.class,
                () ->
                    Candidate.verify(problem, Schedules.oneByOne(problem), "x", new TestContext(0)))
            .getMessage();
    assertTrue(message.contains("about 3.65e+10 years"), message);
  }
}
