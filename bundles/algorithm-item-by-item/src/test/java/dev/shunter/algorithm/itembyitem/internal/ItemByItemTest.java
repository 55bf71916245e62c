package dev.shunter.algorithm.itembyitem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.testkit.AlgorithmContract;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.RandomProblems;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ItemByItemTest extends AlgorithmContract {
  @Override
  protected MigrationAlgorithm algorithm() {
    return new ItemByItem();
  }

  @Override
  protected Set<Limit> limits() {
    return Set.of(Limit.MAX_PARALLEL, Limit.SOURCE);
  }

  @Test
  void takesTheSumOfEachItemsDoublings() {
    for (long seed = 0; seed < 100; seed++) {
      Problem problem = RandomProblems.basic(seed, 30, 10);
      int doublings = 0;
      for (int item = 0; item < problem.itemCount(); item++) {
        int holders = problem.holders().count(item);
        for (int have = holders; have < holders + problem.receivers().count(item); have *= 2) {
          doublings++;
        }
      }
      assertEquals(doublings, solve(problem, seed).rounds(), "seed " + seed);
    }
  }

  @Test
  void takesDeltaRoundsOnTable1() {
    assertEquals(30, solve(PaperProblems.table1(30), 0).rounds());
  }
}
