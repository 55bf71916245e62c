package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Disk.State;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SickDisksTest extends Fixture {
  @Test
  void aDiskThatIsNotUpIsGivenNothingAndKeepsWhatItHas() {
    for (int seed = 0; seed < 40; seed++) {
      State state = seed % 2 == 0 ? State.CLOSED : State.DOWN;
      Layout current =
          evenCluster(
                  8,
                  6,
                  2,
                  k -> disk("d" + k).state(k == 1 ? state : State.UP).build(),
                  new Random(seed))
              .disk(disk("empty").state(state).build())
              .build();
      Layout target = retarget(request(current).drain("d0").even(seed % 4 < 2)).target();
      assertEquals(items(current, "d1"), items(target, "d1"));
      assertEquals(List.of(), items(target, "empty"));
      assertAsSafe(current, target);
    }
  }

  @Test
  void placingFromScratchLeavesTheCopiesOnADiskThatIsNotUp() {
    Layout current =
        Layout.builder("now")
            .disk(Disk.of("a"), "x")
            .disk(disk("b").state(State.CLOSED).build(), "x")
            .build();
    assertEquals(
        0, retarget(request(current).fromScratch(true)).fromScratch().orElseThrow().copies());
  }

  @Test
  void anItemWithoutAGoodCopyStaysWhileOthersMove() {
    Layout.Builder current = Layout.builder("now").disk(Disk.of("a"), "w", "x", "y", "z");
    current.set(0, Field.STALE, List.of("a")).set(1, Field.STALE, List.of("a"));
    Layout target = retarget(request(current.build()).add(Disk.of("b"))).target();
    assertEquals(List.of("w", "x"), items(target, "a"));
  }

  @Test
  void theTargetForgetsAStaleCopyThatLeaves() {
    Layout.Builder current =
        Layout.builder("now").disk(Disk.of("a"), "x").disk(Disk.of("b"), "x").disk(Disk.of("c"));
    Layout target =
        retarget(request(current.set(0, Field.STALE, List.of("b")).build()).drain("b")).target();
    assertEquals(Attributes.NONE, target.attributes(0));
  }

  @Test
  void theUnknownRackOfADeadDiskIsNoRack() {
    for (int racks = 2; racks <= 3; racks++) {
      Layout current =
          Layout.builder("now")
              .disk(disk("a1").rack("a").build(), "x")
              .disk(disk("b1").rack("b").build(), "x")
              .disk(disk("dead").state(State.DOWN).build(), "x")
              .disk(disk("a2").rack("a").build())
              .disk(disk("last").rack(racks == 2 ? "b" : "c").build(), "y")
              .build();
      Layout target = retarget(request(current).drain("dead")).target();
      assertTrue(items(target, racks == 2 ? "a2" : "last").contains("x"));
    }
  }

  @Test
  void copiesStaySpreadOverTheLabelThatTheLayoutNames() {
    Layout.Builder current =
        Layout.builder("now")
            .disk(disk("a1").label("zone", "a").build(), "x")
            .disk(disk("b1").label("zone", "b").build(), "x")
            .disk(disk("a2").label("zone", "a").build())
            .disk(disk("b2").label("zone", "b").build(), "y", "z");
    assertEquals(
        List.of("x"), items(retarget(request(current.build()).drain("b1")).target(), "a2"));
    current.attributes(Attributes.NONE.with(Field.SPREAD, List.of("zone")));
    Layout target = retarget(request(current.build()).drain("b1")).target();
    assertEquals(List.of(), items(target, "a2"));
    assertEquals(List.of("zone"), target.spread());
  }
}
