package dev.shunter.formats.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.Sketch;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTextTest extends Desk {
  private static Plan moving(String... items) {
    Layout current = Layout.builder("c").disk(Disk.of("d1"), items).disk(Disk.of("d2")).build();
    Layout target = Layout.builder("t").disk(Disk.builder().build(), items).build();
    return oneByOne(Migration.builder(current, target).build().place(on(1))).build();
  }

  @ParameterizedTest
  @CsvSource({
    "ALL_PLANS, optimal, ''",
    "SAME_PLACEMENT, optimal, ' among plans with this placement'",
    "NO_TEMPORARY_COPIES, optimal, ' among plans with this placement and no temporary copies'",
    "UNCHECKED, at the lower bound, ' according to the plan''s file'"
  })
  void aClaimNamesThePlansThatItHoldsFor(Scope scope, String verdict, String among)
      throws IOException {
    Sketch sketch = new Sketch(3).item(on(0), on(0, 1, 2));
    LowerBound two = LowerBound.of(2, "so").withSeconds(2, "so").withScopes(scope, scope);
    LowerBound one = LowerBound.of(1, "so").withSeconds(1, "so").withScopes(scope, scope);
    Plan.Builder plan = oneByOne(sketch.problem()).note("Try this.");
    assertEquals("2 rounds, " + verdict + among, headline(plan.lowerBound(two)));
    String text = written(plan.build(), "text", false);
    assertContains("Lower bound     2 rounds" + among + ": so\n", text);
    assertContains("Note            Try this.", text);
    assertEquals("2 rounds, 1 above the lower bound" + among, headline(plan.lowerBound(one)));

    plan = oneByOne(sketch.limits(limits -> limits.withRate(1)).problem());
    assertEquals("Expected duration 2 s, " + verdict + among, headline(plan.lowerBound(two)));
    assertEquals(
        "Expected duration 2 s, 100% above the lower bound on time" + among,
        headline(plan.lowerBound(one)));
  }

  private String headline(Plan.Builder plan) throws IOException {
    return written(plan.build(), "text", false).lines().findFirst().orElseThrow();
  }

  @Test
  void aPlanWithTemporaryCopiesClaimsNoMoreThanTheBoundProves() throws IOException {
    Problem problem = new Sketch(3).move(0, 1).problem();
    Schedule detour =
        Schedule.builder().copy(0, 0, 0, 2).copy(1, 0, 2, 1).buildWithCleanup(problem);
    LowerBound bound = LowerBound.of(2, "so");
    Plan.Builder plan = Plan.verify(problem, detour).lowerBound(bound);
    String text = written(plan.build(), "text", false);
    assertContains("2; 1 temporary", text);
    assertFalse(text.contains("optimal"));
    assertEquals(
        "2 rounds, optimal",
        headline(plan.lowerBound(bound.withScopes(Scope.ALL_PLANS, Scope.ALL_PLANS))));
  }

  @Test
  void aDurationFromSizesThatNobodyGaveComesWithAWarning() throws IOException {
    Sketch sketch = new Sketch(2).move(0, 0).move(0, 1).size(1);
    written(oneByOne(sketch.limits(all -> all.withRate(1)).problem()).build(), "text", false);
    sketch.move(0, 1).move(0, 1);
    written(oneByOne(sketch.limits(Limits::withoutRate).problem()).build(), "text", false);
    assertEquals(List.of(), warnings);
    written(oneByOne(sketch.limits(all -> all.withRate(1)).problem()).build(), "csv", false);
    assertContains(
        "no size is given for 2 of the 3 items that are copied (i2, i3)", warnings.get(0));
  }

  @Test
  void aDiskThatStartsTooFullIsNamed() throws IOException {
    Sketch sketch = new Sketch(2).move(0, 1).move(0, 1).move(0, 0).capacity(0, 1).capacity(1, 5);
    String text = written(oneByOne(sketch.problem()).build(), "text", false);
    assertContains("2 items on d1, 40% of its capacity", text);
    assertContains("Over capacity   d0 starts with 3 items and has room for 1 item\n", text);
  }

  @Test
  void aLongPlanIsOutlinedUnlessAllIsAskedFor() throws IOException {
    Sketch sketch = new Sketch(2);
    for (int item = 0; item < 1000; item++) {
      sketch.move(0, 1);
    }
    Plan plan = oneByOne(sketch.problem()).build();
    String outline = written(plan, "text", false);
    assertTrue(outline.lines().count() < 40);
    assertContains("989 copies in 989 rounds", outline);
    assertContains("Add --full to list all 2,000 steps.", outline);
    assertEquals(
        1000,
        written(plan, "text", true).lines().filter(line -> line.startsWith("  copy")).count());
  }

  @Test
  void anEmptyPlanSaysSoInEveryFormat() throws IOException {
    Plan plan =
        oneByOne(new Sketch(1).move(0, 0).limits(limits -> limits.withRate(5)).problem()).build();
    assertContains("0 rounds: every item is already in place", written(plan, "text", false));
    assertContains("\"rate\": 5, \"seconds\": 0", written(plan, "json", false));
    assertEquals(1, written(plan, "csv", false).lines().count());
  }

  @Test
  void idsCannotCommandATerminal() throws IOException {
    String text =
        written(moving("a\033[2J\nRound 9", "b" + Character.toString(0x202e)), "text", false);
    assertContains("a\\x1b[2J\\x0aRound 9", text);
    assertContains("b\\u202e", text);
    assertContains("d2 takes the target's entry 1", text);
  }

  @Test
  void idsCannotBecomeFormulas() throws IOException {
    String table =
        written(moving("=1+1", "@x", "-2", "\t=a", "'q", "a;=b", "c,\"d\" "), "csv", false);
    assertEquals(
        """
        round,action,item,from,to,size
        1,copy,'=1+1,d1,d2,1
        2,copy,'@x,d1,d2,1
        3,copy,'-2,d1,d2,1
        4,copy,"'\t=a",d1,d2,1
        5,copy,''q,d1,d2,1
        6,copy,"a;=b",d1,d2,1
        7,copy,"c,""d"" ",d1,d2,1
        """,
        table.substring(0, table.indexOf("cleanup")));
  }
}
