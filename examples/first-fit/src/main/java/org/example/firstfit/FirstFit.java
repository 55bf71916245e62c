package org.example.firstfit;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * In each round, each disk in turn starts the first of its waiting copies that fit.
 *
 * <p>It never looks ahead, so its plans can be far from the shortest, and it gives up where full
 * disks wait for each other. Calls may overlap, so the component itself keeps no state.
 */
@Component
@ShunterAlgorithm(
    name = "first-fit",
    description = "Each disk starts its first waiting copy that fits.",
    limits = {Limit.CAPACITY, Limit.STREAMS, Limit.DUPLEX, Limit.MAX_PARALLEL, Limit.SOURCE})
public final class FirstFit implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    List<List<Integer>> waiting = waitingItems(problem);
    Rounds rounds = new Rounds(problem);
    int total = problem.receivers().total();
    for (int done = 0; done < total; ) {
      context.progress("first-fit", (double) done / total);
      for (int disk = 0; disk < problem.diskCount(); disk++) {
        context.checkCancelled();
        List<Integer> items = waiting.get(disk);
        for (int next = 0; next < items.size() && rounds.canReceive(disk); ) {
          if (rounds.tryCopy(items.get(next), disk)) {
            items.remove(next);
          } else {
            next++;
          }
        }
      }
      int started = rounds.endRound();
      if (started == 0) {
        throw stuck(problem, waiting, rounds);
      }
      done += started;
    }
    return rounds.build();
  }

  /** Returns, for each disk, the items that it must receive. */
  private static List<List<Integer>> waitingItems(Problem problem) {
    List<List<Integer>> waiting = new ArrayList<>();
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      waiting.add(new ArrayList<>());
    }
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int disk : problem.receivers().row(item)) {
        waiting.get(disk).add(item);
      }
    }
    return waiting;
  }

  /** With all streams idle, only a lack of space keeps a copy from starting. */
  private static NoPlanException stuck(
      Problem problem, List<List<Integer>> waiting, Rounds rounds) {
    int disk = 0;
    while (waiting.get(disk).isEmpty()) {
      disk++;
    }
    int item = waiting.get(disk).get(0);
    return new NoPlanException(
        "first-fit found no plan, though one may exist: %s needs %s more room for %s"
            .formatted(problem.diskId(disk), rounds.shortfall(item, disk), problem.itemId(item)),
        false);
  }
}
