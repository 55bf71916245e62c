package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Copy;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 3: hands each item with a small set of receivers to a new source s'_i, which serves the set.
 *
 * <p>Spreading each item evenly over its set loads no disk with more than β, and every set is
 * smaller than β. So after {@link ShmoysTardos} the sets of one new source add up to at most 2β −
 * 1.
 *
 * @param handOver the copies from s_i to s'_i of step 3(b), of degree α at most
 * @param onward the copies from s'_i of step 3(c), for the transfer graph of step 4
 */
record NewSources(List<Copy> handOver, List<Copy> onward) {
  /**
   * Picks each new source within its set.
   *
   * @param orHolder variant (d): a holder may be picked too, and then needs no hand-over
   */
  static NewSources choose(
      Problem problem, Sources sources, IntLists smallSets, boolean orHolder, Context context) {
    IntLists candidates = orHolder ? union(smallSets, problem.holders()) : smallSets;
    int[] chosen = ShmoysTardos.assign(candidates, smallSets::count, problem.diskCount(), context);
    List<Copy> handOver = new ArrayList<>();
    List<Copy> onward = new ArrayList<>();
    for (int item = 0; item < smallSets.rows(); item++) {
      for (int disk : smallSets.row(item)) {
        if (disk == chosen[item]) {
          handOver.add(new Copy(item, sources.of(item), disk));
        } else {
          onward.add(new Copy(item, chosen[item], disk));
        }
      }
    }
    return new NewSources(handOver, onward);
  }

  private static IntLists union(IntLists some, IntLists others) {
    IntLists.Builder both = IntLists.builder();
    for (IntLists disks : List.of(some, others)) {
      for (int item = 0; item < disks.rows(); item++) {
        for (int disk : disks.row(item)) {
          both.add(item, disk);
        }
      }
    }
    return both.build(some.rows());
  }
}
