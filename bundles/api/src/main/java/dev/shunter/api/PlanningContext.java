package dev.shunter.api;

import dev.shunter.model.LowerBound;
import org.osgi.annotation.versioning.ProviderType;

/** The context of an algorithm, which also knows when a search can stop. */
@ProviderType
public interface PlanningContext extends Context {
  /** Returns the best bound proved so far, waiting for the first if need be. */
  LowerBound lowerBound();

  /**
   * Tries costlier proofs that the problem needs {@code rounds}, which a known schedule achieves,
   * and returns the best bound afterwards. The proofs run once per problem.
   */
  LowerBound tighten(int rounds);
}
