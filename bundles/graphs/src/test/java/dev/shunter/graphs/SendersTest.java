package dev.shunter.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SendersTest {
  @Test
  void noChoiceOfHoldersGivesALowerDegree() {
    for (long seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.basic(seed, 5, 4);
      List<Copy> given = List.of(new Copy(-1, 0, 1), new Copy(-1, 0, 1));
      List<Copy> copies =
          Senders.direct(
              problem.holders(),
              problem.receivers(),
              given,
              problem.diskCount(),
              new TestContext(0));
      assertEquals(problem.receivers().total(), copies.size());
      int[] load = new int[problem.diskCount()];
      load[0] = 2;
      load[1] = 2;
      copies.forEach(copy -> load[copy.to()]++);
      int least = least(problem, copies, load);
      for (Copy copy : copies) {
        assertTrue(problem.holders().find(copy.item(), copy.from()) >= 0);
        load[copy.from()]++;
      }
      assertEquals(least, Arrays.stream(load).max().orElseThrow(), "seed " + seed);
    }
  }

  private static int least(Problem problem, List<Copy> copies, int[] load) {
    if (copies.isEmpty()) {
      return Arrays.stream(load).max().orElseThrow();
    }
    int least = Integer.MAX_VALUE;
    for (int holder : problem.holders().row(copies.get(0).item())) {
      load[holder]++;
      least = Math.min(least, least(problem, copies.subList(1, copies.size()), load));
      load[holder]--;
    }
    return least;
  }

  @Test
  void theSearchFindsEveryThresholdAndRefusesOneOutOfRange() {
    IntLists arc = IntLists.builder().add(0, 0).build(1);
    for (int needed = 0; needed <= 41; needed++) {
      int supply = needed;
      IntFunction<Optional<Flow>> network =
          capacity -> Flow.find(arc, row -> supply, column -> capacity, new TestContext(0));
      if (needed > 40) {
        assertThrows(IllegalArgumentException.class, () -> Least.between(3, 40, network));
      } else {
        assertEquals(Math.max(3, needed), Least.between(3, 40, network).value());
      }
    }
  }
}
