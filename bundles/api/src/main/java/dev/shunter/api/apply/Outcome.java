package dev.shunter.api.apply;

import dev.shunter.model.Plan;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What a run did or, if it was a dry run, what it would do. */
@ProviderType
public interface Outcome {
  /** Returns the whole plan, including what earlier runs did. */
  Plan plan();

  /** Tells whether the plan came from the journal. */
  boolean resumed();

  /**
   * Tells whether an earlier run had finished or aborted the plan, so that this one had nothing to
   * do.
   */
  boolean alreadyFinished();

  /** Returns how many steps of a kind fell to this run. */
  int steps(Step.Kind kind);

  /** Returns the total size of the copies that fell to this run. */
  double copiedSize();

  /**
   * Returns how long a dry run expects the checks and steps to take, if they have sizes and a
   * throttle.
   */
  Optional<Duration> forecast();

  /** Returns how long the checks and steps took. */
  Duration elapsed();
}
