package dev.shunter.planner.internal;

import static dev.shunter.planner.internal.Rig.ONE_BY_ONE;
import static dev.shunter.planner.internal.Rig.assertFails;
import static dev.shunter.planner.internal.Rig.request;
import static dev.shunter.planner.internal.Rig.twoMoves;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Trial;
import dev.shunter.calls.Listing;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.Sketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlannerTest {
  private static final MigrationAlgorithm AT_ONCE =
      (problem, context) ->
          Schedule.builder().copy(0, 0, 0, 1).copy(0, 1, 2, 3).buildWithCleanup(problem);

  /** Placements of {@link Rig#twoMoves} that need two copies, one and none. */
  private static final int[] TWO_COPIES = {0, 1, 2, 3};

  private static final int[] ONE_COPY = {1, 0, 2, 3};
  private static final int[] NO_COPY = {1, 0, 3, 2};

  private final Rig rig = new Rig();
  private final List<String> warnings = new ArrayList<>();
  private final Monitor listener =
      new Monitor() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  @Test
  void aMisspeltNameGetsTheNearest() {
    rig.algorithm("first-fit", ONE_BY_ONE);
    assertFails(
        InputException.class,
        "unknown algorithm 'frist-fit'; did you mean first-fit?",
        () -> rig.plan("frist-fit"));
    assertFails(
        InputException.class,
        "unknown correspondence 'drect'; did you mean direct?",
        () -> rig.plan(request(twoMoves()).algorithm("first-fit").correspondence("drect")));
  }

  @Test
  void aLimitIsRefusedUpFrontWithThoseThatHonourAll() {
    rig.algorithm(Map.of(Listing.NAME, "some", Listing.LIMITS, "DUPLEX"), null);
    rig.algorithm(Map.of(Listing.NAME, "other", Listing.LIMITS, "STREAMS"), null);
    rig.algorithm(Map.of(Listing.NAME, "all", Listing.LIMITS, List.of("DUPLEX", "STREAMS")), null);
    Sketch limited = twoMoves().limits(limits -> limits.withDuplex(true).withStreams(2));
    assertFails(
        InputException.class,
        "algorithm some cannot honour streams; choose one that can: all",
        () -> rig.plan(request(limited).algorithm("some")));
  }

  @Test
  void theBoundIsFoundWhileTheAlgorithmRuns() {
    CompletableFuture<LowerBound> afterTheStart = new CompletableFuture<>();
    rig.quick = problem -> afterTheStart.join();
    rig.algorithm(
        "auto",
        (problem, context) -> {
          afterTheStart.complete(LowerBound.of(1, "quick"));
          assertEquals(1, context.lowerBound().rounds());
          return AT_ONCE.schedule(problem, context);
        });
    assertEquals("quick", rig.plan("auto").lowerBound().reason());
    assertEquals(List.of(), rig.tightenedTo);
  }

  @Test
  void theBoundIsTightenedOnceWhoeverAsks() {
    rig.algorithm("quiet", ONE_BY_ONE);
    rig.algorithm(
        "asking",
        (problem, context) -> {
          assertEquals(1, context.tighten(9).rounds());
          assertEquals(1, context.tighten(8).rounds());
          return Schedules.oneByOne(problem);
        });
    assertEquals("tight", rig.plan("quiet").lowerBound().reason());
    assertEquals("tight", rig.plan("asking").lowerBound().reason());
    assertEquals(List.of(2, 9), rig.tightenedTo);
  }

  @Test
  void afterTheTimeLimitThePlanComesWithoutFurtherProofs() {
    rig.algorithm(
        "auto", (problem, context) -> context.outOfTime() ? Schedules.oneByOne(problem) : null);
    Plan plan = rig.plan(request(twoMoves()).timeLimit(Duration.ZERO));
    assertEquals("quick", plan.lowerBound().reason());
  }

  @Test
  void aComparisonGivesAllPlansOneBoundAndKeepsTheFailures() {
    rig.algorithm("c", AT_ONCE);
    rig.algorithm("a", ONE_BY_ONE);
    rig.algorithm("b", (problem, context) -> null);
    List<Trial> trials = rig.planner.compare(request(twoMoves()).build(), Monitor.NONE);
    assertEquals(List.of("a", "b", "c"), trials.stream().map(Trial::algorithm).toList());
    assertEquals(List.of(1), rig.tightenedTo);
    assertEquals(1, trials.get(0).plan().orElseThrow().lowerBound().rounds());
    assertEquals(1, trials.get(2).plan().orElseThrow().lowerBound().rounds());
    assertTrue(trials.get(1).failure().orElseThrow().endsWith("returned nothing"));
  }

  @Test
  void onlyTemporaryCopiesMayBeatTheBound() {
    rig.algorithm("plain", ONE_BY_ONE);
    rig.algorithm(
        "detour",
        (problem, context) ->
            Schedule.builder().copy(0, 0, 0, 2).copy(1, 0, 2, 1).buildWithCleanup(problem));
    PlanRequest.Builder move = request(new Sketch(3).move(0, 1).limits(all -> all.withRate(1)));
    rig.quick = problem -> LowerBound.of(3, "of rounds").withSeconds(5, "of time");
    LowerBound capped = rig.plan(move.algorithm("detour")).lowerBound();
    assertEquals(2, capped.rounds());
    assertEquals(2, capped.seconds().orElseThrow());
    assertEquals(
        "without its temporary copies a plan would need 3 rounds: of rounds", capped.reason());
    assertFails(ShunterException.class, "internal error", () -> rig.plan(move.algorithm("plain")));
    rig.quick = problem -> LowerBound.of(1, "of rounds").withSeconds(5, "of time");
    assertFails(ShunterException.class, "internal error", () -> rig.plan(move));
    rig.quick = problem -> LowerBound.of(3, "wide").withScopes(Scope.ALL_PLANS, Scope.ALL_PLANS);
    assertFails(ShunterException.class, "internal error", () -> rig.plan(move.algorithm("detour")));
  }

  private PlanRequest.Builder offering(int[]... placements) {
    rig.correspondence(
        "several",
        new Correspondence() {
          @Override
          public int[] place(Migration migration, Context context) {
            return placements[0];
          }

          @Override
          public List<int[]> candidates(Migration migration, Context context) {
            return List.of(placements);
          }
        });
    return request(twoMoves()).correspondence("several");
  }

  @Test
  void theBestCandidateWinsAndHopelessOnesAreNotScheduled() {
    List<Integer> scheduled = new ArrayList<>();
    rig.quick = problem -> LowerBound.of(Math.min(1, problem.receivers().total()), "quick");
    rig.algorithm(
        "auto",
        (problem, context) -> {
          scheduled.add(problem.receivers().total());
          return Schedules.oneByOne(problem);
        });
    Plan plan = rig.plan(offering(TWO_COPIES, ONE_COPY, TWO_COPIES));
    assertArrayEquals(ONE_COPY, plan.problem().placement());
    assertEquals(List.of(2, 1), scheduled);
  }

  @Test
  void aCandidateWithoutAPlanGivesWayToTheNext() {
    rig.algorithm(
        "auto",
        (problem, context) -> {
          if (problem.receivers().total() < 2) {
            throw new NoPlanException("no plan fits", true);
          }
          return Schedules.oneByOne(problem);
        });
    assertEquals(2, rig.plan(offering(ONE_COPY, TWO_COPIES)).schedule().rounds());
    rig.correspondence("stuck", (migration, context) -> ONE_COPY);
    assertFalse(
        assertFails(
                NoPlanException.class,
                "with the placement that correspondence stuck chose, no plan fits",
                () -> rig.plan(request(twoMoves()).correspondence("stuck")))
            .proved());
  }

  @Test
  void adviceSaysWhatAMatchingWouldSaveOnlyOnRequest() {
    rig.algorithm("auto", ONE_BY_ONE);
    rig.correspondence("min-sum", (migration, context) -> NO_COPY);
    assertEquals(List.of(), rig.plan("auto").notes());
    assertEquals(
        List.of(
            "If disks of equal class and rack are interchangeable, --correspondence min-sum needs"
                + " 0 copies instead of 2."),
        rig.plan(request(twoMoves()).advice(true)).notes());
  }

  @Test
  void aMatchingOfReplicaListsWithoutRacksIsWarnedOf() {
    rig.algorithm("auto", ONE_BY_ONE);
    rig.correspondence("min-sum", (migration, context) -> NO_COPY);
    Migration moves = twoMoves().migration();
    Layout ordered = moves.target().toBuilder().order(0, List.of("d1"), List.of()).build();
    PlanRequest.Builder request = PlanRequest.builder(moves.current(), ordered).advice(true);
    assertTrue(rig.planner.plan(request.build(), listener).notes().get(0).contains("needs racks"));
    assertEquals(List.of(), warnings);
    rig.planner.plan(request.correspondence("min-sum").build(), listener);
    assertTrue(warnings.get(0).contains("needs racks"));
  }

  @Test
  void aDiskThatEndsOverItsCapacityIsWarnedOf() {
    rig.algorithm("auto", ONE_BY_ONE);
    rig.planner.plan(request(twoMoves().capacity(0, 1)).build(), listener);
    assertEquals(List.of(), warnings);
    rig.planner.plan(request(twoMoves().capacity(0, 0)).build(), listener);
    assertEquals(List.of("d0 is still over its capacity at the end, with 1 of 0 in use"), warnings);
  }

  @Test
  void adviceCountsTheItemsWhoseReplicasOnlyChangeOrder() {
    rig.algorithm("auto", ONE_BY_ONE);
    Layout.Builder layout =
        Layout.builder("kafka").disk(Disk.of("1"), "p", "q").disk(Disk.of("2"), "p", "q");
    Layout current =
        layout
            .order(0, List.of("1", "2"), List.of())
            .order(1, List.of("1", "2"), List.of())
            .build();
    Layout target = layout.order(1, List.of("2", "1"), List.of()).build();
    List<String> notes = rig.plan(PlanRequest.builder(current, target).advice(true)).notes();
    assertTrue(notes.get(0).startsWith("For 1 item only the order"), notes.toString());
  }

  @Test
  void warningsAboutTheLayoutsReachTheMonitor() {
    rig.algorithm("auto", ONE_BY_ONE);
    Layout current = Layout.builder("now").disk(Disk.of("d"), "a", "forgotten").build();
    Layout target = Layout.builder("then").disk(Disk.of("d"), "a").build();
    rig.planner.plan(PlanRequest.builder(current, target).build(), listener);
    assertTrue(warnings.get(0).startsWith("then does not mention item forgotten"));
  }
}
