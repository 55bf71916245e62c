package dev.shunter.webconsole.internal.views;

import dev.shunter.api.Trial;
import dev.shunter.model.Plan;
import dev.shunter.model.Usage;
import dev.shunter.webconsole.internal.jobs.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How every algorithm did. It keeps their figures, not their plans. */
public final class Comparison implements Task.Outcome {
  record Entry(
      String algorithm,
      double elapsedSeconds,
      @Nullable PlanSummary plan,
      @Nullable String failure) {}

  record Summary(List<Entry> trials) {}

  private final Summary summary;

  /** Sums up the trials. */
  public Comparison(List<Trial> trials) {
    summary = new Summary(trials.stream().map(Comparison::entry).toList());
  }

  private static Entry entry(Trial trial) {
    return new Entry(
        trial.algorithm(),
        trial.elapsed().toMillis() / 1000.0,
        trial.plan().map(Comparison::figures).orElse(null),
        trial.failure().orElse(null));
  }

  private static PlanSummary figures(Plan plan) {
    Usage usage = Usage.of(plan);
    return PlanSummary.of(plan, usage, new DiskIndex(plan.problem(), usage));
  }

  @Override
  public Record summary() {
    return summary;
  }
}
