package dev.shunter.correspondence.internal;

import static dev.shunter.correspondence.internal.Migrations.layout;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Correspondence;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.testkit.TestContext;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BalancedTest {
  private static int[] place(Correspondence method, Migration migration) {
    return method.place(migration, new TestContext(0));
  }

  private static Migration migration(Layout.Builder current, Layout.Builder target, Limits limits) {
    return Migration.builder(current.build(), target.build()).limits(limits).build();
  }

  /** Items with one holder and one group, so that every copy's sender is known. */
  private static Migration moves(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int disks = random.nextInt(3, 6);
    int groups = disks - random.nextInt(2);
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int disk = 0; disk < disks; disk++) {
      current.addDisk(
          Disk.builder().id("d" + disk).streams(random.nextInt(4) == 0 ? 2 : 1).build());
    }
    IntStream.range(0, groups).forEach(group -> target.addDisk(Disk.builder().build()));
    for (int item = 0; item < 25; item++) {
      current.addCopy(random.nextInt(disks), current.item("i" + item));
      target.addCopy(random.nextInt(groups), target.item("i" + item));
    }
    return migration(current, target, Limits.DEFAULT.withDuplex(seed % 3 == 0));
  }

  private static int busiest(Problem problem) {
    int[] sent = new int[problem.diskCount()];
    int[] received = problem.limits().duplex() ? new int[sent.length] : sent;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int disk : problem.receivers().row(item)) {
        sent[problem.holders().row(item)[0]]++;
        received[disk]++;
      }
    }
    return IntStream.range(0, sent.length)
        .map(disk -> 1 + (Math.max(sent[disk], received[disk]) - 1) / problem.streams(disk))
        .max()
        .orElseThrow();
  }

  @Test
  void onMovesTheBusiestDiskHasTheLeastWorkOfAnyPlacement() {
    int gains = 0;
    for (long seed = 0; seed < 200; seed++) {
      Migration migration = moves(seed);
      int least =
          Migrations.allowed(migration).stream()
              .mapToInt(BalancedTest::busiest)
              .min()
              .orElseThrow();
      assertEquals(
          least, busiest(migration.place(place(new Balanced(), migration))), "seed " + seed);
      gains += least < busiest(migration.place(place(new MinSum(), migration))) ? 1 : 0;
    }
    assertTrue(gains > 40, "better than min-sum only " + gains + " times");
  }

  @Test
  void withARateTheLargeItemStaysWhereItIs() {
    Layout.Builder current = layout("now", "x:Lab", "y:");
    current.size(current.item("L"), 1000);
    Layout.Builder target = layout("then", "L", "ab");
    assertArrayEquals(
        new int[] {1, 0}, place(new Balanced(), migration(current, target, Limits.DEFAULT)));
    assertArrayEquals(
        new int[] {0, 1},
        place(new Balanced(), migration(current, target, Limits.DEFAULT.withRate(1))));
  }

  @Test
  void aFixedSenderIsSparedTheLargestGroup() {
    // The source sends six copies, so it should not also receive p, q and r.
    Layout.Builder target = layout("then", "abc", "abcpqr", "abc", "abc");
    for (int source = 0; source < 2; source++) {
      Layout.Builder current = layout("now", "x:abc", "y:abc", "u:", "v:");
      current.disk(Disk.builder().id("retired").capacity(0).build(), "p", "q", "r");
      for (String item : new String[] {"a", "b", "c"}) {
        current.source(current.item(item), source == 0 ? "x" : "y");
      }
      assertNotEquals(source, place(new Balanced(), migration(current, target, Limits.DEFAULT))[1]);
    }
  }

  @Test
  void aHolderKeepsTheItemThatWouldOtherwiseNeedAnotherDoubling() {
    // If x keeps h, three copies take two rounds; if it keeps a, b and c, four copies take three.
    Layout.Builder current = layout("now", "x:habc", "y:a", "z:b", "s:c", "t:", "u:", "v:");
    Layout.Builder target = layout("then", "abc", "h", "h", "h", "h");
    Migration migration = migration(current, target, Limits.DEFAULT);
    assertEquals(0, place(new MinSum(), migration)[0]);
    assertNotEquals(0, place(new Balanced(), migration)[0]);
  }
}
