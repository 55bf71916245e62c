package dev.shunter.api.format;

import dev.shunter.model.InvalidPlanException;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** What a JSON plan claims, numbered as the migration that it was read against. */
@ProviderType
public interface StoredPlan {
  /** Returns the disk for each of the target's entries; the direct one if the file gives none. */
  int[] placement();

  /** Returns the steps. */
  Schedule schedule();

  /** Returns the rate that its timeline was made for. */
  OptionalDouble rate();

  /** Returns how long it says its timeline is. */
  OptionalDouble seconds();

  /** Returns the bound that it states. */
  Optional<LowerBound> lowerBound();

  /** Returns the name of the algorithm that made it. */
  Optional<String> algorithm();

  /**
   * Checks the placement, the five rules and the stated duration, and returns the plan. A timeline
   * is replayed at each speed that the migration has, and else at the plan's own. The bound is the
   * file's claim, so its scope is {@link LowerBound.Scope#UNCHECKED}.
   *
   * @throws InvalidPlanException if a step breaks a rule
   * @throws ShunterException if the placement is not allowed or the stated duration is wrong
   */
  Plan verify();
}
