package dev.shunter.algorithm.edgecoloring.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.EdgeColoring;
import dev.shunter.graphs.Rounds;
import dev.shunter.graphs.Senders;
import dev.shunter.model.IntLists;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's Edge Coloring: every copy comes straight from an original holder, chosen by flow so
 * that the busiest disk has the least work c, and the transfer graph is coloured in at most ⌊3c/2⌋
 * rounds. Fresh copies never send, so an item that many disks want is slow.
 */
@Component
@ShunterAlgorithm(
    name = "edge-coloring",
    description = "Balances the original holders, then colours the transfer graph",
    limits = {Limit.MAX_PARALLEL, Limit.SOURCE})
public final class EdgeColoringAlgorithm implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    context.progress("choosing senders", Double.NaN);
    List<Copy> copies =
        Senders.direct(
            senders(problem), problem.receivers(), List.of(), problem.diskCount(), context);
    return Rounds.schedule(problem, EdgeColoring.rounds(copies, context));
  }

  private static IntLists senders(Problem problem) {
    IntLists.Builder senders = IntLists.builder();
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int holder : problem.holders().row(item)) {
        if (problem.source(item) < 0 || problem.source(item) == holder) {
          senders.add(item, holder);
        }
      }
    }
    return senders.build(problem.itemCount());
  }
}
