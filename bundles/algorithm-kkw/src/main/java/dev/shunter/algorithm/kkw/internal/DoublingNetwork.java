package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Flow;
import dev.shunter.graphs.Least;
import dev.shunter.model.IntLists;

/**
 * Step 2(b), first part: the least network F_m of the paper's Figure 5 that meets every demand
 * |G_i|. No plan reaches the representatives in fewer than m rounds.
 *
 * <p>A node x_jk, here called a turn, is what disk j sends in round k of m. That copy can have
 * doubled to 2^(m − k) by the end. The flow runs from items to turns, against the paper's arrows.
 *
 * @param rounds the paper's m'
 */
record DoublingNetwork(int rounds, Flow flow) {
  static DoublingNetwork solve(IntLists holders, IntLists groups, Context context) {
    // With this many rounds, any one disk could supply all the groups.
    int enough = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(groups.total()));
    Least least =
        Least.between(
            1,
            enough,
            m -> Flow.find(turns(holders, groups, m), groups::count, t -> capacity(t, m), context));
    return new DoublingNetwork(least.value(), least.flow());
  }

  private static IntLists turns(IntLists holders, IntLists groups, int m) {
    IntLists.Builder turns = IntLists.builder();
    for (int item = 0; item < groups.rows(); item++) {
      if (groups.count(item) > 0) {
        for (int holder : holders.row(item)) {
          for (int round = 0; round < m; round++) {
            turns.add(item, holder * m + round);
          }
        }
      }
    }
    return turns.build(groups.rows());
  }

  private static int capacity(int turn, int m) {
    return 1 << (m - 1 - turn % m);
  }

  int capacity(int turn) {
    return capacity(turn, rounds);
  }

  int disk(int turn) {
    return turn / rounds;
  }
}
