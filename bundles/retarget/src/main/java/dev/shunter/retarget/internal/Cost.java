package dev.shunter.retarget.internal;

import dev.shunter.model.Plan;
import dev.shunter.model.Steps;
import java.util.stream.IntStream;

/**
 * What it takes to reach a layout.
 *
 * @param planned whether the rounds are those of a plan, or only a lower bound
 */
record Cost(long copies, double size, int rounds, boolean planned) {
  static final Cost NOTHING = new Cost(0, 0, 0, true);

  static Cost of(Plan plan) {
    Steps copies = plan.schedule().copies();
    double size =
        IntStream.range(0, copies.count())
            .mapToDouble(at -> (double) plan.problem().size(copies.item(at)))
            .sum();
    return new Cost(copies.count(), size, plan.schedule().rounds(), true);
  }
}
