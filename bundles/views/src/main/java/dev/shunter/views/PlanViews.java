package dev.shunter.views;

import dev.shunter.model.Plan;
import org.osgi.annotation.versioning.ProviderType;

/** The service that prepares plans for display. Thread-safe. */
@ProviderType
public interface PlanViews {
  /** Indexes a plan. The view stays usable after this service has gone. */
  PlanView of(Plan plan);
}
