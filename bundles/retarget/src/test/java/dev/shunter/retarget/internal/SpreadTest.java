package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks random clusters with zones and hosts against the definition of being spread. */
class SpreadTest extends Fixture {
  private static final List<String> LEVELS = List.of("zone", "host");

  private static Layout cluster(Random random) {
    Layout.Builder layout =
        Layout.builder("now").attributes(Attributes.NONE.with(Field.SPREAD, LEVELS));
    int zones = 2 + random.nextInt(2);
    int hosts = zones * 3;
    for (int k = 0; k < 2 * hosts; k++) {
      layout.addDisk(
          disk("d" + k).label("zone", "z" + k % zones).label("host", "h" + k % hosts).build());
    }
    for (int k = 0; k < 12; k++) {
      int item = layout.item("i" + k);
      layout.size(item, 1 + random.nextInt(9));
      random
          .ints(0, 2 * hosts)
          .distinct()
          .limit(1 + random.nextInt(5))
          .forEach(disk -> layout.addCopy(disk, item));
    }
    return layout.build();
  }

  /** Returns the values that an item lacks at a level, and its copies beyond the shares. */
  private static int[] faults(Layout layout, List<Disk> holders, String level) {
    int values = (int) layout.disks().stream().map(disk -> disk.label(level)).distinct().count();
    Collection<Long> counts =
        holders.stream()
            .collect(Collectors.groupingBy(disk -> disk.label(level), Collectors.counting()))
            .values();
    int share = (holders.size() + values - 1) / values;
    return new int[] {
      Math.min(values, holders.size()) - counts.size(),
      (int) counts.stream().mapToLong(n -> Math.max(0, n - share)).sum()
    };
  }

  @Test
  void noRequestMakesAnItemLessSpreadAndTheGoalMendsAll() {
    for (int seed = 0; seed < 120; seed++) {
      Layout current = cluster(new Random(seed * 7919L));
      RetargetRequest.Builder request = request(current).seed(seed);
      switch (seed % 4) {
        case 0 -> request.goals(List.of("spread", "fill"));
        case 1 -> request.goals(List.of("fill")).drain("d0");
        case 2 -> request.drain("d1").drain("d2");
        default -> request.copies("i?", 2 + seed / 4 % 3).even(seed % 8 == 3);
      }
      Map<String, List<Disk>> before = holders(current);
      for (Map.Entry<String, List<Disk>> item : holders(retarget(request).target()).entrySet()) {
        boolean resized = item.getValue().size() != before.get(item.getKey()).size();
        for (String level : LEVELS) {
          int[] then = faults(current, item.getValue(), level);
          int[] now =
              seed % 4 == 0 ? new int[2] : faults(current, before.get(item.getKey()), level);
          assertTrue(
              then[0] <= now[0] && (then[1] <= now[1] || (resized && now[0] + now[1] > 0)),
              "seed " + seed + ", " + item.getKey() + ", " + level);
        }
      }
    }
  }

  @Test
  void fourCopiesOnTwoRacksStayTwoAndTwoOrTheDrainIsRefused() {
    Layout.Builder layout = Layout.builder("now");
    Stream.of("a1", "a2", "b1", "b2")
        .forEach(id -> layout.disk(disk(id).rack(id.substring(0, 1)).build(), "x"));
    layout.disk(disk("b3").rack("b").build());
    assertRefused(
        ShunterException.class,
        "it would be less spread over rack",
        request(layout.build()).drain("a1"));

    layout.disk(disk("a3").rack("a").build(), "p", "q", "r");
    assertEquals(
        List.of("p", "q", "r", "x"),
        items(retarget(request(layout.build()).drain("a1")).target(), "a3"));
    layout.attributes(Attributes.NONE.with(Field.SPREAD, List.of("none")));
    assertEquals(List.of("x"), items(retarget(request(layout.build()).drain("a1")).target(), "b3"));
  }

  @Test
  void shardsAreSpreadAsOneByTheirCollectionsOwnLevels() {
    Layout.Builder layout =
        Layout.builder("now")
            .disk(disk("a1").label("host", "a").build(), "s0", "s1")
            .disk(disk("a2").label("host", "a").build(), "s2")
            .disk(disk("b1").label("host", "b").build())
            .disk(disk("c1").label("host", "c").build())
            .collection("pool", Attributes.NONE.with(Field.SPREAD, List.of("host")));
    IntStream.range(0, 3)
        .forEach(item -> layout.set(item, Field.APART, "file").set(item, Field.COLLECTION, "pool"));
    RetargetResult result = retarget(request(layout.build()).goals(List.of("spread")));
    assertEquals(2, result.after().copies());
    assertEquals(
        3,
        holders(result.target()).values().stream()
            .map(disks -> disks.get(0).label("host"))
            .distinct()
            .count());
  }
}
