package dev.shunter.executor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.Step;
import dev.shunter.api.apply.Storage;
import dev.shunter.model.InputException;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.RandomPlans;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Keeping going and aborting, on random plans with temporary copies and exact capacities. */
class GivingUpTest {
  private static final int SEEDS = 60;

  @TempDir Path journals;

  /** Keeps its own books, and objects to an overfull disk and to an unsafe delete. */
  private static final class Disks implements MoverSession {
    final Problem problem;
    final List<Set<Integer>> holders = new ArrayList<>();
    final List<String> objections = new ArrayList<>();
    Predicate<Step> fails = step -> false;

    Disks(Problem problem) {
      this.problem = problem;
      IntStream.range(0, problem.itemCount()).forEach(item -> holders.add(old(item)));
    }

    Set<Integer> old(int item) {
      return IntStream.of(problem.holders().row(item)).boxed().collect(Collectors.toSet());
    }

    Set<Integer> wanted(int item) {
      Set<Integer> disks = old(item);
      IntStream.of(problem.receivers().row(item)).forEach(disks::add);
      IntStream.of(problem.leavers().row(item)).forEach(disks::remove);
      return disks;
    }

    @Override
    public void check(Consumer<ShunterException> problems) {}

    @Override
    public synchronized boolean survived(Step delete) {
      return holders.get(delete.item()).contains(delete.disk());
    }

    @Override
    public synchronized void copy(List<Step> steps) {
      Step step = only(steps);
      boolean sent = holders.get(step.item()).contains(step.sender());
      holders.get(step.item()).add(step.disk());
      long used =
          IntStream.range(0, holders.size())
              .filter(item -> holders.get(item).contains(step.disk()))
              .mapToLong(problem::size)
              .sum();
      if (!sent || used > problem.capacity(step.disk())) {
        objections.add(step.toString());
      }
    }

    @Override
    public synchronized void delete(List<Step> steps) {
      Step step = only(steps);
      holders.get(step.item()).remove(step.disk());
      if (holders.get(step.item()).size() < problem.safeCopies(step.item())) {
        objections.add(step.toString());
      }
    }

    Step only(List<Step> steps) {
      if (fails.test(steps.get(0))) {
        throw new ShunterException("it fails");
      }
      return steps.get(0);
    }

    @Override
    public void close() {}
  }

  private Outcome apply(
      long seed, Plan plan, Disks disks, UnaryOperator<ApplyRequest.Builder> flags) {
    DefaultPlanExecutor executor = new DefaultPlanExecutor(null);
    executor.addMover(job -> disks, Map.of("service.id", 1L, "shunter.name", "fake"));
    Migration migration = plan.problem().migration();
    PlanRequest planning =
        PlanRequest.builder(migration.current(), migration.target())
            .prune(migration.prune())
            .build();
    ApplyRequest.Builder request =
        ApplyRequest.builder(planning, Storage.of("fake"))
            .plan(plan)
            .journal(journals.resolve("seed" + seed))
            .confirmed(true);
    return executor.apply(flags.apply(request).build(), Monitor.NONE);
  }

  @Test
  void anAbortLeavesEachItemAtItsOldPlaceOrItsNewOne() {
    int back = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      long own = seed;
      Plan plan = RandomPlans.of(seed, 4, 10, 8, 50);
      Disks disks = new Disks(plan.problem());
      AtomicInteger left =
          new AtomicInteger(new SplittableRandom(seed).nextInt(plan.schedule().copies().count()));
      disks.fails = step -> left.decrementAndGet() < 0;
      assertThrows(ShunterException.class, () -> apply(own, plan, disks, request -> request));
      // The first abort is itself cut short, unless it has little to do.
      left.set(2);
      try {
        apply(seed, plan, disks, request -> request.abort(true));
      } catch (ShunterException stopped) {
        assertThrows(InputException.class, () -> apply(own, plan, disks, request -> request));
      }
      disks.fails = step -> false;
      apply(seed, plan, disks, request -> request.abort(true));
      assertEquals(List.of(), disks.objections, "seed " + seed);
      for (int item = 0; item < disks.holders.size(); item++) {
        Set<Integer> now = disks.holders.get(item);
        assertTrue(now.equals(disks.old(item)) || now.equals(disks.wanted(item)), "seed " + seed);
        back += now.equals(disks.wanted(item)) ? 0 : 1;
      }
    }
    assertTrue(back > SEEDS, "the aborts have only finished the plans");
  }

  @Test
  void keepingGoingFinishesEveryItemThatItDoesNotName() {
    int finished = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      long own = seed;
      Plan plan = RandomPlans.of(seed, 4, 10, 8, 50);
      Disks disks = new Disks(plan.problem());
      disks.fails = step -> step.item() == plan.schedule().copies().item(0);
      String message =
          assertThrows(
                  ShunterException.class,
                  () -> apply(own, plan, disks, request -> request.keepGoing(true)))
              .getMessage();
      List<String> named = List.of(message.lines().findFirst().orElseThrow().split("[:,] ", -1));
      for (int item = 0; item < disks.holders.size(); item++) {
        if (!named.contains(plan.problem().itemId(item))) {
          assertEquals(
              disks.wanted(item), disks.holders.get(item), "seed " + seed + ": " + message);
          finished++;
        }
      }
      disks.fails = step -> false;
      apply(seed, plan, disks, request -> request);
      assertEquals(List.of(), disks.objections, "seed " + seed);
      assertEquals(
          IntStream.range(0, disks.holders.size()).mapToObj(disks::wanted).toList(), disks.holders);
    }
    assertTrue(finished > SEEDS, "nearly all was skipped");
  }

  @Test
  void thereIsNothingToAbortBeforeARunOrAfterItsEnd() {
    Plan plan = RandomPlans.of(1, 4, 10, 8, 50);
    Disks disks = new Disks(plan.problem());
    Executable abort = () -> apply(1, plan, disks, request -> request.abort(true));
    assertTrue(assertThrows(InputException.class, abort).getMessage().contains("no run has begun"));
    apply(1, plan, disks, request -> request);
    assertTrue(assertThrows(ShunterException.class, abort).getMessage().contains("is finished"));
  }
}
