package dev.shunter.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Disks a, b and c are in zones of their own, and d is in that of a. */
class SpreadTest {
  private static Layout.Builder layout(String... items) {
    Layout.Builder layout = Layout.builder("f");
    for (int disk = 0; disk < 4; disk++) {
      layout.disk(
          Disk.builder().id("abcd".substring(disk, disk + 1)).label("zone", "z" + disk % 3).build(),
          items[disk].isEmpty() ? new String[0] : new String[] {items[disk]});
    }
    return layout;
  }

  private static Layout.Builder byZone(Layout.Builder layout) {
    return layout.attributes(Attributes.NONE.with(Field.SPREAD, List.of("zone")));
  }

  /** Moves what is on b to d. */
  private static List<String> warnings(Layout.Builder current, Layout.Builder target) {
    Problem problem =
        Migration.builder(current.build(), target.build()).build().place(new int[] {0, 1, 2, 3});
    Schedule.Builder schedule = Schedule.builder().copy(0, problem.itemCount() - 1, 1, 3);
    return Plan.verify(problem, schedule.buildWithCleanup(problem)).build().warnings();
  }

  @Test
  void aPlanWarnsOfAnItemThatLosesADomainItIsSpreadOver() {
    Layout.Builder target = layout("x", "", "", "x");
    assertEquals(List.of(), warnings(layout("x", "x", "", ""), target));
    assertEquals(
        List.of("the target spreads 1 item (x) over fewer values of zone than now"),
        warnings(byZone(layout("x", "x", "", "")), target));
  }

  @Test
  void aCollectionHasItsOwnSpread() {
    Layout.Builder current =
        byZone(layout("x", "x", "", ""))
            .set(0, Field.COLLECTION, "pool")
            .collection("pool", Attributes.NONE.with(Field.SPREAD, List.of("none")));
    assertEquals(List.of(), warnings(current, layout("x", "", "", "x")));
  }

  @Test
  void shardsAreSpreadAsOneItem() {
    Layout.Builder current = byZone(layout("s0", "s1", "", ""));
    Layout.Builder target = layout("s0", "", "", "s1");
    assertEquals(List.of(), warnings(current, target));
    current.set(0, Field.APART, "group").set(1, Field.APART, "group");
    assertEquals(1, warnings(current, target).size());
  }

  @Test
  void disksTradeGroupsOnlyWithinTheirDomainsAndIfBothAreUp() {
    Layout.Builder layout = byZone(layout("w", "x", "y", "z"));
    Migration migration = Migration.builder(layout.build(), layout.build()).build();
    assertEquals(List.of(false, true), List.of(migration.allows(0, 1), migration.allows(0, 3)));
    layout.replaceDisk(3, migration.disks().get(3).toBuilder().state(Disk.State.CLOSED).build());
    assertFalse(Migration.builder(layout.build(), layout.build()).build().allows(0, 3));
  }
}
