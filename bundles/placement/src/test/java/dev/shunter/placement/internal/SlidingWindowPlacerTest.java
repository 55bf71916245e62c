package dev.shunter.placement.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.placement.Placer;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlidingWindowPlacerTest {
  private final Placer placer = new SlidingWindowPlacer();
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  @Test
  void slidesToTheFirstWindowThatReachesTheLoadAndSplitsItsLastItem() {
    Map<String, Long> demand = Map.of("a", 1L, "b", 2L, "c", 3L, "d", 4L, "e", 20L);
    Layout layout = placer.place(demand, 3, 2, 7, monitor);
    assertEquals(List.of(List.of("c", "d"), List.of("b", "e"), List.of("a", "e")), items(layout));
    assertEquals(Disk.builder().id("d1").capacity(2).load(7).build(), layout.disks().get(0));
    assertEquals(21, placer.served(layout, demand, monitor));
  }

  @Test
  void takesTheLargestItemsWhenNoWindowReachesTheLoad() {
    Layout layout = placer.place(Map.of("a", 1L, "b", 2L, "c", 3L), 1, 2, 100, monitor);
    assertEquals(List.of(List.of("b", "c")), items(layout));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("no room for 1 of 3 items (a)"), warnings.get(0));
  }

  @Test
  void keepsItemsThatTheLoadLeavesUnserved() {
    Layout layout = placer.place(Map.of("a", 10L, "b", 20L, "c", 30L), 1, 3, 5, monitor);
    assertEquals(3, layout.contents().total());
    assertEquals(List.of(), warnings);
  }

  @Test
  void servesAllDemandWithinTheGuarantee() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      int disks = 1 + random.nextInt(8);
      int capacity = 1 + random.nextInt(6);
      int load = 1 + random.nextInt(30);
      int items = disks * capacity - disks + 1;
      int requests = seed % 2 == 0 ? disks * load : random.nextInt(disks * load);
      Map<String, Long> demand = new HashMap<>();
      IntStream.range(0, items).forEach(item -> demand.put("i" + item, 0L));
      for (int k = 0; k < requests; k++) {
        demand.merge("i" + (int) (items * Math.pow(random.nextDouble(), 3)), 1L, Long::sum);
      }
      Layout layout = placer.place(demand, disks, capacity, load, monitor);
      assertEquals(requests, placer.served(layout, demand, monitor), "seed " + seed);
      assertTrue(items(layout).stream().allMatch(held -> held.size() <= capacity));
      assertEquals(List.of(), warnings, "seed " + seed);

      Map<String, Long> reversed = new TreeMap<>(Comparator.reverseOrder());
      reversed.putAll(demand);
      assertEquals(items(layout), items(placer.place(reversed, disks, capacity, load, monitor)));
    }
  }

  @Test
  void respectsSizesAndUnequalDisks() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Layout.Builder shape = Layout.builder("shape");
      shape.addDisk(Disk.builder().id("roomy").load(random.nextInt(20)).build());
      for (int disk = 0; disk < 4; disk++) {
        shape.addDisk(
            Disk.builder()
                .id("d" + disk)
                .capacity(random.nextInt(20))
                .load(random.nextInt(20))
                .build());
      }
      Map<String, Long> demand = new HashMap<>();
      for (int item = 0; item < 12; item++) {
        shape.size(shape.item("i" + item), random.nextInt(12));
        demand.put("i" + item, (long) random.nextInt(10));
      }
      Layout layout = placer.place(demand, shape.build(), monitor);
      for (int disk = 1; disk < 5; disk++) {
        long used =
            Arrays.stream(layout.contents().row(disk))
                .mapToLong(i -> layout.size(i).orElseThrow())
                .sum();
        assertTrue(used <= layout.disks().get(disk).capacity().orElseThrow(), "seed " + seed);
      }
      assertEquals(List.of(), warnings, "seed " + seed);
    }
  }

  @Test
  void servedEqualsTheMinimumCut() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      long unit = seed % 2 == 0 ? 1 : (1L << 53) + 1;
      Layout.Builder builder = Layout.builder("random");
      Map<String, Long> demand = new HashMap<>(Map.of("absent", 5L));
      for (int disk = 0; disk < 6; disk++) {
        builder.addDisk(Disk.builder().id("d" + disk).load(unit * random.nextInt(15)).build());
        for (int copy = random.nextInt(5); copy > 0; copy--) {
          String id = "i" + random.nextInt(9);
          builder.addCopy(disk, builder.item(id));
          demand.put(id, unit * random.nextInt(12));
        }
      }
      Layout layout = builder.build();
      assertEquals(minimumCut(layout, demand), placer.served(layout, demand, monitor));
    }
  }

  @Test
  void followsAPathThroughManyDisks() {
    int disks = 50_000;
    Layout.Builder chain = Layout.builder("chain");
    Map<String, Long> demand = new HashMap<>();
    for (int disk = 0; disk < disks; disk++) {
      String next = disk + 1 < disks ? "i" + (disk + 1) : "idle";
      chain.disk(Disk.builder().id("d" + disk).load(1).build(), "i" + disk, next);
      demand.put("i" + disk, disk == 0 ? 0L : 1L);
    }
    chain.addCopy(0, chain.item("last"));
    demand.put("last", 1L);
    assertEquals(disks, placer.served(chain.build(), demand, monitor));
  }

  @Test
  void refusesNumbersOutOfRange() {
    Map<String, Long> one = Map.of("a", 1L);
    assertThrows(InputException.class, () -> placer.place(one, 0, 1, 1, monitor));
    assertThrows(InputException.class, () -> placer.place(one, 2_000_000, 1, 1, monitor));
    assertThrows(InputException.class, () -> placer.place(one, 1, 0, 1, monitor));
    assertThrows(InputException.class, () -> placer.place(one, 1, 1, -1, monitor));
    assertThrows(InputException.class, () -> placer.place(Map.of("a", -1L), 1, 1, 1, monitor));
    Map<String, Long> huge = Map.of("a", 1L << 61, "b", Long.MAX_VALUE);
    assertThrows(InputException.class, () -> placer.place(huge, 1, 1, 1, monitor));
  }

  @Test
  void stopsWhenCancelled() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class, () -> placer.place(Map.of("a", 1L), 1, 1, 1, cancelled));
  }

  /** Tries every set of disks: their load, and the demand for items held outside them. */
  private static long minimumCut(Layout layout, Map<String, Long> demand) {
    IntLists holders = layout.contents().transpose(layout.itemCount());
    long least = Long.MAX_VALUE;
    for (int set = 0; set < 1 << layout.disks().size(); set++) {
      int inside = set;
      long cut = 0;
      for (int disk = 0; disk < layout.disks().size(); disk++) {
        cut += (set >> disk & 1) * layout.disks().get(disk).load().orElseThrow();
      }
      for (int item = 0; item < layout.itemCount(); item++) {
        if (Arrays.stream(holders.row(item)).anyMatch(disk -> (inside >> disk & 1) == 0)) {
          cut += demand.get(layout.itemId(item));
        }
      }
      least = Math.min(least, cut);
    }
    return least;
  }

  private static List<List<String>> items(Layout layout) {
    return IntStream.range(0, layout.disks().size())
        .mapToObj(
            disk -> Arrays.stream(layout.contents().row(disk)).mapToObj(layout::itemId).toList())
        .toList();
  }
}
