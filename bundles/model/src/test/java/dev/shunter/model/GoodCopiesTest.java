package dev.shunter.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Disk.State;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Stale copies and disks that are not up: item x on disks a, b and c, with d to spare. */
class GoodCopiesTest {
  private final Map<String, Disk.Builder> disks = new TreeMap<>();
  private List<String> stale = List.of();
  private List<String> order = List.of();
  private @Nullable String source;

  GoodCopiesTest() {
    List.of("a", "b", "c", "d").forEach(id -> disks.put(id, Disk.builder().id(id)));
  }

  private Layout.Builder layout(String holders) {
    Layout.Builder layout = Layout.builder("f");
    disks.forEach(
        (id, disk) ->
            layout.disk(disk.build(), holders.contains(id) ? new String[] {"x"} : new String[0]));
    return layout;
  }

  private Problem to(String target) {
    Layout.Builder current = layout("abc").set(0, Field.STALE, stale).source(0, source);
    return Migration.builder(current.order(0, order, List.of()).build(), layout(target).build())
        .build()
        .place(new int[] {0, 1, 2, 3});
  }

  private void assertRefused(String part, String target) {
    NoPlanException refusal = assertThrows(NoPlanException.class, () -> to(target).usable());
    assertTrue(refusal.proved() && refusal.getMessage().contains(part), refusal.getMessage());
  }

  private static String violation(Problem problem, Schedule.Builder schedule) {
    return Verifier.check(problem, schedule.buildWithCleanup(problem)).orElseThrow().toString();
  }

  @Test
  void theSafeNumberCountsOnlyGoodCopies() {
    assertEquals(3, to("abd").safeCopies(0));
    stale = List.of("c");
    disks.get("b").state(State.DOWN);
    assertEquals(1, to("abd").safeCopies(0));
    assertArrayEquals(new int[] {0}, to("abd").usable().holders().row(0));
  }

  @Test
  void aTargetThatLosesGoodCopiesIsRefused() {
    stale = List.of("b", "c");
    assertRefused("leaves x with 0 of the 1 good copies", "bc");
    stale = List.of("c");
    assertRefused("leaves x with 1 of the 2 good copies", "ac");
    assertEquals(1, to("acd").usable().receivers().total());
  }

  @Test
  void anItemWithoutAGoodCopyMayOnlyStay() {
    stale = List.of("a", "b", "c");
    assertRefused("x has no good copy", "abcd");
    assertRefused("x has no good copy", "ab");
    assertTrue(violation(to("ab"), Schedule.builder()).contains("no good copy"));
    assertEquals(0, to("abc").usable().leavers().total());
  }

  @Test
  void onlyADiskThatIsUpReceives() {
    for (State state : List.of(State.CLOSED, State.DOWN)) {
      disks.get("d").state(state);
      assertRefused("gives x to d, which is " + state.label(), "abd");
      String broken = violation(to("abc"), Schedule.builder().copy(0, 0, 0, 3));
      assertTrue(broken.endsWith("the receiver is " + state.label()), broken);
    }
  }

  @Test
  void onlyAGoodCopySends() {
    stale = List.of("a");
    disks.get("b").state(State.DOWN);
    disks.get("c").state(State.CLOSED);
    for (int sender = 0; sender < 2; sender++) {
      assertTrue(violation(to("d"), Schedule.builder().copy(0, 0, sender, 3)).startsWith("rule 1"));
    }
    Schedule.Builder early = Schedule.builder().delete(0, 0, 2).copy(0, 0, 0, 3);
    assertTrue(violation(to("d"), early).startsWith("rule 4"));
    Problem usable = to("d").usable();
    Plan plan =
        Plan.verify(usable, Schedule.builder().copy(0, 0, 2, 3).buildWithCleanup(usable)).build();
    assertEquals(3, plan.schedule().cleanup().count());
  }

  @Test
  void aLostSourceHandsOverOnlyWhereReplicasHaveAnOrder() {
    source = "a";
    disks.get("a").state(State.DOWN);
    assertRefused("its source a is stale or down", "bcd");
    order = List.of("a", "c", "b");
    assertEquals(2, to("bcd").usable().source(0));
  }

  @Test
  void aStaleCopyOnADiskThatDoesNotHoldTheItemIsASlip() {
    stale = List.of("d");
    assertTrue(assertThrows(InputException.class, () -> to("a")).getMessage().contains("item x"));
  }

  @Test
  void aTemporaryCopyTakesThePlaceOfAStaleOneThatStays() {
    stale = List.of("c");
    Problem usable = to("abcd").usable();
    Schedule relayed =
        Schedule.builder()
            .copy(0, 0, 0, 2)
            .delete(1, 0, 2)
            .copy(1, 0, 0, 3)
            .buildWithCleanup(usable);
    Schedule whole = Plan.verify(usable, relayed).build().schedule();
    assertEquals(List.of(1, 1), List.of(whole.deletes().count(), whole.deletes().first(1)));
    assertEquals(0, whole.cleanup().count());
  }

  @Test
  void aStaleCopyGoesEarlyOnlyIfItsRoomIsNeeded() {
    for (int capacity = 1; capacity <= 2; capacity++) {
      Disk tight = Disk.builder().id("b").capacity(capacity).build();
      Layout.Builder now = Layout.builder("now").disk(Disk.of("a"), "x", "y").disk(tight, "x");
      Layout then = Layout.builder("then").disk(Disk.of("a"), "x").disk(tight, "y").build();
      Problem usable =
          Migration.builder(now.set(0, Field.STALE, List.of("b")).build(), then)
              .build()
              .place(new int[] {0, 1})
              .usable();
      Schedule planned = Schedule.builder().copy(0, 1, 0, 1).buildWithCleanup(usable);
      assertEquals(2 - capacity, Plan.verify(usable, planned).build().schedule().deletes().count());
    }
  }
}
