package dev.shunter.webconsole.internal.views;

import dev.shunter.views.PlanView;
import dev.shunter.webconsole.internal.jobs.Task;

/** The outcome of a job that has a plan to look into. */
public interface Planned extends Task.Outcome {
  /** Returns the plan. */
  PlanView view();

  @Override
  default Record summary() {
    return view().summary();
  }
}
