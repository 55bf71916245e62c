package dev.shunter.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Item x moves from disk a to b and c, and item y from b to a. Disk d is a bystander. */
class VerifierTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int D = 3;
  private static final int X = 0;
  private static final int Y = 1;

  private final Layout.Builder current =
      Layout.builder("now")
          .disk(Disk.of("a"), "x")
          .disk(Disk.of("b"), "y")
          .disk(Disk.of("c"))
          .disk(Disk.of("d"));
  private Limits limits = Limits.DEFAULT;

  private Problem problem() {
    Layout target =
        Layout.builder("then")
            .disk(Disk.of("a"), "y")
            .disk(Disk.of("b"), "x")
            .disk(Disk.of("c"), "x")
            .build();
    return Migration.builder(current.build(), target)
        .limits(limits)
        .build()
        .place(new int[] {A, B, C});
  }

  private String verdict(UnaryOperator<Schedule.Builder> steps) {
    Problem problem = problem();
    return Verifier.check(problem, steps.apply(Schedule.builder()).buildWithCleanup(problem))
        .map(violation -> violation.rule() + " " + violation.message())
        .orElse("valid");
  }

  private static Schedule.Builder plain(Schedule.Builder steps) {
    return steps.copy(0, X, A, C).copy(1, Y, B, A).copy(2, X, C, B);
  }

  @Test
  void acceptsAFreshCopyAsSenderAndATemporaryCopy() {
    assertEquals("valid", verdict(VerifierTest::plain));
    assertEquals("valid", verdict(steps -> plain(steps).copy(0, Y, B, D)));
  }

  @Test
  void theSenderHoldsTheItemWhenTheRoundStarts() {
    limits = limits.withStreams(2);
    assertEquals(
        "1 round 1: copying x from c to b: the sender does not hold it",
        verdict(steps -> steps.copy(0, X, A, C).copy(0, X, C, B)));
  }

  @Test
  void onlyTheSourceSends() {
    current.source(X, "a");
    assertEquals(
        "1 round 3: copying x from c to b: only its source a may", verdict(VerifierTest::plain));
  }

  @Test
  void theReceiverLacksTheItem() {
    assertEquals(
        "1 round 4: copying x from c to a: the receiver already has it",
        verdict(steps -> plain(steps).copy(3, X, C, A)));
  }

  @Test
  void numbersOutOfRangeAreABreachAndNoCrash() {
    Schedule schedule = Schedule.builder().copy(0, 7, A, -1).build();
    assertEquals(Optional.of(1), Verifier.check(problem(), schedule).map(Violation::rule));
  }

  @Test
  void streamsCountBothDirectionsUnlessDuplex() {
    UnaryOperator<Schedule.Builder> swap =
        steps -> steps.copy(0, X, A, B).copy(0, Y, B, A).copy(1, X, A, C);
    assertEquals("2 round 1: copying y from b to a: b exceeds its streams (1)", verdict(swap));
    limits = limits.withDuplex(true);
    assertEquals("valid", verdict(swap));
    limits = limits.withMaxParallel(1);
    assertEquals(
        "2 round 1: copying y from b to a: that is more than --max-parallel 1 copies at once",
        verdict(swap));
  }

  @Test
  void noRoundIsEmpty() {
    assertEquals("2 round 4 has no copy", verdict(steps -> plain(steps).round(3)));
  }

  @Test
  void aDeleteMakesRoomExactlyEvenBeyondTheRangeOfDoubles() {
    long huge = (1L << 53) + 1;
    current.size(X, huge).replaceDisk(A, Disk.builder().id("a").capacity(huge).build());
    assertEquals(
        "3 round 2: copying y from b to a: size 1 does not fit, with 9.01 PB of capacity 9.01 PB in use",
        verdict(VerifierTest::plain));
    assertEquals("valid", verdict(steps -> plain(steps).delete(1, X, A)));
  }

  @Test
  void noItemFallsBelowItsSafeNumber() {
    assertEquals(
        "4 round 1: deleting y from b: its good copies fall to 0, below the safe number of 1",
        verdict(steps -> plain(steps).delete(0, Y, B)));
  }

  @Test
  void theDisksEndAsTheTargetSays() {
    assertEquals(
        "5 at the end: b lacks x", verdict(steps -> steps.copy(0, X, A, C).copy(1, Y, B, A)));
    InvalidPlanException invalid =
        assertThrows(
            InvalidPlanException.class,
            () -> Plan.verify(problem(), plain(Schedule.builder()).build()));
    assertEquals("rule 5 is broken: at the end: a still holds x", invalid.getMessage());
  }

  @Test
  void theTimelineObeysTheRulesAtEveryInstant() {
    limits = limits.withRate(0.5);
    assertEquals(
        "valid",
        verdict(steps -> steps.copy(0, X, A, C, 0).copy(1, Y, B, A, 2).copy(2, X, C, B, 4)));
    assertEquals(
        "2 at 3.900 s: copying x from c to b: b exceeds its streams (1)",
        verdict(steps -> steps.copy(0, X, A, C, 0).copy(1, Y, B, A, 2).copy(2, X, C, B, 3.9)));
    assertEquals(
        "2 on a timeline, each copy and delete in a round needs a start from 0",
        verdict(steps -> steps.copy(0, X, A, C, 0).copy(1, Y, B, A, 2).copy(2, X, C, B)));
  }

  @Test
  void nothingIsDeletedWhileItIsBeingSent() {
    limits = limits.withRate(1).withStreams(3);
    assertEquals(
        "1 at 1.200 s: deleting x from a: the disk is still sending it",
        verdict(
            steps ->
                steps
                    .copy(0, X, A, C, 0)
                    .copy(0, X, A, B, 0.5)
                    .delete(1, X, A, 1.2)
                    .copy(1, Y, B, A, 2)));
  }
}
