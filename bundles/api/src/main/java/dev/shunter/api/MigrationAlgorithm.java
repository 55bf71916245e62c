package dev.shunter.api;

import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Schedules the copies of a problem. Register it with the properties of {@link ShunterAlgorithm}.
 *
 * <p>The planner passes only problems whose limits the service declares, verifies what it returns,
 * and adds a timeline where one is needed and missing. Calls may overlap, so keep no state between
 * them.
 */
@ConsumerType
@FunctionalInterface
public interface MigrationAlgorithm {
  /**
   * Returns a schedule; the same one for the same problem and seed, unless time runs out.
   *
   * @throws NoPlanException if it finds no schedule that keeps the limits
   */
  Schedule schedule(Problem problem, PlanningContext context);
}
