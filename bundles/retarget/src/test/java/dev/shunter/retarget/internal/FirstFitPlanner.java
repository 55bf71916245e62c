package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.Trial;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A weak but correct planner, so that these tests are quick and a budget of rounds is often missed.
 * It takes the target's disks by position, and makes no temporary copies.
 */
final class FirstFitPlanner implements Planner {
  private record Step(int item, int disk) {}

  @Override
  public Plan plan(PlanRequest request, Monitor monitor) {
    Migration migration = request.migration(() -> Limits.DEFAULT);
    Problem problem =
        migration.place(IntStream.range(0, migration.groups().rows()).toArray()).usable();
    return Plan.verify(problem, schedule(problem)).build();
  }

  private static Schedule schedule(Problem problem) {
    List<List<Integer>> holders = new ArrayList<>();
    List<Step> copies = new ArrayList<>();
    List<Step> deletes = new ArrayList<>();
    for (int item = 0; item < problem.itemCount(); item++) {
      holders.add(new ArrayList<>(Arrays.stream(problem.holders().row(item)).boxed().toList()));
      for (int disk : problem.receivers().row(item)) {
        copies.add(new Step(item, disk));
      }
      for (int disk : problem.leavers().row(item)) {
        deletes.add(new Step(item, disk));
      }
    }
    long[] used = IntStream.range(0, problem.diskCount()).mapToLong(problem::used).toArray();
    Schedule.Builder schedule = Schedule.builder();
    for (int round = 0; !copies.isEmpty(); round++) {
      for (Step delete : List.copyOf(deletes)) {
        int item = delete.item();
        if (holders.get(item).size() > problem.safeCopies(item)
            && (problem.source(item) != delete.disk()
                || copies.stream().noneMatch(c -> c.item() == item))) {
          schedule.delete(round, item, delete.disk());
          holders.get(item).remove(Integer.valueOf(delete.disk()));
          used[delete.disk()] -= problem.size(item);
          deletes.remove(delete);
        }
      }
      int[] busy = new int[problem.diskCount()];
      List<Step> made = new ArrayList<>();
      for (Step copy : copies) {
        int item = copy.item();
        int to = copy.disk();
        for (int from :
            problem.source(item) >= 0 ? List.of(problem.source(item)) : holders.get(item)) {
          if (busy[from] < problem.streams(from)
              && busy[to] < problem.streams(to)
              && made.size() < problem.limits().maxParallel().orElse(Integer.MAX_VALUE)
              && used[to] + problem.size(item) <= problem.capacity(to)) {
            schedule.copy(round, item, from, to);
            busy[from]++;
            busy[to]++;
            used[to] += problem.size(item);
            made.add(copy);
            break;
          }
        }
      }
      if (made.isEmpty()) {
        throw new NoPlanException("the disks wait for each other", false);
      }
      copies.removeAll(made);
      made.forEach(copy -> holders.get(copy.item()).add(copy.disk()));
    }
    deletes.forEach(delete -> schedule.cleanup(delete.item(), delete.disk()));
    return schedule.build();
  }

  @Override
  public List<Trial> compare(PlanRequest request, Monitor monitor) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Offering> algorithms() {
    return List.of();
  }

  @Override
  public List<Offering> correspondences() {
    return List.of();
  }

  @Override
  public String defaultAlgorithm() {
    return "first-fit";
  }

  @Override
  public Limits defaultLimits() {
    return Limits.DEFAULT;
  }
}
