package dev.shunter.algorithm.itembyitem.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's Item by Item: one item at a time, whose copies double each round. That takes the sum
 * of ⌈log2(|D_i| / |S_i| + 1)⌉ rounds, and time linear in the number of copies.
 */
@Component
@ShunterAlgorithm(
    name = "item-by-item",
    description = "Doubles the copies of one item at a time",
    limits = {Limit.MAX_PARALLEL, Limit.SOURCE})
public final class ItemByItem implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    int limit = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    Schedule.Builder schedule = Schedule.builder();
    int round = 0;
    for (int item = 0; item < problem.itemCount(); item++) {
      context.checkCancelled();
      int source = problem.source(item);
      int[] senders = source < 0 ? problem.holders().row(item) : new int[] {source};
      // The disks in the order in which they have the item.
      int[] disks =
          IntStream.concat(Arrays.stream(senders), Arrays.stream(problem.receivers().row(item)))
              .toArray();
      for (int have = senders.length; have < disks.length; round++) {
        int copies = Math.min(source < 0 ? have : 1, Math.min(disks.length - have, limit));
        for (int copy = 0; copy < copies; copy++) {
          schedule.copy(round, item, disks[copy], disks[have + copy]);
        }
        have += copies;
      }
    }
    return schedule.buildWithCleanup(problem);
  }
}
