package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DemandTest extends Fixture {
  private static Disk server(String id, long capacity, long load) {
    return disk(id).capacity(capacity).load(load).build();
  }

  @Test
  void copiesAHotItemOnlyAsOftenAsItsDemandNeeds() {
    Layout.Builder layout = evenCluster(16, 1, 1, k -> server("d" + k, 2, 10), new Random(0));
    RetargetResult result = retarget(request(layout.build()).demand(Map.of("i0", 75L)));
    assertEquals(10, result.before().served().orElseThrow());
    assertEquals(75, result.after().served().orElseThrow());
    assertEquals(7, result.after().copies());
    assertEquals(3, result.after().rounds());
  }

  @Test
  void changesNothingWhenAllIsServed() {
    Layout current = evenCluster(6, 4, 2, k -> server("d" + k, 5, 10), new Random(0)).build();
    RetargetResult result = retarget(request(current).demand(Map.of("i0", 20L, "gone", 3L)));
    assertEquals(holders(current), holders(result.target()));
    assertEquals(23, result.demand().orElseThrow());
    assertWarned("1 item that no disk holds (gone)");
  }

  @Test
  void dropsACopyOnlyForItsSpaceAndSaysSo() {
    Layout current =
        Layout.builder("now")
            .disk(server("a", 2, 10), "hot", "cold")
            .disk(server("b", 2, 10), "cold", "only")
            .build();
    Layout target = retarget(request(current).demand(Map.of("hot", 20L))).target();
    assertEquals(List.of("cold", "hot"), items(target, "a"));
    assertEquals(List.of("hot", "only"), items(target, "b"));
    assertWarned("fewer copies or racks than now for 1 item (cold)");
  }

  @Test
  void swapsOnlyWhereThereIsRoomToDoSo() {
    Map<String, Long> demand = Map.of("p", 5L, "q", 5L);
    for (int spare = 0; spare <= 1; spare++) {
      Layout current =
          Layout.builder("now")
              .disk(server("a", 2 + spare, 5), "p", "q")
              .disk(server("b", 2 + spare, 5), "r", "s")
              .build();
      RetargetResult result = retarget(request(current).demand(demand).headroom(spare));
      assertEquals(5 + 5 * spare, result.after().served().orElseThrow());
    }
  }

  @Test
  void aDrainKeepsCopiesWhereThereIsRoom() {
    Layout current = evenCluster(6, 4, 2, k -> server("d" + k, 6, 10), new Random(0)).build();
    RetargetResult result = retarget(request(current).demand(Map.of("i0", 1L)).drain("d0"));
    assertAsSafe(current, result.target());
    assertEquals(4, result.after().copies());
  }

  @Test
  void rearrangesLastCopiesToFitADrain() {
    Layout.Builder layout =
        Layout.builder("now")
            .disk(server("old", 4, 5), "large")
            .disk(server("a", 4, 5), "p", "q")
            .disk(server("b", 4, 5), "q", "r");
    Layout current = layout.size(layout.item("large"), 4).build();
    Layout target = retarget(request(current).demand(Map.of()).drain("old")).target();
    assertEquals(
        Set.of(List.of("large"), List.of("p", "q", "r")),
        Set.of(items(target, "a"), items(target, "b")));
  }

  @Test
  void refusesToDropALastCopy() {
    Layout current = evenCluster(3, 2, 1, k -> server("d" + k, 2, 10), new Random(0)).build();
    assertRefused(
        ShunterException.class,
        "with one copy each, take 6, and the disks that stay have room for 3",
        request(current).demand(Map.of()).headroom(1));
  }

  @Test
  void keepsEveryPromiseOnRandomRequests() {
    int gained = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed * 7919L);
      Layout current = randomCluster(random);
      Map<String, Long> demand = new HashMap<>();
      IntStream.range(0, 14)
          .forEach(i -> demand.put("i" + i, (long) (40 * Math.pow(random.nextDouble(), 4))));
      Limits limits =
          Limits.DEFAULT.withStreams(1 + random.nextInt(2)).withDuplex(random.nextBoolean());
      limits = random.nextInt(4) == 0 ? limits.withMaxParallel(2) : limits;
      int headroom = random.nextInt(2);
      int maxRounds = random.nextBoolean() ? random.nextInt(5) : Integer.MAX_VALUE;
      boolean drain = random.nextInt(3) == 0;
      RetargetRequest.Builder request =
          request(current)
              .demand(demand)
              .limits(limits)
              .headroom(headroom)
              .maxRounds(maxRounds)
              .seed(seed)
              .fromScratch(seed % 10 == 0);
      if (drain) {
        request.drain("d0");
      }
      if (random.nextInt(3) == 0) {
        request.add(disk("new").diskClass("c0").build());
      }
      RetargetResult result;
      try {
        result = retarget(request);
      } catch (ShunterException refusal) {
        assertTrue(drain || headroom > 0, "seed " + seed + ": " + refusal.getMessage());
        continue;
      }

      Layout target = result.target();
      for (int disk = 0; disk < target.disks().size(); disk++) {
        assertTrue(
            used(target, disk)
                <= Math.max(0, target.disks().get(disk).capacity().orElseThrow() - headroom),
            "seed " + seed);
      }
      assertTrue(!drain || target.contents().count(0) == 0);
      Map<String, List<Disk>> before = holders(current);
      holders(target)
          .forEach(
              (item, disks) -> {
                assertFalse(disks.isEmpty());
                assertTrue(
                    before.get(item).stream()
                        .map(Disk::diskClass)
                        .toList()
                        .containsAll(disks.stream().map(Disk::diskClass).toList()));
              });
      Plan plan =
          new FirstFitPlanner()
              .plan(PlanRequest.builder(current, target).limits(limits).build(), Monitor.NONE);
      assertTrue(plan.schedule().rounds() <= maxRounds, "seed " + seed);
      assertEquals(plan.schedule().rounds(), result.after().rounds());
      long gain =
          placer.served(target, demand, Monitor.NONE)
              - placer.served(current, demand, Monitor.NONE);
      assertTrue(gain >= 0 || drain || headroom > 0, "seed " + seed);
      gained += gain > 0 ? 1 : 0;
      assertEquals(holders(target), holders(retarget(request).target()));
    }
    assertTrue(gained > 250, "gained: " + gained);
  }

  private static Layout randomCluster(Random random) {
    int disks = 6;
    boolean sized = random.nextBoolean();
    int classes = 1 + random.nextInt(4) / 3;
    Layout.Builder layout = Layout.builder("current");
    long[] used = new long[disks];
    for (int item = 0; item < 14; item++) {
      int number = layout.item("i" + item);
      long size = sized ? random.nextInt(5) : 1;
      layout.size(number, size);
      int[] holders = random.ints(0, disks).distinct().limit(1 + random.nextInt(2)).toArray();
      for (int disk : holders) {
        layout.addCopy(disk, number);
        used[disk] += size;
      }
      layout.source(number, random.nextInt(4) == 0 ? "d" + holders[0] : null);
    }
    for (int disk = 0; disk < disks; disk++) {
      layout.addDisk(
          disk("d" + disk)
              .rack("r" + random.nextInt(3))
              .diskClass("c" + disk % classes)
              .capacity(used[disk] + random.nextInt(3))
              .load(10 + random.nextInt(15))
              .build());
    }
    return layout.build();
  }
}
