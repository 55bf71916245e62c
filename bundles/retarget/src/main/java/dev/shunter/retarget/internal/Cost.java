package dev.shunter.retarget.internal;

import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;

/**
 * What it takes to reach a layout.
 *
 * @param planned whether the rounds are those of a plan, or only a lower bound
 */
record Cost(long copies, double size, int rounds, boolean planned) {
  static final Cost NOTHING = new Cost(0, 0, 0, true);

  static Cost of(Plan plan) {
    Schedule schedule = plan.schedule();
    return new Cost(schedule.copies().count(), plan.copiedSize(), schedule.rounds(), true);
  }
}
