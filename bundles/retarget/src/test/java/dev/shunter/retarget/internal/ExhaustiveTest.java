package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the refusals on tiny, tight clusters with a search of every layout. */
class ExhaustiveTest extends Fixture {
  private static final int DISKS = 5;
  private static final int SEEDS = 1000;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesOnlyWhatCannotBeDone(boolean even) {
    int met = 0;
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Layout current = tightCluster(random);
      int drained = 1 + random.nextInt(2) - (even ? random.nextInt(2) : 0);
      int headroom = even ? random.nextInt(2) : 0;
      boolean possible = new Search(current, drained, headroom, even).from(0);
      var request = request(current).even(even).headroom(headroom);
      IntStream.range(0, drained).forEach(disk -> request.drain("d" + disk));
      try {
        RetargetResult result = retarget(request);
        assertTrue(possible, "seed " + seed);
        check(current, result, drained, headroom, even);
        met++;
      } catch (NoPlanException noPlan) {
        assertTrue(possible && even, "seed " + seed);
      } catch (ShunterException refusal) {
        assertFalse(possible, "seed " + seed + ": " + refusal.getMessage());
        assertFalse(refusal.getMessage().contains("there may be one"), "seed " + seed);
        refused++;
      }
    }
    assertTrue(met > SEEDS / 5 && refused > SEEDS / 5, met + " met, " + refused + " refused");
  }

  private static void check(
      Layout current, RetargetResult result, int drained, int headroom, boolean even) {
    Layout target = result.target();
    assertAsSafe(current, target);
    for (int disk = 0; disk < DISKS; disk++) {
      assertTrue(used(target, disk) <= limit(current, disk, headroom));
      assertTrue(disk >= drained || target.contents().count(disk) == 0);
    }
    if (!even) {
      assertEquals(current.contents().end(drained - 1), result.after().copies());
    }
  }

  private static long limit(Layout layout, int disk, int headroom) {
    return Math.max(0, layout.disks().get(disk).capacity().orElseThrow() - headroom);
  }

  private static Layout tightCluster(Random random) {
    int racks = 1 + random.nextInt(4);
    int classes = random.nextInt(4) == 0 ? 2 : 1;
    boolean sized = random.nextBoolean();
    Layout.Builder layout = Layout.builder("current");
    long[] used = new long[DISKS];
    for (int item = 0; item < 6; item++) {
      int number = layout.item("i" + item);
      long size = sized ? random.nextInt(5) : 1;
      layout.size(number, size);
      for (int disk :
          random
              .ints(0, DISKS)
              .distinct()
              .limit(1 + random.nextInt(2) + random.nextInt(5) / 4)
              .toArray()) {
        layout.addCopy(disk, number);
        used[disk] += size;
      }
    }
    for (int disk = 0; disk < DISKS; disk++) {
      layout.addDisk(
          disk("d" + disk)
              .rack("r" + random.nextInt(racks))
              .diskClass("c" + random.nextInt(classes))
              .capacity(used[disk] + random.nextInt(sized ? 7 : 4))
              .build());
    }
    return layout.build();
  }

  private static final class Search {
    private final Layout current;
    private final long[] free;
    private final List<List<Integer>> choices = new ArrayList<>();

    Search(Layout current, int drained, int headroom, boolean anyCopy) {
      this.current = current;
      free = IntStream.range(0, DISKS).mapToLong(disk -> limit(current, disk, headroom)).toArray();
      for (Map.Entry<String, List<Disk>> item : holders(current).entrySet()) {
        List<Integer> sets = new ArrayList<>();
        for (int set = 0; set < 1 << DISKS; set += 1 << drained) {
          List<Disk> after = members(set).mapToObj(current.disks()::get).toList();
          boolean othersStay =
              item.getValue().stream()
                  .allMatch(d -> current.findDisk(d.id()) < drained || after.contains(d));
          if (asSafe(item.getValue(), after) && (anyCopy || othersStay)) {
            sets.add(set);
          }
        }
        choices.add(sets);
      }
    }

    boolean from(int item) {
      if (item == choices.size()) {
        return true;
      }
      long size = current.size(item).orElseThrow();
      for (int set : choices.get(item)) {
        members(set).forEach(disk -> free[disk] -= size);
        if (members(set).allMatch(disk -> free[disk] >= 0) && from(item + 1)) {
          return true;
        }
        members(set).forEach(disk -> free[disk] += size);
      }
      return false;
    }

    private static IntStream members(int set) {
      return IntStream.range(0, DISKS).filter(disk -> (set >> disk & 1) == 1);
    }
  }
}
