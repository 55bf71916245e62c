package dev.shunter.correspondence.internal;

import static dev.shunter.correspondence.internal.Migrations.layout;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Correspondence;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.testkit.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What an operator sees of the correspondences: their meaning and their refusals. */
class PlacementTest {
  private static int[] place(Correspondence method, Layout.Builder current, Layout.Builder target) {
    return method.place(
        Migration.builder(current.build(), target.build()).build(), new TestContext(0));
  }

  private static Disk ssd(String id) {
    Disk.Builder disk = Disk.builder().diskClass("ssd");
    return (id.isEmpty() ? disk : disk.id(id)).build();
  }

  @Test
  void directGoesByIdOrElseByPosition() {
    Layout.Builder current = layout("now", "x:a", "y:b", "z:c");
    assertArrayEquals(
        new int[] {1, 3}, place(new Direct(), current, layout("then", "y:a", "new:b")));
    assertArrayEquals(new int[] {0, 1}, place(new Direct(), current, layout("then", "c", "a")));
  }

  @Test
  void directNamesTheEntryThatIsOutOfPlace() {
    Layout.Builder target = layout("then", "a").disk(ssd(""), "b");
    assertEquals(
        "then: entry 2: the disk at this position, y, is of another class or rack; reorder the"
            + " entries, or use --correspondence balanced",
        assertThrows(
                InputException.class,
                () -> place(new Direct(), layout("now", "x:a", "y:b"), target))
            .getMessage());
  }

  @Test
  void moreGroupsThanDisksAreRefused() {
    for (Correspondence method : List.of(new Direct(), new Balanced(), new RandomOrder())) {
      assertEquals(
          "then: disks: it has 2 entries without an id, but now has only 1 disk; list the new"
              + " disks there, empty",
          assertThrows(
                  InputException.class,
                  () -> place(method, layout("now", "x:ab"), layout("then", "a", "b")))
              .getMessage());
    }
  }

  @Test
  void tooFewDisksOfAClassAreNamed() {
    Layout.Builder current = layout("now", "x:ab").disk(ssd("y"));
    Layout.Builder target = layout("then").disk(ssd(""), "a").disk(ssd(""), "b");
    assertEquals(
        "then: entry 1, entry 2: these 2 ask for class ssd, but now has only 1 disk of that kind"
            + " (y); correct the class or rack, or list more such disks there",
        assertThrows(InputException.class, () -> place(new MinSum(), current, target))
            .getMessage());
  }

  @Test
  void itemsThatStayCountAgainstCapacity() {
    Layout.Builder current =
        layout("now")
            .disk(Disk.builder().id("x").capacity(3).build(), "a", "stays", "too")
            .disk(Disk.builder().id("y").capacity(1).build(), "b");
    NoPlanException refusal =
        assertThrows(
            NoPlanException.class, () -> place(new MinMax(), current, layout("then", "ab")));
    assertTrue(refusal.proved());
    assertTrue(
        refusal.getMessage().endsWith("x needs 1 more room for entry 1"), refusal.getMessage());
  }

  @Test
  void aDrainedDiskStaysDrainedThoughItHoldsAWholeGroup() {
    assertArrayEquals(
        new int[] {0, 2, 1},
        place(
            new MinSum(),
            layout("now", "x:ab", "y:c", "z:", "omitted:ab"),
            layout("then", "x:", "y:ab", "z:c")));
  }

  @Test
  void namedDisksKeepTheirGroupsWhenTradingSavesNothing() {
    Layout.Builder current = layout("now", "w:abcd", "x:", "y:", "z:");
    Layout.Builder target = layout("then", "w:a", "x:b", "y:c", "z:d");
    for (Correspondence method : List.of(new MinSum(), new MinMax(), new ComplexMinSum())) {
      assertArrayEquals(new int[] {0, 1, 2, 3}, place(method, current, target));
    }
  }

  @Test
  void randomDrawsEveryPermutationAboutEquallyOften() {
    Migration migration =
        Migration.builder(
                layout("now", "x:a", "y:b", "z:c").build(), layout("then", "a", "b", "c").build())
            .build();
    Map<String, Long> counts =
        LongStream.range(0, 1200)
            .mapToObj(seed -> new RandomOrder().place(migration, new TestContext(seed)))
            .collect(Collectors.groupingBy(Arrays::toString, Collectors.counting()));
    assertEquals(6, counts.size());
    assertTrue(counts.values().stream().allMatch(count -> count > 150), counts.toString());
  }

  @Test
  void matchingsStopWhenCancelled() {
    Migration migration =
        Migration.builder(layout("now", "x:a", "y:b").build(), layout("then", "b", "a").build())
            .build();
    for (Correspondence method : List.of(new MinMax(), new RandomOrder(), new Balanced())) {
      assertThrows(
          CancellationException.class, () -> method.place(migration, TestContext.cancelled()));
    }
  }
}
