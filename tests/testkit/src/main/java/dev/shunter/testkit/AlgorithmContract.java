package dev.shunter.testkit;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limit;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every algorithm must do. Extend it once per algorithm. */
public abstract class AlgorithmContract {
  /** Returns the algorithm under test. */
  protected abstract MigrationAlgorithm algorithm();

  /** Returns the limits that it declares. */
  protected abstract Set<Limit> limits();

  /** Returns the context for one call. */
  protected PlanningContext context(Problem problem, long seed) {
    return new TestContext(seed);
  }

  /** Schedules a problem and asserts that the result is valid. */
  protected final Schedule solve(Problem problem, long seed) {
    Schedule schedule = algorithm().schedule(problem, context(problem, seed));
    assertEquals(Optional.empty(), Verifier.check(problem, schedule), "seed " + seed);
    return schedule;
  }

  @Test
  final void needsNoRoundWhenNothingIsCopied() {
    assertEquals(0, solve(new Sketch(0).problem(), 0).rounds());
    Schedule deleting = solve(new Sketch(2).item(on(0, 1), on(1)).problem(), 0);
    assertEquals(0, deleting.rounds());
    assertEquals(1, deleting.cleanup().count());
  }

  @Test
  final void makesExactlyTheNeededCopiesAndDeletesLast() {
    for (long seed = 0; seed < 60; seed++) {
      Problem problem = RandomProblems.basic(seed, 14, 25);
      Schedule schedule = solve(problem, seed);
      assertEquals(problem.receivers().total(), schedule.copies().count(), "seed " + seed);
      assertEquals(problem.leavers().total(), schedule.cleanup().count(), "seed " + seed);
    }
  }

  @Test
  final void honoursTheLimitsItDeclares() {
    for (long seed = 0; seed < 60; seed++) {
      Set<Limit> limits = RandomProblems.someLimits(seed);
      limits.retainAll(limits());
      Problem problem = RandomProblems.limited(seed, 10, 15, limits).problem();
      try {
        solve(problem, seed);
      } catch (NoPlanException refusal) {
        assertTrue(problem.limitsInForce().contains(Limit.CAPACITY), "seed " + seed);
      }
    }
  }

  @Test
  final void isSafeWithStaleCopiesAndDisksThatAreNotUp() {
    int solved = 0;
    for (long seed = 0; solved < 80; seed++) {
      assertTrue(seed < 5000, "only " + solved + " were solved");
      Set<Limit> limits = RandomProblems.someLimits(seed);
      limits.retainAll(limits());
      Problem whole =
          RandomProblems.limited(seed, 6, 4, limits).sicken(new SplittableRandom(seed)).problem();
      try {
        Problem usable = whole.usable();
        Plan plan = Plan.verify(usable, solve(usable, seed)).build();
        assertEquals(Optional.empty(), Verifier.check(whole, plan.schedule()), "seed " + seed);
        solved += usable.partial() && plan.schedule().rounds() > 0 ? 1 : 0;
      } catch (NoPlanException refusal) {
        assertTrue(refusal.proved() || limits.contains(Limit.CAPACITY), "seed " + seed);
      }
    }
  }

  @Test
  final void fetchesFromTheArchiveWhatNoDiskHolds() {
    Layout current = Layout.builder("now").disk(Disk.of("a"), "x").disk(Disk.of("b")).build();
    Layout target =
        Layout.builder("then").disk(Disk.of("a"), "y").disk(Disk.of("b"), "x", "y").build();
    Problem problem = Migration.builder(current, target).archive("tape").build().place(on(0, 1));
    assertEquals(3, solve(problem, 0).copies().count());
  }

  @Test
  final void repeatsItselfForTheSameSeed() {
    for (long seed = 0; seed < 8; seed++) {
      Problem problem = RandomProblems.basic(seed, 20, 40);
      assertEquals(describe(solve(problem, seed)), describe(solve(problem, seed)));
    }
  }

  @Test
  final void stopsWhenCancelled() {
    Problem problem = new Sketch(4).item(on(0), on(1, 2, 3)).move(1, 2).move(2, 3).problem();
    assertThrows(
        CancellationException.class, () -> algorithm().schedule(problem, TestContext.cancelled()));
  }

  /** Returns a schedule's copies in a form that can be compared. */
  public static List<String> describe(Schedule schedule) {
    Steps copies = schedule.copies();
    return IntStream.range(0, schedule.rounds())
        .boxed()
        .flatMap(
            round ->
                IntStream.range(copies.first(round), copies.first(round + 1))
                    .mapToObj(
                        copy ->
                            "%d: i%d d%d>d%d"
                                .formatted(
                                    round,
                                    copies.item(copy),
                                    copies.sender(copy),
                                    copies.disk(copy))))
        .toList();
  }
}
