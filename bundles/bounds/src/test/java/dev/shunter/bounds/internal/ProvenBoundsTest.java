package dev.shunter.bounds.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.api.LowerBounds;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import dev.shunter.testkit.ExactOptimum;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProvenBoundsTest {
  private final LowerBounds bounds = new ProvenBounds();
  private final Context context = new TestContext(0);

  private LowerBound quick(Sketch sketch) {
    return bounds.quick(sketch.problem(), context);
  }

  private LowerBound tight(Problem problem, int achieved) {
    return bounds.tighten(problem, bounds.quick(problem, context), achieved, context);
  }

  @Test
  void noBoundExceedsTheOptimumAndNearlyAllMeetIt() {
    int met = 0;
    for (long seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.basic(seed, 5, 4);
      int optimum = ExactOptimum.rounds(problem).orElseThrow();
      int bound = tight(problem, optimum + 1).rounds();
      assertTrue(bound <= optimum, "seed " + seed);
      met += bound == optimum ? 1 : 0;
    }
    assertTrue(met >= 195, met + " of 200");
  }

  @Test
  void noBoundExceedsTheOptimumUnderAnyLimits() {
    for (long seed = 0; seed < 300; seed++) {
      Set<Limit> limits = RandomProblems.someLimits(seed);
      Problem problem = RandomProblems.sized(seed, 5, 4, limits, seed % 3 * 2).problem();
      OptionalInt optimum = ExactOptimum.rounds(problem);
      if (optimum.isPresent()) {
        LowerBound bound = tight(problem, optimum.getAsInt() + 1);
        assertTrue(bound.rounds() <= optimum.getAsInt(), "seed " + seed + ": " + bound);
      }
    }
  }

  @Test
  void namesTheBusiestDisk() {
    LowerBound bound = quick(new Sketch(4).move(0, 1).move(2, 1).move(1, 3));
    assertEquals("3 (d1 must receive 2 items and send 1)", bound.toString());
  }

  @Test
  void sharesTheSendingAmongHolders() {
    Sketch sketch = new Sketch(9);
    IntStream.range(2, 9).forEach(disk -> sketch.item(on(0, 1), on(disk)));
    assertEquals("4 (d0 and d1 must send 7 items between them)", quick(sketch).toString());
    assertEquals(2, quick(sketch.limits(limits -> limits.withStreams(2))).rounds());
  }

  @Test
  void duplexCountsEachDirectionAlone() {
    Sketch swap = new Sketch(2).move(0, 1).move(1, 0);
    assertEquals(2, quick(swap).rounds());
    assertEquals(1, quick(swap.limits(limits -> limits.withDuplex(true))).rounds());
  }

  @Test
  void copiesAtBestDoubleUnlessTheSenderIsFixed() {
    Sketch sketch = new Sketch(9).item(on(0), IntStream.range(0, 9).toArray());
    assertEquals(4, quick(sketch).rounds());
    assertEquals(8, quick(sketch.source(0)).rounds());
  }

  @Test
  void itemsShareTheirSources() {
    int width = 8;
    Sketch sketch = new Sketch(width + width * width);
    for (int item = 1; item <= width; item++) {
      sketch.item(
          IntStream.range(0, width).toArray(),
          IntStream.range(item * width, (item + 1) * width).toArray());
    }
    assertEquals(4, quick(sketch).rounds());
  }

  @Test
  void findsACircleOfThreeInsideALargerMigration() {
    Sketch sketch = new Sketch(6).move(0, 3).move(3, 4).move(4, 5);
    IntStream.range(0, 12).forEach(k -> sketch.move(k % 3, (k + 1) % 3));
    assertEquals(9, quick(sketch).rounds());
    assertEquals(
        "12 (d0, d1 and d2 must make 12 copies among themselves, at most 1 a round)",
        tight(sketch.problem(), 12).toString());
  }

  @Test
  void seesThatBusyDisksCannotDoubleAtFullSpeed() {
    Sketch sketch = new Sketch(32).item(on(0), IntStream.range(0, 16).toArray());
    IntStream.range(1, 16).forEach(disk -> sketch.move(disk, 16 + disk));
    assertEquals(4, quick(sketch).rounds());
    assertEquals(5, tight(sketch.problem(), 5).rounds());
  }

  @Test
  void oneFreeSlotAllowsOneCopyARound() {
    Sketch ring = new Sketch(6);
    IntStream.range(0, 6).forEach(d -> ring.move(d, (d + 1) % 6).capacity(d, d == 0 ? 2 : 1));
    assertEquals(6, quick(ring).rounds());
  }

  @Test
  void aCopyWaitsForTheChainThatMakesItsRoom() {
    Sketch chain = new Sketch(4).move(0, 1).size(4).move(1, 2).size(5).move(2, 3).size(6);
    LowerBound bound =
        quick(chain.capacity(1, 8).capacity(2, 10).limits(all -> all.withStreams(2).withRate(1)));
    assertEquals("3 (d1 has no room for i0 until i1 has been copied away)", bound.toString());
    assertEquals(15, bound.seconds().orElseThrow(), 1e-6);
  }

  @Test
  void boundsTimeByLoadByTheLongestCopyAndByTheSlowerDisk() {
    Sketch sketch = new Sketch(3).move(0, 1).size(30).move(0, 2).size(10);
    sketch.limits(limits -> limits.withRate(10));
    assertEquals(4, quick(sketch).seconds().orElseThrow(), 1e-6);
    sketch.limits(limits -> limits.withStreams(2));
    assertEquals(3, quick(sketch).seconds().orElseThrow(), 1e-6);
    sketch.disk(2, disk -> disk.rate(2));
    assertEquals(5, quick(sketch).seconds().orElseThrow(), 1e-6);
  }
}
