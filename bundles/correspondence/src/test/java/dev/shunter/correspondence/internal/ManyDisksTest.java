package dev.shunter.correspondence.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Correspondence;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Checks sizes at which long chains of displacements and shortlists come into play. */
class ManyDisksTest {
  private static final int BARRED = 1_000_000;

  /** Replicas placed anew, on disks of which only some can take the larger groups. */
  private static Migration tight(long seed, int disks) {
    SplittableRandom random = new SplittableRandom(seed);
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    int[] sizes = new int[disks];
    for (int item = random.nextInt(disks, 6 * disks); item > 0; item--) {
      int most = random.nextInt(30) == 0 ? disks : 3;
      for (int disk : RandomProblems.sample(random, disks, 1 + random.nextInt(most))) {
        current.addCopy(disk, current.item("i" + item));
      }
      for (int group : RandomProblems.sample(random, disks, 1 + random.nextInt(most))) {
        target.addCopy(group, target.item("i" + item));
        sizes[group]++;
      }
    }
    for (int disk = 0; disk < disks; disk++) {
      current.addDisk(
          Disk.builder().id("d" + disk).capacity(sizes[disk] + random.nextInt(2)).build());
      target.addDisk(Disk.builder().build());
    }
    return Migration.builder(current.build(), target.build()).build();
  }

  private static int cost(Migration migration, int group, int disk) {
    int[] items = migration.groups().row(group);
    return items.length > migration.disks().get(disk).capacity().orElseThrow()
        ? BARRED
        : (int)
            Arrays.stream(items).filter(item -> migration.holders().find(item, disk) < 0).count();
  }

  /** A placement is the cheapest if no circle of groups gains by trading disks. */
  private static boolean hasGainfulCircle(Migration migration, int[] placement) {
    int count = placement.length;
    int[][] change = new int[count][count];
    for (int group = 0; group < count; group++) {
      int own = cost(migration, group, placement[group]);
      assertTrue(own < BARRED);
      for (int other = 0; other < count; other++) {
        change[group][other] = cost(migration, group, placement[other]) - own;
      }
    }
    for (int via = 0; via < count; via++) {
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          change[from][to] = Math.min(change[from][to], change[from][via] + change[via][to]);
        }
        if (change[from][from] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Test
  void noTradeImprovesOnMinSumUnderTightCapacities() {
    for (long seed = 0; seed < 30; seed++) {
      Migration migration = tight(seed, 70);
      assertFalse(
          hasGainfulCircle(migration, new MinSum().place(migration, new TestContext(0))),
          "seed " + seed);
      assertTrue(
          hasGainfulCircle(migration, new RandomOrder().place(migration, new TestContext(0))));
    }
  }

  @Test
  void aShuffleIsUndoneThoughEveryGroupSharesItemsWithNearlyEveryDisk() {
    int disks = 2400;
    SplittableRandom random = new SplittableRandom(1);
    int[] groupOfDisk = RandomProblems.sample(random, disks, disks);
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int disk = 0; disk < disks; disk++) {
      current.addDisk(Disk.of("d" + disk));
      target.addDisk(Disk.builder().build());
    }
    int[] spread = {disks, disks - 20, disks / 2, disks / 3};
    for (int item = 0; item < disks; item++) {
      for (int disk :
          RandomProblems.sample(random, disks, item < spread.length ? spread[item] : 2)) {
        current.addCopy(disk, current.item("i" + item));
        target.addCopy(groupOfDisk[disk], target.item("i" + item));
      }
    }
    Migration migration = Migration.builder(current.build(), target.build()).build();
    for (Correspondence method : List.of(new MinMax(), new Balanced())) {
      int[] placement = method.place(migration, new TestContext(0));
      assertEquals(0, migration.place(placement).receivers().total());
    }
  }
}
