package dev.shunter.api;

import dev.shunter.model.Migration;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Decides which disk takes which group of the target. Register it with the properties of {@link
 * ShunterCorrespondence}. The planner checks what it returns. Calls may overlap.
 */
@ConsumerType
@FunctionalInterface
public interface Correspondence {
  /**
   * Returns a distinct disk for each group, one that {@link Migration#allows} it.
   *
   * @throws dev.shunter.model.ShunterException if the groups cannot all be placed
   */
  int[] place(Migration migration, Context context);
}
