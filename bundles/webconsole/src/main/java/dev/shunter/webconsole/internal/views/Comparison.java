package dev.shunter.webconsole.internal.views;

import dev.shunter.api.Trial;
import dev.shunter.api.format.Wording;
import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanView;
import dev.shunter.views.PlanViews;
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
  public Comparison(List<Trial> trials, PlanViews views) {
    summary = new Summary(trials.stream().map(trial -> entry(trial, views)).toList());
  }

  private static Entry entry(Trial trial, PlanViews views) {
    return new Entry(
        trial.algorithm(),
        trial.elapsed().toMillis() / 1000.0,
        trial.plan().map(views::of).map(PlanView::summary).orElse(null),
        trial.failure().map(Wording.PLAIN::display).orElse(null));
  }

  @Override
  public Record summary() {
    return summary;
  }
}
