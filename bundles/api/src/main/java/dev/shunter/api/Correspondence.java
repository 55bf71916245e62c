package dev.shunter.api;

import dev.shunter.model.Migration;
import java.util.List;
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

  /**
   * Returns placements worth trying, at least one, the most promising first. The planner schedules
   * each whose lower bound leaves it a chance, and keeps the first of the shortest plans. A
   * comparison of algorithms uses only the first.
   *
   * @throws dev.shunter.model.ShunterException if the groups cannot all be placed
   */
  default List<int[]> candidates(Migration migration, Context context) {
    return List.of(place(migration, context));
  }
}
