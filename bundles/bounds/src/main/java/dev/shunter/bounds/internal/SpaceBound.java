package dev.shunter.bounds.internal;

import dev.shunter.model.Amounts;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * A round's copies take space on top of every item's safe number of copies, so a round moves no
 * more than the space that those leave free. On a timeline, each copy takes its part of that space
 * for as long as it lasts.
 */
final class SpaceBound {
  /** Far more than the rounding error of summing sizes as doubles. */
  private static final double MARGIN = 1 - 1e-8;

  private SpaceBound() {}

  static LowerBound raise(Problem problem, Cluster cluster, LowerBound known) {
    double spare = spare(problem, cluster);
    // Without spare space there is no plan free of temporary copies, and so nothing to bound.
    double rounds = spare == 0 ? 0 : Math.ceil(cluster.volume / spare * MARGIN);
    return rounds <= known.rounds() || rounds > cluster.copies
        ? known
        : known.withRounds(
            (int) rounds,
            "%s must copy a total size of %s, and have spare space for %s at a time"
                .formatted(
                    Wording.disks(problem, cluster.disks),
                    Amounts.show(cluster.volume),
                    Amounts.show(spare)));
  }

  static void offer(Problem problem, LoadBound.Cost cost, TimeBound.Claims claims) {
    IntLists receivers = problem.receivers();
    double[] taken = new double[problem.diskCount()];
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        taken[receivers.at(at)] += problem.size(item) * cost.of(item, receivers.at(at));
      }
    }
    for (Cluster cluster : Cluster.of(problem)) {
      double spare = spare(problem, cluster);
      if (spare > 0) {
        claims.offer(
            Arrays.stream(cluster.disks).mapToDouble(disk -> taken[disk]).sum() / spare * MARGIN,
            "%s have spare space for copies of a total size of %s at a time"
                .formatted(Wording.disks(problem, cluster.disks), Amounts.show(spare)));
      }
    }
  }

  private static double spare(Problem problem, Cluster cluster) {
    double spare = cluster.surplus;
    for (int disk : cluster.disks) {
      long free = Math.max(0, problem.capacity(disk) - problem.used(disk));
      spare += (double) Math.min(free, problem.incoming(disk));
    }
    return spare;
  }
}
