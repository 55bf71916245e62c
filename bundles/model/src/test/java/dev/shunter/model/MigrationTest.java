package dev.shunter.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MigrationTest {
  private final Layout.Builder current = Layout.builder("now.json");
  private final Layout.Builder target = Layout.builder("then.json");

  private Migration.Builder migration() {
    return Migration.builder(current.build(), target.build());
  }

  private static Disk.Builder disk(String id) {
    return Disk.builder().id(id);
  }

  @Test
  void theCurrentLayoutWinsFieldByField() {
    current.disk(disk("a").capacity(5).build(), "x", "y").size(0, 2);
    target.disk(disk("a").capacity(9).streams(3).build(), "y", "x").size(0, 4).size(1, 7);
    Problem problem = migration().build().place(new int[] {0});
    assertEquals(List.of(5L, 3), List.of(problem.capacity(0), problem.streams(0)));
    assertEquals(List.of(2L, 4L), List.of(problem.size(0), problem.size(1)));
  }

  @Test
  void idsAreKeptExactlyAndARepeatedCopyCountsOnce() {
    Layout layout = current.disk(Disk.of("a"), "007", "7", "007", "Aa", "BB").build();
    assertArrayEquals(new int[] {0, 1, 2, 3}, layout.contents().row(0));
    for (int item = 4; item < 5_000; item++) {
      assertEquals(item, current.item("item " + item));
    }
    assertEquals(4_321, current.build().findItem("item 4321"));
    assertEquals(-1, layout.findItem("item 4321"));
  }

  @Test
  void anUnmentionedItemStaysWithAWarningUnlessPruned() {
    current.disk(Disk.of("old"), "x", "y");
    target.disk(Disk.of("new"), "x");
    Migration keeping = migration().build();
    assertEquals(0, keeping.place(new int[] {1}).leavers().count(1));
    assertEquals(
        List.of("then.json does not mention item y, which stays where it is; --prune deletes it"),
        keeping.warnings());
    Migration pruning = migration().prune(true).build();
    assertEquals(0, pruning.place(new int[] {1}).safeCopies(1));
    assertEquals(List.of(), pruning.warnings());
  }

  @Test
  void anItemThatNoDiskHoldsNeedsTheArchive() {
    current.disk(Disk.of("a"));
    target.disk(Disk.of("a"), "x");
    InputException refusal = assertThrows(InputException.class, () -> migration().build());
    assertTrue(refusal.getMessage().startsWith("then.json: item x: no disk in now.json holds it"));
    Problem problem = migration().archive("tape").build().place(new int[] {0});
    assertArrayEquals(new int[] {1}, problem.holders().row(0));
    assertEquals(0, problem.leavers().total());
    assertThrows(InputException.class, () -> migration().archive("a").build());
  }

  @Test
  void aSourceMustHoldItsItemUnlessItIsTheLeaderToBe() {
    current.disk(Disk.of("a"), "x");
    target.disk(Disk.of("b"), "x").source(0, "b");
    assertEquals(
        "then.json: item x: its source b does not hold it now; name a disk that does",
        assertThrows(InputException.class, () -> migration().build()).getMessage());
    target.order(0, List.of("b"), List.of());
    assertEquals(-1, migration().build().source(0));
  }

  @Test
  void groupsMoveOnlyAmongLikeDisksThatAreNotDrained() {
    current.disk(disk("a").rack("1").build(), "x").disk(disk("b").rack("1").build(), "y");
    current.disk(disk("c").rack("2").build(), "z").disk(disk("d").rack("1").build());
    target.disk(Disk.of("a"), "y").disk(Disk.of("b"), "x").disk(Disk.of("c"), "z");
    Migration migration = migration().build();
    assertTrue(migration.checkPlacement(new int[] {1, 0, 2}).isEmpty());
    assertFalse(migration.allows(0, 2));
    assertFalse(migration.allows(0, 3));
    assertThrows(IllegalArgumentException.class, () -> migration.place(new int[] {0, 0, 2}));
  }

  @Test
  void aCapacityIsInForceOnlyIfItCouldBeExceeded() {
    current.disk(disk("a").capacity(2).build(), "x").disk(disk("b").capacity(2).build(), "y");
    target.disk(Disk.of("a"), "y").disk(Disk.of("b"), "x");
    assertEquals(Set.of(), migration().build().place(new int[] {0, 1}).limitsInForce());
    current.size(0, 2);
    assertEquals(
        Set.of(Limit.CAPACITY), migration().build().place(new int[] {0, 1}).limitsInForce());
  }

  @Test
  void sizesThatWouldOverflowAreRefused() {
    current.disk(Disk.of("a"), "x", "y").size(0, 1L << 61);
    target.disk(Disk.of("a"), "x", "y");
    assertThrows(InputException.class, () -> migration().build().place(new int[] {0}));
  }
}
