package dev.shunter.planner.internal;

import static dev.shunter.planner.internal.Rig.ONE_BY_ONE;
import static dev.shunter.planner.internal.Rig.assertFails;
import static dev.shunter.planner.internal.Rig.request;
import static dev.shunter.planner.internal.Rig.twoMoves;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.PlanningContext;
import dev.shunter.calls.Listing;
import dev.shunter.model.InputException;
import dev.shunter.model.Limit;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever an add-on does, the caller gets an answer that names it. */
@Timeout(60)
class AddOnTest {
  private final Rig rig = new Rig();
  private final CompletableFuture<PlanningContext> entered = new CompletableFuture<>();
  private final CompletableFuture<Schedule> release = new CompletableFuture<>();

  /** Blocks, and ignores both cancellation and interruption. */
  private final MigrationAlgorithm stubborn =
      (problem, context) -> {
        entered.complete(context);
        return release.join();
      };

  @AfterEach
  void releaseTheStubborn() {
    release.complete(null);
  }

  private void throwing(Throwable thrown) {
    rig.algorithm("bad", (problem, context) -> AddOnTest.<RuntimeException>raise(thrown));
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> Schedule raise(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @Test
  void anExceptionIsReportedByNameAndOnlyItsTextIsKept() {
    class Foreign extends Exception {
      Foreign(Throwable cause) {
        super("boom", cause);
      }
    }
    Foreign thrown = new Foreign(new Foreign(null));
    throwing(thrown);
    ShunterException failure =
        assertFails(
            ShunterException.class,
            "algorithm bad (add.on 1.2.3) failed: " + thrown,
            () -> rig.plan("bad"));
    assertEquals(thrown.getStackTrace()[0], failure.getCause().getStackTrace()[0]);
    for (Throwable link = failure; link != null; link = link.getCause()) {
      assertTrue(!(link instanceof Foreign));
    }
  }

  @Test
  void anErrorIsAFailureOfTheAddOn() {
    throwing(new StackOverflowError());
    assertFails(ShunterException.class, "failed: java.lang.StackOverflow", () -> rig.plan("bad"));
  }

  @Test
  void aCancellationThatNobodyAskedForIsAFailure() {
    throwing(new CancellationException());
    assertFails(ShunterException.class, "algorithm bad", () -> rig.plan("bad"));
  }

  @Test
  void anExceptionThatCannotBeReadIsStillReported() {
    throwing(
        new RuntimeException() {
          @Override
          public String getMessage() {
            throw new IllegalStateException();
          }
        });
    assertFails(ShunterException.class, "algorithm bad", () -> rig.plan("bad"));
  }

  @Test
  void runningOutOfMemoryStaysWhatItIsEvenIfWrapped() {
    throwing(new CompletionException(new OutOfMemoryError("Java heap space")));
    assertFails(OutOfMemoryError.class, "Java heap space", () -> rig.plan("bad"));
  }

  @Test
  void aRefusalKeepsItsMeaningButNotTheStackThatPinsItsBundle() {
    NoPlanException thrown = new NoPlanException("d1 is full", true);
    throwing(thrown);
    NoPlanException seen = assertThrows(NoPlanException.class, () -> rig.plan("bad"));
    assertNotSame(thrown, seen);
    assertEquals("d1 is full", seen.getMessage());
    assertTrue(seen.proved());
  }

  @Test
  void anInputErrorKeepsItsFile() {
    throwing(new InputException("a.json", "disk d1", "is odd"));
    InputException seen = assertThrows(InputException.class, () -> rig.plan("bad"));
    assertEquals("a.json: disk d1: is odd", seen.getMessage());
    assertEquals(Optional.of("a.json"), seen.file());
  }

  @Test
  void wrongResultsNeverReachTheCaller() {
    rig.algorithm("null", (problem, context) -> null);
    rig.algorithm("idle", (problem, context) -> Schedule.builder().build());
    rig.algorithm("inert", null);
    rig.algorithm("auto", ONE_BY_ONE);
    rig.correspondence("twice", (migration, context) -> new int[4]);
    rig.correspondence("null", (migration, context) -> null);
    assertFails(
        ShunterException.class, "null (add.on 1.2.3) returned nothing", () -> rig.plan("null"));
    assertFails(
        ShunterException.class,
        "idle (add.on 1.2.3) returned an invalid plan",
        () -> rig.plan("idle"));
    assertFails(ShunterException.class, "could not be activated", () -> rig.plan("inert"));
    for (String name : List.of("twice", "null")) {
      assertFails(
          ShunterException.class,
          "correspondence " + name + " (add.on",
          () -> rig.plan(request(twoMoves()).correspondence(name)));
    }
  }

  @Test
  void cancellingDoesNotWaitForTheAddOnAndSilencesIt() {
    rig.algorithm("auto", stubborn);
    AtomicInteger heard = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return entered.isDone();
          }

          @Override
          public void progress(String stage, double fraction) {
            heard.incrementAndGet();
          }
        };
    assertThrows(
        CancellationException.class, () -> rig.planner.plan(request(twoMoves()).build(), monitor));
    int before = heard.get();
    entered.join().progress("late", 0.5);
    assertEquals(before, heard.get());
    assertThrows(CancellationException.class, entered.join()::checkCancelled);
  }

