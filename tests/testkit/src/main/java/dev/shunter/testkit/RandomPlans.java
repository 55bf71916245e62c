package dev.shunter.testkit;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded valid plans that no algorithm would make. Items wander at random, and wherever they end is
 * the target, so there are temporary copies, copies of copies and returns to a disk. Most disks
 * have exactly the capacity that the walk needed. Disk k is called "dk"; item ids are relative
 * paths.
 */
public final class RandomPlans {
  private static final String[] FOLDERS = {"", "a/", "a/b/", "c/"};

  private final SplittableRandom random;
  private final int disks;
  private final Limits limits;
  private final long[] sizes;
  private final BitSet[] first;
  private final BitSet[] holders;
  private final long[] used;
  private final long[] peak;
  private final Schedule.Builder schedule = Schedule.builder();

  private RandomPlans(long seed, int mostDisks, int items, long largest) {
    random = new SplittableRandom(seed);
    disks = random.nextInt(3, mostDisks + 1);
    Limits drawn =
        Limits.DEFAULT.withStreams(random.nextInt(1, 4)).withDuplex(random.nextBoolean());
    drawn = random.nextInt(3) == 0 ? drawn.withMaxParallel(random.nextInt(1, 4)) : drawn;
    limits = random.nextInt(3) == 0 ? drawn.withRate((double) largest) : drawn;
    sizes = new long[items];
    first = new BitSet[items];
    holders = new BitSet[items];
    used = new long[disks];
    for (int item = 0; item < items; item++) {
      sizes[item] = random.nextInt(10) == 0 ? 0 : random.nextLong(1, largest + 1);
      first[item] = new BitSet();
      for (int disk : RandomProblems.sample(random, disks, random.nextInt(1, 3))) {
        first[item].set(disk);
        used[disk] += sizes[item];
      }
      holders[item] = (BitSet) first[item].clone();
    }
    peak = used.clone();
  }

  /** Returns a plan on 3 to {@code disks} disks, with items of size 0 to {@code largest}. */
  public static Plan of(long seed, int disks, int items, int rounds, long largest) {
    RandomPlans walk = new RandomPlans(seed, disks, items, largest);
    for (int round = 0; round < rounds; round++) {
      walk.delete(round);
      walk.copy(round);
    }
    return walk.finish();
  }

  private void delete(int round) {
    for (int item = 0; item < sizes.length; item++) {
      while (holders[item].cardinality() > first[item].cardinality()
          && (random.nextBoolean() || holders[item].cardinality() == disks)) {
        int disk = anyOf(holders[item]);
        holders[item].clear(disk);
        used[disk] -= sizes[item];
        schedule.delete(round, item, disk, start(round, 0));
      }
    }
  }

  private void copy(int round) {
    int[] sending = new int[disks];
    int[] receiving = limits.duplex() ? new int[disks] : sending;
    BitSet[] senders = Arrays.stream(holders).map(BitSet::clone).toArray(BitSet[]::new);
    int copies = 0;
    for (int tries = 0;
        copies == 0 || (tries < 3 * disks && copies < limits.maxParallel().orElse(disks));
        tries++) {
      int item = random.nextInt(sizes.length);
      int from = anyOf(senders[item]);
      int to = random.nextInt(disks);
      if (!holders[item].get(to) && Math.max(sending[from], receiving[to]) < limits.streams()) {
        sending[from]++;
        receiving[to]++;
        copies++;
        holders[item].set(to);
        used[to] += sizes[item];
        peak[to] = Math.max(peak[to], used[to]);
        schedule.copy(round, item, from, to, start(round, random.nextInt(3) / 4.0));
      }
    }
  }

  /** No copy lasts more than a second, so rounds two seconds apart stay apart. */
  private double start(int round, double delay) {
    return limits.rate().isPresent() ? 2 * round + delay : Double.NaN;
  }

  private int anyOf(BitSet set) {
    return set.stream().toArray()[random.nextInt(set.cardinality())];
  }

  private Plan finish() {
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int disk = 0; disk < disks; disk++) {
      Disk.Builder fields = Disk.builder().id("d" + disk).path("d" + disk);
      current.addDisk((random.nextInt(5) == 0 ? fields : fields.capacity(peak[disk])).build());
      target.addDisk(Disk.of("d" + disk));
    }
    for (int item = 0; item < sizes.length; item++) {
      String id = FOLDERS[random.nextInt(FOLDERS.length)] + "i" + item;
      int own = current.item(id);
      current.size(own, sizes[item]);
      first[item].stream().forEach(disk -> current.addCopy(disk, own));
      int kept = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 4);
      while (holders[item].cardinality() > kept) {
        holders[item].clear(anyOf(holders[item]));
      }
      holders[item].stream().forEach(disk -> target.addCopy(disk, target.item(id)));
    }
    Problem problem =
        Migration.builder(current.build(), target.build())
            .limits(limits)
            .prune(true)
            .build()
            .place(IntStream.range(0, disks).toArray());
    return Plan.verify(problem, schedule.buildWithCleanup(problem)).build();
  }
}
