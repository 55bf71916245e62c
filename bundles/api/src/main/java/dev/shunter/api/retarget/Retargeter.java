package dev.shunter.api.retarget;

import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** Chooses targets. Calls may overlap; each blocks until it is done. */
@ProviderType
public interface Retargeter {
  /**
   * Returns a target for which the planner has found a plan; the same one for the same request,
   * unless its time limit hurries the search. Warnings go to the monitor.
   *
   * @throws InputException if the request does not fit the layout, such as an unknown disk
   * @throws ShunterException if the request cannot be met, or a goal fails or is withdrawn; the
   *     message says why
   * @throws CancellationException if the caller gives up
   */
  RetargetResult retarget(RetargetRequest request, Monitor monitor);

  /** Measures a request's current layout by its goals. It throws as {@link #retarget} does. */
  Inspection inspect(RetargetRequest request, Monitor monitor);

  /** Returns the goals that a request would get now, in their default order. */
  List<Offering> goals();
}