  @Test
  void interruptingTheCallerInterruptsTheAddOn() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch interrupted = new CountDownLatch(1);
    rig.algorithm(
        "auto",
        (problem, context) -> {
          caller.interrupt();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException expected) {
            interrupted.countDown();
          }
          return null;
        });
    assertThrows(CancellationException.class, () -> rig.plan("auto"));
    assertTrue(Thread.interrupted());
    interrupted.await();
  }

  @Test
  void withdrawalFailsTheCallAtOnceThoughAReplacementIsThere() {
    long id = rig.algorithm("slow", stubborn);
    CompletableFuture<Plan> call = CompletableFuture.supplyAsync(() -> rig.plan("slow"));
    entered.join();
    rig.algorithm("slow", ONE_BY_ONE);
    rig.planner.algorithms.remove(Map.of("service.id", id));
    Throwable failure = assertThrows(CompletionException.class, call::join).getCause();
    assertInstanceOf(ShunterException.class, failure);
    assertTrue(failure.getMessage().startsWith("algorithm slow (add.on 1.2.3) was withdrawn"));
    assertEquals(2, rig.plan("slow").schedule().rounds());
  }

  @Test
  void theHighestRankingWinsAndThenTheLowestId() {
    int[] rankings = {Integer.MIN_VALUE, 5, 5, 0};
    for (int k = 0; k < rankings.length; k++) {
      rig.algorithm(
          Map.of(
              Listing.NAME, "x", Listing.DESCRIPTION, "no. " + k, "service.ranking", rankings[k]),
          ONE_BY_ONE);
    }
    assertEquals(
        List.of("no. 1"), rig.planner.algorithms().stream().map(Offering::description).toList());
  }

  @Test
  void malformedPropertiesClaimNothingAndAreExplained() {
    rig.algorithm(Map.of(Listing.NAME, 7), ONE_BY_ONE);
    rig.algorithm(
        Map.of(
            Listing.NAME,
            "odd",
            Listing.DESCRIPTION,
            "two\nlines",
            Listing.LIMITS,
            new Object[] {"MAX_PARALLEL", "duplex, teleport", 3, null},
            "service.ranking",
            "high"),
        ONE_BY_ONE);
    assertEquals(1, rig.planner.algorithms().size());
    assertEquals("two lines", rig.planner.algorithms().get(0).description());
    assertEquals(
        Set.of(Limit.MAX_PARALLEL, Limit.DUPLEX), rig.planner.algorithms().get(0).limits());
    assertFails(
        InputException.class,
        "Bundle add.on offers one that lacks the text property shunter.name",
        () -> rig.plan("7"));
  }

  @Test
  void aServiceIsLoadedOnceAndOnlyWhenChosen() {
    AtomicInteger loads = new AtomicInteger();
    rig.algorithm("auto", ONE_BY_ONE);
    rig.put(
        rig.planner.algorithms,
        Map.of(Listing.NAME, "lazy"),
        () -> loads.incrementAndGet() > 0 ? ONE_BY_ONE : null);
    assertEquals(2, rig.planner.algorithms().size());
    rig.plan("auto");
    assertEquals(0, loads.get());
    rig.plan("lazy");
    rig.plan("lazy");
    assertEquals(1, loads.get());
  }
}
