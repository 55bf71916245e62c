package dev.shunter.formats.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.Sketch;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlanTextTest extends Desk {
  private static Plan moving(String... items) {
    Layout current = Layout.builder("c").disk(Disk.of("d1"), items).disk(Disk.of("d2")).build();
    Layout target = Layout.builder("t").disk(Disk.builder().build(), items).build();
    return oneByOne(Migration.builder(current, target).build().place(on(1))).build();
  }

  @Test
  void optimalIsSaidOnlyAtTheBound() throws IOException {
    Plan.Builder plan =
        oneByOne(new Sketch(3).item(on(0), on(0, 1, 2)).problem()).note("Try this.");
    String best =
        written(plan.lowerBound(LowerBound.of(2, "i0 must double")).build(), "text", false);
    assertTrue(
        best.startsWith("2 rounds, optimal\n\n  Lower bound     2 rounds: i0 must double\n"), best);
    assertContains("Note            Try this.", best);
    String worse = written(plan.lowerBound(LowerBound.of(1, "so")).build(), "text", false);
    assertTrue(worse.startsWith("2 rounds, 1 above the lower bound\n"), worse);
  }

  @Test
  void aPlanWithTemporaryCopiesClaimsNoMoreThanTheBoundProves() throws IOException {
    Problem problem = new Sketch(3).move(0, 1).problem();
    Schedule detour =
        Schedule.builder().copy(0, 0, 0, 2).copy(1, 0, 2, 1).buildWithCleanup(problem);
    String text =
        written(
            Plan.verify(problem, detour).lowerBound(LowerBound.of(2, "so")).build(), "text", false);
    assertContains("2; 1 temporary", text);
    assertFalse(text.contains("optimal"));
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
