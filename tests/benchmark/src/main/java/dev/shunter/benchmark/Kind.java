package dev.shunter.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The shapes of migration that are measured. */
enum Kind {
  /** Three copies of each item, all placed anew. */
  REPLICAS,
  /** One copy of each item, with every disk equally busy. */
  MOVES,
  /** Items spread from a single holder to at most 200 receivers. */
  FANOUT;

  private static final int REPLICAS_EACH = 3;
  private static final int WIDEST_FANOUT = 200;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether senders are fixed, in each way that makes a difference. */
  List<Boolean> senders() {
    return this == MOVES ? List.of(true) : List.of(false, true);
  }

  /** Returns a migration whose target has at least that many copies, and few more. */
  Workload generate(int disks, int copies, long seed) {
    Random random = new Random(seed);
    List<int[]> now = new ArrayList<>();
    List<int[]> then = new ArrayList<>();
    if (this == MOVES) {
      List<int[]> ends = new ArrayList<>();
      for (int end = 0; end < 2 * copies; end++) {
        ends.add(new int[] {end % disks});
      }
      Collections.shuffle(ends, random);
      now.addAll(ends.subList(0, copies));
      then.addAll(ends.subList(copies, 2 * copies));
      return new Workload(disks, now, then);
    }
    int placed = 0;
    while (placed < copies) {
      int wanted =
          this == REPLICAS ? REPLICAS_EACH : 1 + random.nextInt(Math.min(WIDEST_FANOUT, disks));
      now.add(
          random.ints(0, disks).distinct().limit(this == REPLICAS ? REPLICAS_EACH : 1).toArray());
      then.add(random.ints(0, disks).distinct().limit(wanted).toArray());
      placed += wanted;
    }
    return new Workload(disks, now, then);
  }
}
