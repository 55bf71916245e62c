package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Flow;
import dev.shunter.graphs.Least;
import dev.shunter.graphs.Senders;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * Step 2(a): picks disjoint groups G_i among the receivers of each item, by the flow of the paper's
 * Figure 4. Each has ⌊|D_i| / share⌋ disks.
 *
 * @param groups the representatives of each item, in ascending order
 * @param share how many receivers a representative stands for, itself included
 */
record Representatives(IntLists groups, int share) {
  /**
   * Takes as the share β, the most items that one disk receives. Such groups exist, because a flow
   * of 1/β from each item to each of its receivers overloads no disk.
   */
  static Representatives choose(Problem problem, Context context) {
    int beta = beta(problem);
    return between(beta, beta, problem.receivers(), context);
  }

  /** Variant (a): takes the least share from the mean of β_j up to β for which groups exist. */
  static Representatives chooseMost(Problem problem, Context context) {
    int mean = (int) Math.ceil((double) problem.receivers().total() / problem.diskCount());
    return between(Math.max(mean, 1), beta(problem), problem.receivers(), context);
  }

  private static int beta(Problem problem) {
    return Arrays.stream(Senders.receiving(problem.receivers(), problem.diskCount()))
        .reduce(1, Math::max);
  }

  private static Representatives between(int low, int high, IntLists receivers, Context context) {
    Least least =
        Least.between(
            low,
            high,
            share ->
                Flow.find(receivers, item -> receivers.count(item) / share, disk -> 1, context));
    IntLists.Builder groups = IntLists.builder();
    for (int item = 0; item < receivers.rows(); item++) {
      for (int disk : least.flow().units(item)) {
        groups.add(item, disk);
      }
    }
    return new Representatives(groups.build(receivers.rows()), least.value());
  }
}
