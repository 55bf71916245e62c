package dev.shunter.experiments.internal.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.experiment.Change;
import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.WorkloadRequest;
import dev.shunter.api.experiment.Workloads;
import dev.shunter.api.placement.Placer;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.placement.internal.SlidingWindowPlacer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadGeneratorTest {
  private static final Placer PLACER = new SlidingWindowPlacer();
  private static final Workloads WORKLOADS = new WorkloadGenerator(PLACER);

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everyItemIsPlacedAndAllDemandIsServed(Scheme scheme) {
    for (Setting setting : Setting.values()) {
      Workload workload = generate(WorkloadRequest.builder(scheme, setting));
      for (Layout layout : List.of(workload.current(), workload.target())) {
        assertEquals(60, layout.disks().size());
        assertEquals(60 * setting.capacity() - 59, places(layout).size());
        for (int disk = 0; disk < 60; disk++) {
          assertTrue(layout.contents().count(disk) <= setting.capacity());
          assertTrue(layout.disks().get(disk).capacity().isEmpty());
        }
      }
      assertServes(
          60L * setting.load(), workload.current(), workload.currentDemand().orElseThrow());
      assertEquals(scheme.compareTo(Scheme.III) <= 0, workload.targetDemand().isPresent());
      workload
          .targetDemand()
          .ifPresent(demand -> assertServes(60L * setting.load(), workload.target(), demand));
    }
  }

  private static void assertServes(long requests, Layout layout, Map<String, Long> demand) {
    assertEquals(requests, demand.values().stream().mapToLong(count -> count).sum());
    assertTrue(Collections.min(demand.values()) >= 1);
    assertEquals(requests, PLACER.served(layout, demand, Monitor.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "zipf, 0, 0.5, 0.25",
    "zipf, 0.5, 0.7071, 0.5",
    "zipf, 1, 1, 1",
    "geometric, 0.5, 0.5, 0.125",
    "geometric, 0.25, 0.75, 0.4219"
  })
  void demandFollowsItsDistribution(String kind, double skew, double second, double fourth) {
    WorkloadRequest.Builder request = request(Scheme.I).items(10).load(1_000_000);
    Map<String, Long> demand =
        generate(kind.equals("zipf") ? request.zipf(skew) : request.geometric(skew))
            .currentDemand()
            .orElseThrow();
    assertEquals(second, (double) demand.get("i02") / demand.get("i01"), 1e-4);
    assertEquals(fourth, (double) demand.get("i04") / demand.get("i01"), 1e-4);
  }

  @Test
  void theLastItemIsPromotedToTheTop() {
    assertEquals(List.of("c", "a", "b"), Shuffles.promoteLast(List.of("a", "b", "c")));
    Map<String, Long> demand = generate(request(Scheme.I)).targetDemand().orElseThrow();
    assertEquals(Collections.max(demand.values()), demand.get("i841"));
  }

  @Test
  void exactlyAFifthOfTheItemsOvertakeAnother() {
    List<String> ranking = IntStream.range(100, 200).mapToObj(String::valueOf).toList();
    for (long seed = 0; seed < 20; seed++) {
      List<String> shuffled =
          Shuffles.promoteFifth(ranking, new SplittableRandom(seed), Monitor.NONE);
      assertEquals(ranking, shuffled.stream().sorted().toList());
      assertEquals(
          20,
          IntStream.range(0, 100)
              .filter(at -> !shuffled.get(at).equals(Collections.min(shuffled.subList(at, 100))))
              .count());
    }
  }

  @Test
  void rotationHandsEachListedItemTheNextOnesPlaces() {
    Workload workload = generate(request(Scheme.IV));
    Map<String, Set<Integer>> before = places(workload.current());
    List<String> listed =
        before.keySet().stream()
            .sorted(Comparator.comparing(item -> -before.get(item).size()))
            .limit(841 / 50)
            .toList();
    Map<String, Set<Integer>> expected = new TreeMap<>(before);
    for (int at = 0; at < listed.size(); at++) {
      expected.put(listed.get(at), before.get(listed.get((at + 1) % listed.size())));
    }
    assertEquals(expected, places(workload.target()));
  }

  @Test
  void enlargingMovesPlacesToItemsThatHadOneCopy() {
    Workload workload = generate(request(Scheme.V));
    for (int disk = 0; disk < 60; disk++) {
      assertEquals(
          workload.current().contents().count(disk), workload.target().contents().count(disk));
    }
    Map<String, Set<Integer>> before = places(workload.current());
    Map<String, Set<Integer>> after = places(workload.target());
    long enlarged =
        before.keySet().stream()
            .filter(item -> before.get(item).size() == 1 && after.get(item).size() > 1)
            .count();
    assertTrue(enlarged > 0 && enlarged <= 841 / 20, enlarged + " items");
  }

  @Test
  void theSeedDecidesTheWorkload() {
    assertEquals(
        places(generate(request(Scheme.II).seed(1)).target()),
        places(generate(request(Scheme.II).seed(1)).target()));
    assertNotEquals(
        places(generate(request(Scheme.II).seed(1)).target()),
        places(generate(request(Scheme.II).seed(2)).target()));
  }

  @ParameterizedTest
  @EnumSource(Change.class)
  void theSmallestSizesWork(Change change) {
    Workload workload =
        generate(request(Scheme.I).disks(1).capacity(1).load(1).change(change).spare(2));
    assertEquals(Map.of("i1", Set.of(0)), places(workload.target()));
    assertEquals(OptionalLong.of(3), workload.target().disks().get(0).capacity());
  }

  @Test
  void table1GivesEachItemItsOwnReceivers() {
    Workload workload = WORKLOADS.table1(2);
    assertEquals(Map.of("i1", Set.of(0, 1), "i2", Set.of(0, 1)), places(workload.current()));
    assertEquals(
        Map.of("i1", Set.of(0, 1, 2, 3), "i2", Set.of(0, 1, 4, 5)), places(workload.target()));
  }

  @Test
  void sizesThatCannotWorkAreRefusedByFlag() {
    assertRefused("--items must be at most 841", () -> generate(request(Scheme.I).items(842)));
    assertRefused("raise --load", () -> generate(request(Scheme.I).load(14)));
    assertRefused(
        "--disks times --capacity", () -> generate(request(Scheme.I).disks(Integer.MAX_VALUE)));
    assertRefused(
        "--disks times --load",
        () -> generate(request(Scheme.I).disks(1000).load(Integer.MAX_VALUE)));
    assertRefused("--disks must be 1 or more", () -> request(Scheme.I).disks(0));
    assertRefused("--zipf", () -> request(Scheme.I).zipf(Double.NaN));
    assertRefused("--geometric", () -> request(Scheme.I).geometric(1));
    assertRefused("--table1", () -> WORKLOADS.table1(1001));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(InputException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static WorkloadRequest.Builder request(Scheme scheme) {
    return WorkloadRequest.builder(scheme, Setting.A);
  }

  private static Workload generate(WorkloadRequest.Builder request) {
    return WORKLOADS.generate(request.build(), Monitor.NONE);
  }

  private static Map<String, Set<Integer>> places(Layout layout) {
    Map<String, Set<Integer>> places = new TreeMap<>();
    for (int disk = 0; disk < layout.disks().size(); disk++) {
      for (int item : layout.contents().row(disk)) {
        places.computeIfAbsent(layout.itemId(item), id -> new HashSet<>()).add(disk);
      }
    }
    return places;
  }
}
