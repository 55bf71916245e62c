package dev.shunter.experiments.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.Trial;
import dev.shunter.api.experiment.ExperimentReport;
import dev.shunter.api.experiment.ExperimentRequest;
import dev.shunter.api.experiment.Experiments;
import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.Workloads;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows steps 3 and 4 of the paper's section 4, through the planner like any other client. */
@Component
public final class Evaluation implements Experiments {
  private final Planner planner;
  private final Workloads workloads;
  private final Retargeter retargeter;

  private record Outcome(List<Run> runs, List<String> failures) {}

  /** Creates the service. */
  @Activate
  public Evaluation(
      @Reference Planner planner,
      @Reference Workloads workloads,
      @Reference Retargeter retargeter) {
    this.planner = planner;
    this.workloads = workloads;
    this.retargeter = retargeter;
  }

  @Override
  public List<String> parts() {
    return Part.all().stream().map(Part::name).toList();
  }

  @Override
  public ExperimentReport run(ExperimentRequest request, Monitor monitor) {
    List<Part> parts = choose(request.parts());
    Scope scope = Scope.of(request.quick(), planner.correspondences());
    List<Supplier<Outcome>> outcomes = new ArrayList<>();
    List<Supplier<Curve>> curves = new ArrayList<>();
    try (Batch batch = new Batch()) {
      for (Cell cell :
          parts.stream().flatMap(part -> part.cells(scope).stream()).distinct().toList()) {
        for (long seed : seeds(cell.family(), request)) {
          outcomes.add(batch.add(() -> compare(cell, seed)));
        }
      }
      for (Family.Drawn family :
          parts.stream().flatMap(part -> part.curves(scope).stream()).toList()) {
        for (long seed : seeds(family, request)) {
          curves.add(
              batch.add(() -> Curve.measure(family, seed, workloads, retargeter, Monitor.NONE)));
        }
      }
      batch.await(monitor);
    }
    outcomes.stream()
        .flatMap(outcome -> outcome.get().failures.stream())
        .distinct()
        .forEach(monitor::warn);
    Results results =
        new Results(
            outcomes.stream().flatMap(outcome -> outcome.get().runs.stream()).toList(),
            curves.stream().map(Supplier::get).toList());
    return Report.of(request, parts, scope, results);
  }

  private List<Part> choose(List<String> names) {
    for (String name : names) {
      if (!parts().contains(name)) {
        throw new InputException(
            "there is no part " + name + "; " + Suggestions.hint(name, parts()));
      }
    }
    return Part.all().stream()
        .filter(part -> names.isEmpty() || names.contains(part.name()))
        .toList();
  }

  private static List<Long> seeds(Family family, ExperimentRequest request) {
    return IntStream.range(0, family instanceof Family.WorstCase ? 1 : request.instances())
        .mapToObj(instance -> request.seed() * ExperimentRequest.MOST_INSTANCES + instance)
        .toList();
  }

  private Outcome compare(Cell cell, long seed) {
    Workload workload = cell.family().make(workloads, seed, Monitor.NONE);
    PlanRequest request =
        PlanRequest.builder(workload.current(), workload.target())
            .correspondence(cell.correspondence())
            .limits(Limits.DEFAULT)
            .seed(seed)
            .build();
    Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>());
    for (Trial trial : planner.compare(request, Monitor.NONE)) {
      trial.plan().ifPresent(plan -> outcome.runs.add(Run.of(cell, plan, trial.elapsed())));
      trial.failure().ifPresent(why -> outcome.failures.add(cell.family().name() + ": " + why));
    }
    return outcome;
  }
}
