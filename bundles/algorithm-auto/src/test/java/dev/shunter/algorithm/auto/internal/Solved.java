package dev.shunter.algorithm.auto.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Verifier;
import java.util.Optional;

/** A verified result of the algorithm, with the bound that was proved on the way. */
record Solved(Problem problem, Schedule schedule, LowerBound bound) {
  static Solved of(Problem problem, long seed) {
    BoundedContext context = new BoundedContext(problem, seed);
    Schedule schedule = new AutoAlgorithm().schedule(problem, context);
    assertEquals(Optional.empty(), Verifier.check(problem, schedule), "seed " + seed);
    return new Solved(problem, schedule, context.lowerBound());
  }

  int rounds() {
    return schedule.rounds();
  }

  int temporaryCopies() {
    return schedule.copies().count() - problem.receivers().total();
  }
}
