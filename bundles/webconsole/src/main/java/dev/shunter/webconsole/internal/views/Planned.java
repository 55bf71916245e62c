package dev.shunter.webconsole.internal.views;

import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanView;
import dev.shunter.webconsole.internal.jobs.Task;

/** A finished plan. */
public record Planned(PlanView view) implements Task.Outcome {
  @Override
  public PlanSummary summary() {
    return view.summary();
  }
}
