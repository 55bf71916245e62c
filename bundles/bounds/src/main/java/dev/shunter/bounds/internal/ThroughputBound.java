package dev.shunter.bounds.internal;

import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * A round has room for only so many copies: one for every two streams, no more than the disks with
 * something to send can start, and no more than the system allows.
 */
final class ThroughputBound {
  private ThroughputBound() {}

  static LowerBound raise(Problem problem, Cluster cluster, LowerBound known) {
    long widest = Arrays.stream(cluster.disks).map(problem::streams).max().orElse(1);
    long full = atOnce(problem, cluster.disks);
    long left = cluster.copies;
    int rounds = 0;
    for (long senders = cluster.firstSenders; senders < full && left > 0; rounds++) {
      left -= senders;
      senders += senders * widest;
    }
    rounds += (int) ((Math.max(0, left) + full - 1) / full);
    if (rounds <= known.rounds()) {
      return known;
    }
    String reason =
        "%s must make %s among themselves, at most %d a round"
            .formatted(Wording.disks(problem, cluster.disks), Wording.copies(cluster.copies), full);
    boolean slowStart = (rounds - 1) * full >= cluster.copies;
    return known.withRounds(
        rounds,
        slowStart ? reason + ", and only " + cluster.firstSenders + " in the first" : reason);
  }

  /** Returns the most copies that some disks can run among themselves at one time. */
  static long atOnce(Problem problem, int[] disks) {
    long streams = Arrays.stream(disks).mapToLong(problem::streams).sum();
    return Math.min(
        problem.limits().duplex() ? streams : streams / 2,
        problem.limits().maxParallel().orElse(Integer.MAX_VALUE));
  }

  static LowerBound raiseByParallelLimit(Problem problem, LowerBound known) {
    int copies = problem.receivers().total();
    int most = problem.limits().maxParallel().orElse(copies);
    int rounds = (copies - 1) / most + 1;
    return rounds < known.rounds() || problem.limits().maxParallel().isEmpty()
        ? known
        : known.withRounds(
            rounds, Wording.copies(copies) + " to make, and --max-parallel is " + most);
  }
}
