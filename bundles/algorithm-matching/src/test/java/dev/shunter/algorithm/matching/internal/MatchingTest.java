package dev.shunter.algorithm.matching.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.graphs.Copy;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.AlgorithmContract;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class MatchingTest {
  @Test
  void aPairSendsItsScarcestItemFirst() {
    // Both items join disks 0 and 1, and only the second has no other holder.
    Problem problem = new Sketch(3).item(on(0, 2), on(1)).move(1, 0).problem();
    assertEquals(
        List.of(new Copy(1, 1, 0), new Copy(0, 2, 1)),
        new Backlog(problem).candidates(new TestContext(0)));
  }

  abstract static class Contract extends AlgorithmContract {
    @Override
    protected Set<Limit> limits() {
      return Set.of(Limit.MAX_PARALLEL, Limit.SOURCE);
    }

    @Test
    void freshCopiesSend() {
      Problem problem = new Sketch(16).item(on(0), IntStream.range(0, 16).toArray()).problem();
      assertEquals(4, solve(problem, 0).rounds());
    }

    @Test
    void sendsItemsWhoseCostIsNegative() {
      assertEquals(1, solve(new Sketch(4).item(on(0, 1, 2), on(3)).problem(), 0).rounds());
    }

    @Test
    void aGoodCorrespondenceShortensFigure2() {
      assertEquals(2, solve(PaperProblems.figure2Matched(), 0).rounds());
      assertTrue(solve(PaperProblems.figure2().place(on(0, 1, 2, 3, 4)), 0).rounds() >= 5);
    }

    /** Item 0 is wanted by eight disks, which could all be busy with plain moves instead. */
    int itemOfFirstCopyFromDisk0() {
      Sketch sketch = new Sketch(10).item(on(0), IntStream.range(0, 9).toArray()).move(0, 9);
      for (int disk = 1; disk < 9; disk += 2) {
        sketch.move(disk, disk + 1);
      }
      return solve(sketch.problem(), 0).copies().item(0);
    }
  }

  @Nested
  class Unweighted extends Contract {
    @Override
    protected MigrationAlgorithm algorithm() {
      return new UnweightedMatching();
    }

    @Test
    void prefersMoreCopiesToScarceOnes() {
      assertEquals(1, itemOfFirstCopyFromDisk0());
    }

    @Test
    void sendsOneItemAtATimeOnTable1() {
      assertEquals(20, solve(PaperProblems.table1(20), 0).rounds());
    }
  }

  @Nested
  class Weighted extends Contract {
    @Override
    protected MigrationAlgorithm algorithm() {
      return new WeightedMatching();
    }

    @Test
    void prefersScarceCopiesToMore() {
      assertEquals(0, itemOfFirstCopyFromDisk0());
    }
  }

  @Nested
  class Random extends Contract {
    @Override
    protected MigrationAlgorithm algorithm() {
      return new RandomWeighted();
    }

    @Test
    void theNoiseDoesNotOutweighScarcity() {
      assertEquals(0, itemOfFirstCopyFromDisk0());
    }

    @Test
    void spreadsTheHoldersOverTheItemsOfTable1() {
      Problem problem = PaperProblems.table1(20);
      Schedule schedule = solve(problem, 0);
      assertTrue(schedule.rounds() <= 8, schedule.rounds() + " rounds");
      assertNotEquals(describe(schedule), describe(solve(problem, 1)));
    }
  }
}
