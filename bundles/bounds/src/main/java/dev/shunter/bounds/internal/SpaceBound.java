package dev.shunter.bounds.internal;

import dev.shunter.model.Amounts;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;

/**
 * A round's copies take space on top of every item's safe number of copies, so a round moves no
 * more than the space that those leave free.
 */
final class SpaceBound {
  /** Far more than the rounding error of summing sizes as doubles. */
  private static final double MARGIN = 1 - 1e-8;

  private SpaceBound() {}

  static LowerBound raise(Problem problem, Cluster cluster, LowerBound known) {
    double spare = cluster.surplus;
    for (int disk : cluster.disks) {
      long free = Math.max(0, problem.capacity(disk) - problem.used(disk));
      spare += (double) Math.min(free, problem.incoming(disk));
    }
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
}
