package dev.shunter.webconsole.internal.views;

import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.Step;
import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanView;
import dev.shunter.views.PlanViews;
import dev.shunter.webconsole.internal.jobs.Task;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a run of a migration did or, if it was a dry run, would do. */
public final class Applied implements Planned {
  record Summary(
      boolean dryRun,
      boolean resumed,
      boolean alreadyFinished,
      int copies,
      int deletes,
      int settled,
      double copiedSize,
      @Nullable Double forecastSeconds,
      PlanSummary plan) {}

  private final PlanView view;
  private final Summary summary;
  private final @Nullable Function<String, Task> confirmation;

  /** Sums up a run. A dry run comes with what lets a user carry it out. */
  public Applied(Outcome outcome, PlanViews views, @Nullable Function<String, Task> confirmation) {
    this.confirmation = confirmation;
    view = views.of(outcome.plan());
    summary =
        new Summary(
            confirmation != null,
            outcome.resumed(),
            outcome.alreadyFinished(),
            outcome.steps(Step.Kind.COPY),
            outcome.steps(Step.Kind.DELETE),
            outcome.steps(Step.Kind.SETTLE),
            outcome.copiedSize(),
            outcome.forecast().map(time -> time.toMillis() / 1000.0).orElse(null),
            view.summary());
  }

  /** Returns the work that carries out the very plan of a dry run. */
  public Optional<Task> confirmation(String user) {
    return Optional.ofNullable(confirmation).map(confirm -> confirm.apply(user));
  }

  @Override
  public PlanView view() {
    return view;
  }

  @Override
  public Record summary() {
    return summary;
  }
}
