package dev.shunter.planner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Verifier;
import dev.shunter.model.Violation;
import dev.shunter.testkit.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class PaceTest {
  /** Two copies leave d0, of sizes 100 and 300. */
  private static Sketch twoCopies() {
    return new Sketch(3)
        .move(0, 1)
        .size(100)
        .move(0, 2)
        .size(300)
        .limits(limits -> limits.withStreams(2).withBandwidth(10));
  }

  private static String verdict(Sketch sketch, double firstEnd, double secondEnd) {
    Problem problem = sketch.problem();
    Schedule schedule =
        Schedule.builder()
            .copy(0, 0, 0, 1, 0, firstEnd)
            .copy(0, 1, 0, 2, 0, secondEnd)
            .buildWithCleanup(problem);
    return Verifier.check(problem, schedule).map(Violation::message).orElse("valid");
  }

  @Test
  void copiesShareADiskUntilOneEnds() {
    assertEquals("valid", verdict(twoCopies(), 20, 40));
    assertEquals(
        "at 10.000 s: copying i0 from d0 to d1 is said to end, but at its share of the bandwidth it ends at 20.000 s",
        verdict(twoCopies(), 10, 40));
    assertTrue(verdict(twoCopies(), 20, 41).endsWith("it ends at 40.000 s"));
    assertTrue(verdict(twoCopies(), 20, Double.NaN).endsWith("each copy needs an end"));
  }

  @Test
  void whatASlowCopyLeavesGoesToTheOther() {
    assertEquals("valid", verdict(twoCopies().disk(1, disk -> disk.bandwidth(2)), 50, 37.5));
    assertEquals("valid", verdict(twoCopies().limits(limits -> limits.withRate(4)), 25, 75));
  }

  @Test
  void aLinkLimitsOnlyTheCopiesThatCrossIt() {
    Sketch racks =
        twoCopies().disk(1, disk -> disk.rack("b")).limits(limits -> limits.withLink("rack", 2));

    assertEquals("valid", verdict(racks, 50, 37.5));
    assertEquals(
        List.of(
            "--link names the label 'rack', which 2 of the 3 disks lack, so those count as one group; --disks can give it"),
        racks.migration().warnings());
  }

  @Test
  void withBarriersNoRoundStartsEarly() {
    Sketch sketch =
        new Sketch(4)
            .move(0, 1)
            .size(10)
            .move(2, 3)
            .size(1)
            .limits(limits -> limits.withRate(1).withBarriers(true));
    Problem problem = sketch.problem();
    DoubleFunction<Optional<String>> startingAt =
        start ->
            Verifier.check(
                    problem,
                    Schedule.builder()
                        .copy(0, 0, 0, 1, 0)
                        .copy(1, 1, 2, 3, start)
                        .buildWithCleanup(problem))
                .map(Violation::message);

    assertEquals(Optional.empty(), startingAt.apply(10));
    assertEquals(
        Optional.of("at 9.000 s: round 2 starts, but with --barriers it must wait until 10.000 s"),
        startingAt.apply(9));
  }
}
