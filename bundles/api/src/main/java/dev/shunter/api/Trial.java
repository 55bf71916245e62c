package dev.shunter.api;

import dev.shunter.model.Plan;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** How one algorithm did in a comparison: it has either a plan or a failure. */
@ProviderType
public interface Trial {
  /** Returns the name of the algorithm. */
  String algorithm();

  /** Returns its plan. All plans of a comparison carry the same bound. */
  Optional<Plan> plan();

  /** Returns why it has no plan. */
  Optional<String> failure();

  /** Returns how long it ran. */
  Duration elapsed();
}
