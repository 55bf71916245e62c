package dev.shunter.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.format.StoredPlan;
import dev.shunter.model.InputException;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredPlanTest extends Desk {
  private static final String COPY =
      "{'copies': [{'item': 'i0', 'from': 'd0', 'to': 'd1', 'start': 0}]}";

  private final Migration move = new Sketch(2).move(0, 1).size(10).migration();

  private StoredPlan plan(String text) {
    return formats.readPlan(file(json(text.replace("COPY", COPY))), move, this);
  }

  @Test
  void plansReadBackExactly() throws IOException {
    for (long seed = 0; seed < 200; seed++) {
      double rate = Math.pow(7, (double) (seed % 12) - 3);
      Sketch sketch = RandomProblems.sized(seed, 6, 12, Set.of(), 1_000_000);
      Migration untimed = sketch.migration();
      if (seed % 3 > 0) {
        sketch.limits(limits -> limits.withRate(rate));
      }
      Plan plan =
          oneByOne(sketch.problem())
              .seed(-seed)
              .algorithm("x")
              .lowerBound(
                  LowerBound.of(0, "\"why\"")
                      .withSeconds(0, "so")
                      .withScopes(Scope.UNCHECKED, Scope.UNCHECKED))
              .build();
      String text = written(plan, "json", false);
      Plan again = formats.readPlan(file(text), untimed, this).verify();
      assertEquals(text, written(again, "json", false));
      for (int copy = 0; copy < plan.schedule().copies().count(); copy++) {
        assertEquals(plan.schedule().copies().start(copy), again.schedule().copies().start(copy));
      }
    }
  }

  @Test
  void aFileStatesItsScopesButProvesNone() throws IOException {
    Sketch sketch = new Sketch(2).move(0, 1).limits(limits -> limits.withRate(1));
    LowerBound bound =
        LowerBound.of(1, "so")
            .withSeconds(1, "so")
            .withScopes(Scope.ALL_PLANS, Scope.SAME_PLACEMENT);
    String text = written(oneByOne(sketch.problem()).lowerBound(bound).build(), "json", false);
    assertContains("\"scope\": \"all-plans\"", text);
    StoredPlan stored = formats.readPlan(file(text), sketch.migration(), this);
    assertEquals(Scope.ALL_PLANS, stored.lowerBound().orElseThrow().scope());
    assertEquals(Scope.SAME_PLACEMENT, stored.lowerBound().orElseThrow().secondsScope());
    assertEquals(Scope.UNCHECKED, stored.verify().lowerBound().scope());
    assertEquals(Scope.UNCHECKED, stored.verify().lowerBound().secondsScope());
  }

  @Test
  void longRoundsAndFullDisksKeepEveryStep() throws IOException {
    Sketch sketch = new Sketch(2).limits(limits -> limits.withStreams(1000));
    Schedule.Builder schedule = Schedule.builder();
    for (int item = 0; item < 1000; item++) {
      sketch.move(0, 1);
      schedule.copy(item % 3, item, 0, 1);
    }
    Problem problem = sketch.problem();
    String text =
        written(Plan.verify(problem, schedule.buildWithCleanup(problem)).build(), "json", false);
    Migration again =
        Migration.builder(
                read(written(problem.migration().current())),
                read(written(problem.migration().target())))
            .limits(problem.limits())
            .build();
    assertEquals(
        1000, formats.readPlan(file(text), again, this).verify().schedule().copies().count());
  }

  @Test
  void anotherToolsPlanNeedsOnlyItsSteps() {
    StoredPlan stored =
        plan(
            "{'cleanup': [{'disk': 'd0', 'item': 'i0'}], 'bound': {'x': [1]}, 'seed': 'none',"
                + " 'rounds': [{'n': 1, 'copies': [{'to': 'd1', 'bytes': 10, 'from': 'd0', 'item': 'i0'}]}]}");
    assertArrayEquals(new int[] {0, 1}, stored.placement());
    assertTrue(
        stored.lowerBound().isEmpty() && stored.algorithm().isEmpty() && stored.rate().isEmpty());
    assertEquals(1, stored.verify().schedule().rounds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'rounds': [{'copies': [{'item': 'z', 'from': 'd0', 'to': 'd1'}]}]}  | round 1: neither layout has an item z
          {'rounds': [], 'cleanup': [{'item': 'i0', 'disk': 'd9'}]}            | cleanup: neither layout has a disk d9
          {'rounds': [], 'placement': ['d0', 'd9']}                            | placement: neither layout has a disk d9
          {'rounds': [], 'placement': ['d0']}                                  | the placement names 1 disks
          {'rounds': [{}]}                                                     | round 1 has no copy
          {'rounds': [COPY], 'rate': 1}                                        | rule 5
          {'rounds': [COPY], 'rate': 2, 'seconds': 4, 'cleanup': [{'item': 'i0', 'disk': 'd0'}]} | its last copy ends at 5.000 s
          """)
  void aWellFormedFileCanBeAnInvalidPlan(String text, String expected) {
    ShunterException invalid = assertThrows(ShunterException.class, () -> plan(text).verify());
    assertFalse(invalid instanceof InputException);
    assertContains(expected, invalid.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 rounds, optimal                                          | not a JSON plan
          {'disks': []}                                              | the field rounds is missing
          {'format': 'shunter-plan/2', 'rounds': []}                 | upgrade Shunter
          {'rounds': [], 'clean_up': []}                             | did you mean cleanup?
          {'rounds': [{'copys': []}]}                                | rounds[0]: unknown field 'copys'; did you mean copies?
          {'rounds': [{'copies': [{'item': 'i0', 'form': 'd0', 'to': 'd1'}]}]} | did you mean from?
          {'rounds': [], 'cleanup': [{'item': 'i0'}]}                | cleanup[0]: the field disk is missing
          {'rounds': 3}                                              | expected a list of rounds
          {'rounds': [], 'rate': -1}                                 | rate must be between
          {'rounds': [], 'seconds': 1e999}                           | out of range
          {'placement': ['d9'], 'rounds': [                          | cut off
          """)
  void aMalformedFileIsBadInput(String text, String expected) {
    assertRefused(expected, () -> plan(text));
  }
}
