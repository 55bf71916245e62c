package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FillTest extends Fixture {
  @Test
  void itemsThatBelongTogetherEndOnOneDiskAndCountTheirSpace() {
    Layout.Builder layout = Layout.builder("now");
    int old = layout.addDisk(disk("old").build());
    for (int item = 0; item < 12; item++) {
      layout.addCopy(old, layout.item("i" + item));
      layout.size(item, 1000).space(item, 10).label(item, Layout.TOGETHER, "g" + item % 3);
    }
    IntStream.range(0, 3)
        .forEach(number -> layout.addDisk(disk("new" + number).capacity(45).build()));
    Layout target = retarget(request(layout.build()).drain("old").fromScratch(true)).target();
    for (int disk = 1; disk <= 3; disk++) {
      assertEquals(4, target.contents().count(disk));
      assertEquals(
          1, IntStream.of(target.contents().row(disk)).mapToObj(target::labels).distinct().count());
    }
    assertEquals(10, target.space(0).orElseThrow());
  }

  @Test
  void aDrainedDiskThatWasEmptyIsMarkedUntilItIsUsedAgain() {
    Layout current =
        Layout.builder("now").disk(Disk.of("empty")).disk(Disk.of("full"), "x").build();
    Layout target = retarget(request(current).drain("empty")).target();
    assertEquals(Map.of(Disk.DRAINED, "true"), target.disks().get(0).labels());
    assertEquals(Map.of(), retarget(request(target)).target().disks().get(0).labels());
  }

  private static Disk racked(int number, int racks) {
    return disk("d" + number).rack("r" + number % racks).build();
  }

  @Test
  void aDrainCopiesExactlyTheDrainedItemsAndLeavesAnEvenClusterEven() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int copies = 1 + seed % 3;
      int disks = copies * (4 + random.nextInt(10));
      int perDisk = 1 + random.nextInt(40);
      Layout current = evenCluster(disks, perDisk, copies, k -> Disk.of("d" + k), random).build();
      RetargetResult result = retarget(request(current).drain("d0").drain("d1"));
      Layout target = result.target();
      assertAsSafe(current, target);
      assertEquals(2L * perDisk, result.after().copies(), "seed " + seed);
      assertEquals(0, used(target, 0) + used(target, 1));
      assertEquals(current.disks(), target.disks());
      assertTrue(result.after().highestFill() - result.after().lowestFill() <= 1, "seed " + seed);
    }
  }

  @Test
  void aDrainOfAnUnevenClusterDoesNotWaitForItsEmptiestDisk() {
    Layout.Builder layout = Layout.builder("current");
    IntStream.range(0, 60).forEach(k -> layout.addDisk(Disk.of("d" + k)));
    Random random = new Random(1);
    for (int item = 0; item < 2000; item++) {
      int number = layout.item("i" + item);
      random.ints(0, 60).distinct().limit(3).forEach(disk -> layout.addCopy(disk, number));
    }
    RetargetResult result = retarget(request(layout.build()).drain("d7"));
    assertEquals(result.before().highestFill(), result.after().highestFill());
    assertTrue(result.after().lowestFill() > result.before().lowestFill());
    assertTrue(result.after().rounds() <= 8, "rounds: " + result.after().rounds());
  }

  @Test
  void aDrainOfMixedSizesDoesNotWaitForAnEmptyDisk() {
    Random random = new Random(2);
    Layout.Builder layout = evenCluster(1500, 40, 3, k -> Disk.of("d" + k), random);
    IntStream.range(0, 20_000)
        .forEach(item -> layout.size(item, (long) (1e6 * Math.exp(random.nextGaussian()))));
    layout.addDisk(Disk.of("empty"));
    RetargetRequest.Builder request = request(layout.build());
    IntStream.range(0, 60).forEach(k -> request.drain("d" + k));
    RetargetResult result = retarget(request);
    assertEquals(result.before().highestFill(), result.after().highestFill());
    assertTrue(result.after().rounds() <= 12, "rounds: " + result.after().rounds());
  }

  @Test
  void addingDisksCopiesTheMinimumThatEvensTheCluster() {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      int copies = 1 + seed % 3;
      int racks = seed % 2 == 0 ? 1 : copies;
      int disks = copies * (1 + random.nextInt(10));
      int added = racks * (1 + random.nextInt(4));
      int perDisk = 1 + random.nextInt(50);
      Layout current = evenCluster(disks, perDisk, copies, k -> racked(k, racks), random).build();
      RetargetRequest.Builder request = request(current);
      IntStream.range(disks, disks + added).forEach(k -> request.add(racked(k, racks)));
      RetargetResult result = retarget(request);

      int floor = disks * perDisk / (disks + added);
      int aboveFloor = disks * perDisk % (disks + added);
      assertEquals(
          added * floor + Math.max(0, aboveFloor - disks), result.after().copies(), "seed " + seed);
      assertEquals(floor, result.after().lowestFill(), "seed " + seed);
      assertEquals(floor + Math.min(1, aboveFloor), result.after().highestFill(), "seed " + seed);
      assertAsSafe(current, result.target());
      assertEquals(0, retarget(request(result.target())).after().copies());
    }
  }

  @Test
  void aDiskAddedToOneRackEvensThatRackAlone() {
    Layout current = evenCluster(12, 50, 3, k -> racked(k, 3), new Random(0)).build();
    RetargetResult result = retarget(request(current).add(racked(12, 3)));
    assertEquals(40, result.after().copies());
    for (int disk = 0; disk <= 12; disk++) {
      assertEquals(disk % 3 == 0 ? 40 : 50, used(result.target(), disk));
    }
  }

  @Test
  void aReplacementDiskTakesTheDrainedItems() {
    Layout current = evenCluster(9, 20, 3, k -> Disk.of("d" + k), new Random(0)).build();
    RetargetResult result = retarget(request(current).drain("d4").add(Disk.of("new")));
    assertEquals(items(current, "d4"), items(result.target(), "new"));
    assertEquals(20, result.after().copies());
  }

  @Test
  void evensMixedSizesOnUnequalDisksWithLittleMoreThanTheLeastData() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Layout.Builder layout = Layout.builder("current");
      IntStream.range(0, 12)
          .forEach(
              k ->
                  layout.addDisk(
                      disk("d" + k).rack("r" + k % 4).capacity(400_000L << k % 3).build()));
      for (int item = 0; item < 600; item++) {
        int number = layout.item("i" + item);
        layout.size(number, (long) (500 * Math.exp(random.nextGaussian())));
        random.ints(0, 10).distinct().limit(2).forEach(disk -> layout.addCopy(disk, number));
      }
      Layout current = layout.build();
      RetargetResult result = retarget(request(current).goals(List.of("fill")));
      assertAsSafe(current, result.target());
      double level =
          IntStream.range(0, 12).mapToLong(d -> used(current, d)).sum() / (4 * 2_800_000.0);
      double least =
          IntStream.range(0, 12)
              .mapToDouble(d -> Math.max(0, used(current, d) - level * (400_000L << d % 3)))
              .sum();
      Figures after = result.after();
      assertTrue(after.highestFill() - after.lowestFill() < 0.02 * level, "seed " + seed);
      assertTrue(
          after.copiedSize() < 1.02 * least, "seed " + seed + ": " + after.copiedSize() / least);
    }
  }

  @Test
  void evensEachClassOnItsOwn() {
    Layout current =
        Layout.builder("current")
            .disk(disk("s1").diskClass("ssd").build(), "a", "b")
            .disk(disk("s2").diskClass("ssd").build())
            .disk(disk("h1").diskClass("hdd").build(), "c", "d", "e", "f", "g", "h")
            .disk(disk("h2").diskClass("hdd").build())
            .build();
    Layout target = retarget(request(current)).target();
    assertAsSafe(current, target);
    assertEquals(
        List.of(1L, 1L, 3L, 3L), IntStream.range(0, 4).mapToObj(d -> used(target, d)).toList());
  }

  @Test
  void spreadsEmptyItemsOfADrainedDisk() {
    Layout.Builder layout = evenCluster(5, 8, 1, k -> Disk.of("d" + k), new Random(0));
    IntStream.range(0, 40).forEach(item -> layout.size(item, 0));
    Layout target = retarget(request(layout.build()).drain("d0")).target();
    IntStream.range(1, 5).forEach(disk -> assertEquals(10, target.contents().count(disk)));
  }

  @Test
  void evensSizesBeyondThePrecisionOfADouble() {
    Layout.Builder layout = evenCluster(8, 6, 1, k -> Disk.of("d" + k), new Random(0));
    IntStream.range(0, 48).forEach(item -> layout.size(item, (1L << 58) + item));
    RetargetRequest.Builder request = request(layout.build());
    IntStream.range(0, 4).forEach(k -> request.add(Disk.of("n" + k)));
    Layout target = retarget(request).target();
    IntStream.range(0, 12).forEach(disk -> assertEquals(4, target.contents().count(disk)));
  }

  @Test
  void maxRoundsEvensAsFarAsTheRoundsAllow() {
    Layout current = evenCluster(12, 60, 3, k -> Disk.of("d" + k), new Random(0)).build();
    for (int streams = 1; streams <= 2; streams++) {
      RetargetResult result =
          retarget(
              request(current)
                  .add(Disk.of("n1"))
                  .add(Disk.of("n2"))
                  .maxRounds(7)
                  .limits(Limits.DEFAULT.withStreams(streams)));
      assertEquals(7, result.after().rounds());
      assertEquals(7 * streams, result.after().lowestFill());
    }
  }

  @Test
  void maxRoundsSpreadsADrainOrRefusesIt() {
    Layout.Builder layout = evenCluster(30, 20, 3, k -> Disk.of("d" + k), new Random(0));
    layout.addDisk(Disk.of("empty"));
    Layout current = layout.build();
    assertEquals(20, retarget(request(current).drain("d0")).after().rounds());
    RetargetResult quick = retarget(request(current).drain("d0").maxRounds(4));
    assertTrue(quick.after().rounds() <= 4);
    assertEquals(20, quick.after().copies());
    assertRefused(
        ShunterException.class, "within --max-rounds 0", request(current).drain("d0").maxRounds(0));
  }

  @Test
  void setsPlacingFromScratchBeside() {
    Layout small = evenCluster(20, 30, 2, k -> Disk.of("d" + k), new Random(0)).build();
    Figures planned =
        retarget(request(small).drain("d0").fromScratch(true)).fromScratch().orElseThrow();
    assertTrue(planned.planned());
    assertTrue(planned.copies() > 500 && planned.copies() <= 600, "copies: " + planned.copies());
    assertEquals(31, planned.lowestFill());
    assertEquals(32, planned.highestFill());

    Layout large = evenCluster(200, 60, 2, k -> Disk.of("d" + k), new Random(0)).build();
    Figures bounded =
        retarget(request(large).drain("d0").fromScratch(true)).fromScratch().orElseThrow();
    assertFalse(bounded.planned());
    assertEquals(60, bounded.rounds());
    assertEquals(11_880, bounded.copies());
  }
}
