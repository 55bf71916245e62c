package dev.shunter.executor.internal;

import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.Step.Kind;
import dev.shunter.model.Plan;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The figures of a run. */
record Report(
    Plan plan,
    boolean resumed,
    boolean alreadyFinished,
    Map<Kind, Integer> counts,
    double copiedSize,
    Optional<Duration> forecast,
    Duration elapsed)
    implements Outcome {

  @Override
  public int steps(Kind kind) {
    return counts.getOrDefault(kind, 0);
  }
}
