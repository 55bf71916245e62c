package dev.shunter.algorithm.auto.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Limit;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import dev.shunter.testkit.ExactOptimum;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpaceTest {
  private static final long[] LARGEST_SIZES = {0, 3, 1_000, 1L << 52};

  private static Sketch anyLimits(long seed, int disks, int items) {
    Set<Limit> limits = RandomProblems.someLimits(seed);
    limits.add(Limit.CAPACITY);
    long largest = LARGEST_SIZES[(int) (seed % LARGEST_SIZES.length)];
    Sketch sketch =
        seed % 5 < 2
            ? crowded(seed, disks, items, largest)
            : RandomProblems.sized(seed, disks, items, limits, largest);
    return seed % 3 == 0 ? sketch.limits(all -> all.withRate(1 + largest / 9e5)) : sketch;
  }

  /** All disks but the last are full and trade at random; the last has room for an item or none. */
  private static Sketch crowded(long seed, int disks, int items, long largest) {
    SplittableRandom random = new SplittableRandom(seed);
    Sketch sketch = new Sketch(disks).limits(all -> all.withStreams(1 + seed % 2));
    for (int item = 0; item < items; item++) {
      int copies = random.nextInt(4) == 0 ? 2 : 1;
      int[] holders = RandomProblems.sample(random, disks - 1, copies);
      sketch.item(holders, RandomProblems.sample(random, disks - 1, copies));
      sketch.size(1 + random.nextLong(largest + 1));
      if (random.nextInt(5) == 0) {
        sketch.source(holders[0]);
      }
    }
    Problem free = sketch.problem();
    for (int disk = 0; disk < disks; disk++) {
      long growth = Math.max(0, free.incoming(disk) - free.outgoing(disk));
      sketch.capacity(disk, free.used(disk) + growth);
    }
    return sketch.capacity(disks - 1, random.nextInt(4) == 0 ? 0 : largest + 1);
  }

  /** Full disks pass {@code each} items round a circle. The last disk is not part of it. */
  private static Sketch circle(int disks, int each, int spare) {
    Sketch sketch = new Sketch(disks + 1).capacity(disks, spare);
    IntStream.range(0, disks * each).forEach(k -> sketch.move(k % disks, (k + 1) % disks));
    IntStream.range(0, disks).forEach(disk -> sketch.capacity(disk, each));
    return sketch;
  }

  @Test
  void tinyProblemsAgreeWithExhaustiveSearch() {
    int refused = 0;
    int detoured = 0;
    for (long seed = 0; seed < 500; seed++) {
      Problem problem = anyLimits(seed, 4, 4).problem();
      String which = "seed " + seed;
      if (ExactOptimum.solvable(problem)) {
        boolean temporary = Solved.of(problem, seed).temporaryCopies() > 0;
        assertEquals(ExactOptimum.rounds(problem).isEmpty(), temporary, which);
        detoured += temporary ? 1 : 0;
      } else {
        assertTrue(
            assertThrows(NoPlanException.class, () -> Solved.of(problem, 0)).proved(), which);
        refused++;
      }
    }
    assertTrue(refused > 10 && detoured > 10, refused + " refused, " + detoured + " detoured");
  }

  @Test
  void everyCombinationOfLimitsGivesAValidPlanOrNamesTheMissingRoom() {
    for (long seed = 0; seed < 100; seed++) {
      Problem problem = anyLimits(seed, 9, 16).problem();
      try {
        Solved solved = Solved.of(problem, seed);
        if (solved.temporaryCopies() == 0) {
          assertTrue(solved.bound().rounds() <= solved.rounds(), "seed " + seed);
        }
      } catch (NoPlanException refusal) {
        assertTrue(refusal.getMessage().matches(".*d\\d+ needs \\d+ more.*"), "seed " + seed);
      }
    }
  }

  @Test
  void oneSpareSlotCostsAtMostARound() {
    for (long seed = 0; seed < 3; seed++) {
      Sketch sketch = FewestRoundsTest.replicas(seed, 20, 100, false);
      Problem free = sketch.problem();
      for (int disk = 0; disk < free.diskCount(); disk++) {
        long growth = Math.max(0, free.incoming(disk) - free.outgoing(disk));
        sketch.capacity(disk, free.used(disk) + growth + 1);
      }
      Solved tight = Solved.of(sketch.problem(), seed);
      assertEquals(0, tight.temporaryCopies());
      assertTrue(tight.rounds() <= Solved.of(free, seed).rounds() + 1, "seed " + seed);
    }
  }

  @Test
  void aCircleOfFullDisksNeedsOneTemporaryCopy() {
    assertEquals(1, Solved.of(circle(30, 4, 1).problem(), 0).temporaryCopies());
  }

  @Test
  void withoutAnySpareRoomTheRefusalIsProvedAndItsCureWorks() {
    Sketch sketch = circle(30, 4, 0);
    NoPlanException refusal =
        assertThrows(NoPlanException.class, () -> Solved.of(sketch.problem(), 0));
    assertTrue(refusal.proved());
    Matcher cure = Pattern.compile("Room: d(\\d+) needs 1 more\\.").matcher(refusal.getMessage());
    assertTrue(cure.find(), refusal.getMessage());
    sketch.capacity(Integer.parseInt(cure.group(1)), 5);
    assertEquals(0, Solved.of(sketch.problem(), 0).temporaryCopies());
  }

  @Test
  void aRefusalThatIsOnlyTheEndOfASearchSaysSo() {
    // The spare room is there in all, but in pieces too small for any item.
    Sketch sketch = new Sketch(40);
    IntStream.range(0, 40).forEach(d -> sketch.move(d, (d + 1) % 40).size(5).capacity(d, 6));
    sketch.item(on(0), on(0)).size(1);
    NoPlanException refusal =
        assertThrows(NoPlanException.class, () -> Solved.of(sketch.problem(), 0));
    assertFalse(refusal.proved());
    assertTrue(refusal.getMessage().contains("not proved"), refusal.getMessage());
  }

  @Test
  void aTargetThatIsTooLargeIsRefusedByDisk() {
    Problem problem = new Sketch(2).move(0, 1).size(10).capacity(1, 3).problem();
    NoPlanException refusal = assertThrows(NoPlanException.class, () -> Solved.of(problem, 0));
    assertTrue(refusal.proved() && refusal.getMessage().contains("d1 needs 7 more"));
  }

  @Test
  void aDiskOverItsCapacityIsEmptiedBeforeItReceives() {
    Sketch sketch = new Sketch(2).move(0, 1).move(0, 1).move(0, 1).move(1, 0).capacity(0, 2);
    Solved solved = Solved.of(sketch.problem(), 0);
    assertEquals(4, solved.rounds());
    assertEquals(2, solved.schedule().deletes().count());
    assertEquals(2, solved.schedule().cleanup().count());
  }
}
