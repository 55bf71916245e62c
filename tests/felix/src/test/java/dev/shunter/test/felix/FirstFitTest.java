package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limit;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.AlgorithmContract;
import dev.shunter.testkit.RandomProblems;
import java.util.EnumSet;
import java.util.Set;
import org.example.firstfit.FirstFit;
import org.junit.jupiter.api.Test;

/** The example add-on keeps the contract of every algorithm, under every limit. */
class FirstFitTest extends AlgorithmContract {
  @Override
  protected MigrationAlgorithm algorithm() {
    return new FirstFit();
  }

  @Override
  protected Set<Limit> limits() {
    return EnumSet.allOf(Limit.class);
  }

  @Test
  void deletesToMakeRoomOnceTheCopyIsSafe() {
    Schedule schedule = solve(shift(Disk.of("c")), 0);
    assertEquals(2, schedule.rounds());
    assertEquals(1, schedule.deletes().count());
  }

  @Test
  void saysWhichDiskLacksRoom() {
    Problem problem = shift(Disk.builder().id("c").capacity(0).build());
    NoPlanException refusal = assertThrows(NoPlanException.class, () -> solve(problem, 0));
    assertFalse(refusal.proved());
    assertHas(refusal.getMessage(), "b needs 1 more room for x");
  }

  @Test
  void neverOverfillsADiskWithSizedItems() {
    int solved = 0;
    for (long seed = 0; seed < 500; seed++) {
      Set<Limit> limits = RandomProblems.someLimits(seed);
      limits.add(Limit.CAPACITY);
      try {
        solve(RandomProblems.sized(seed, 6, 12, limits, 9).problem(), seed);
        solved++;
      } catch (NoPlanException refusal) {
        assertFalse(refusal.proved());
      }
    }
    assertTrue(solved >= 100, solved + " solved");
  }

  /** x moves to the full disk b, whose y moves on to a third disk. */
  private static Problem shift(Disk third) {
    Disk full = Disk.builder().id("b").capacity(1).build();
    Layout now = Layout.builder("now").disk(Disk.of("a"), "x").disk(full, "y").disk(third).build();
    Layout then = Layout.builder("then").disk(full, "x").disk(third, "y").build();
    return Migration.builder(now, then).build().place(new int[] {1, 2});
  }
}
