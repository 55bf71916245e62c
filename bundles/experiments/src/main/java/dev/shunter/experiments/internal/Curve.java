package dev.shunter.experiments.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.WorkloadRequest;
import dev.shunter.api.experiment.Workloads;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Limits;
import dev.shunter.model.ShunterException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The percentage of one instance's new demand that is served for each budget of rounds.
 *
 * @param served one percentage for each of {@link #BUDGETS}
 * @param inAThird what is served in a third of the rounds that placing from scratch takes
 */
record Curve(
    Family.Drawn family,
    List<Double> served,
    double inAThird,
    int scratchRounds,
    double scratchServed) {
  static final List<Integer> BUDGETS = List.of(0, 1, 2, 4, 6, 9, 13, 20);

  /** Gives each disk one slot of headroom, and retargets for the shifted demand. */
  static Curve measure(
      Family.Drawn family, long seed, Workloads workloads, Retargeter retargeter, Monitor monitor) {
    Workload workload =
        workloads.generate(
            WorkloadRequest.builder(family.scheme(), family.setting()).spare(1).seed(seed).build(),
            monitor);
    RetargetRequest.Builder request =
        RetargetRequest.builder(workload.current())
            .demand(workload.targetDemand().orElseThrow())
            .headroom(1)
            .limits(Limits.DEFAULT)
            .seed(seed);
    RetargetResult unmoved = retargeter.retarget(request.maxRounds(0).build(), monitor);
    Figures scratch =
        unmoved
            .fromScratch()
            .orElseThrow(
                () -> new ShunterException(family.name() + " cannot be placed from scratch"));
    request.fromScratch(false);
    Map<Integer, Double> known = new HashMap<>(Map.of(0, percent(unmoved.after(), unmoved)));
    Function<Integer, Double> within =
        budget ->
            percent(
                retargeter.retarget(request.maxRounds(budget).build(), monitor).after(), unmoved);
    return new Curve(
        family,
        BUDGETS.stream().map(budget -> known.computeIfAbsent(budget, within)).toList(),
        known.computeIfAbsent(scratch.rounds() / 3, within),
        scratch.rounds(),
        percent(scratch, unmoved));
  }

  private static double percent(Figures figures, RetargetResult result) {
    return 100.0 * (double) figures.served().orElseThrow() / (double) result.demand().orElseThrow();
  }
}
