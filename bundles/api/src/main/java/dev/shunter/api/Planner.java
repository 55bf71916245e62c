package dev.shunter.api;

import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Plans migrations with whichever algorithms are installed. Calls may overlap; each blocks until it
 * is done, and ends early if its monitor cancels or its thread is interrupted.
 */
@ProviderType
public interface Planner {
  /**
   * Returns a verified plan. Warnings about the input go to the monitor.
   *
   * @throws InputException if the layouts do not fit together, a name is unknown, or the algorithm
   *     cannot honour a limit
   * @throws NoPlanException if no plan that keeps the limits was found
   * @throws ShunterException if a service fails, is withdrawn or returns an invalid result; the
   *     message names it
   * @throws CancellationException if the caller gives up
   */
  Plan plan(PlanRequest request, Monitor monitor);

  /**
   * Runs every algorithm on one placement, in order of name, ignoring the request's algorithm. An
   * algorithm that fails has a trial that says why. Otherwise it throws as {@link #plan} does.
   */
  List<Trial> compare(PlanRequest request, Monitor monitor);

  /** Returns the algorithms that a request would get now, in order of name. */
  List<Offering> algorithms();

  /** Returns the correspondences that a request would get now, in order of name. */
  List<Offering> correspondences();

  /** Returns the name of the algorithm for requests that name none, as configured now. */
  String defaultAlgorithm();

  /** Returns the limits for requests that give none, as configured now. */
  Limits defaultLimits();
}
