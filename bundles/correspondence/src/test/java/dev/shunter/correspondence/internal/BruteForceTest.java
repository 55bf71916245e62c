package dev.shunter.correspondence.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Correspondence;
import dev.shunter.model.InputException;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import dev.shunter.testkit.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Sets each correspondence against all the placements of tiny migrations. */
class BruteForceTest {
  private record Case(long seed, Migration migration, boolean allowed, List<Problem> fitting) {
    static Case of(long seed) {
      Migration migration = Migrations.tiny(seed);
      List<Problem> all = Migrations.allowed(migration);
      return new Case(
          seed, migration, !all.isEmpty(), all.stream().filter(Migrations::fits).toList());
    }
  }

  private static final List<Case> CASES = LongStream.range(0, 1500).mapToObj(Case::of).toList();

  @Test
  void theCasesHaveEveryOutcome() {
    assertTrue(CASES.stream().filter(one -> !one.allowed()).count() > 30);
    assertTrue(CASES.stream().filter(one -> one.allowed() && one.fitting().isEmpty()).count() > 30);
    assertTrue(CASES.stream().filter(one -> one.fitting().size() > 1).count() > 500);
  }

  @Test
  void minSumMakesTheFewestCopies() {
    check(new MinSum(), problem -> problem.receivers().total(), 0);
  }

  @Test
  void minMaxSparesTheBusiestReceiverAndThenMakesTheFewestCopies() {
    check(
        new MinMax(),
        problem -> 1000 * Migrations.mostReceived(problem) + problem.receivers().total(),
        0);
  }

  @Test
  void complexMinSumHasTheLeastWeight() {
    check(
        new ComplexMinSum(),
        problem ->
            IntStream.range(0, problem.itemCount())
                .mapToDouble(item -> weight(problem, item))
                .sum(),
        0.01);
  }

  private static double weight(Problem problem, int item) {
    int holders = problem.holders().count(item);
    int copies = problem.receivers().count(item);
    double groups = holders + copies - problem.leavers().count(item);
    return copies == 0 ? 0 : copies * Math.max(1, Math.log(groups / holders) / Math.log(2));
  }

  @Test
  void randomPlacesWheneverItCan() {
    check(new RandomOrder(), problem -> 0, 0);
  }

  @Test
  void balancedPlacesWheneverItCan() {
    check(new Balanced(), problem -> 0, 0);
  }

  @Test
  void balancedPutsForwardOnlyWhatFitsAndTheOtherMatchingsToo() {
    for (Case one : CASES) {
      if (!one.fitting().isEmpty()) {
        TestContext context = new TestContext(0);
        List<int[]> candidates = new Balanced().candidates(one.migration(), context);
        candidates.forEach(
            placement -> assertTrue(Migrations.fits(one.migration().place(placement))));
        for (Correspondence other : List.of(new MinSum(), new MinMax())) {
          int[] theirs = other.place(one.migration(), context);
          assertTrue(
              candidates.stream().anyMatch(ours -> Arrays.equals(ours, theirs)),
              "seed " + one.seed());
        }
      }
    }
  }

  private static void check(
      Correspondence correspondence, ToDoubleFunction<Problem> cost, double tolerance) {
    for (Case one : CASES) {
      String seed = "seed " + one.seed();
      TestContext context = new TestContext(one.seed());
      if (!one.allowed()) {
        assertThrows(
            InputException.class, () -> correspondence.place(one.migration(), context), seed);
      } else if (one.fitting().isEmpty()) {
        assertThrows(
            NoPlanException.class, () -> correspondence.place(one.migration(), context), seed);
      } else {
        int[] placement = correspondence.place(one.migration(), context);
        Problem placed = one.migration().place(placement);
        assertTrue(Migrations.fits(placed), seed);
        double least = one.fitting().stream().mapToDouble(cost).min().orElseThrow();
        assertEquals(least, cost.applyAsDouble(placed), tolerance, seed);
        assertArrayEquals(placement, correspondence.place(one.migration(), context), seed);
      }
    }
  }
}
