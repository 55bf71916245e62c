package dev.shunter.api.experiment;

import dev.shunter.model.Layout;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Two layouts on the same named disks, and the demand that each was placed for. Immutable. */
@ProviderType
public interface Workload {
  /** Returns where the copies are. */
  Layout current();

  /** Returns where they should be. */
  Layout target();

  /** Returns the requests for each item, if the current layout was placed for a demand. */
  Optional<Map<String, Long>> currentDemand();

  /** Returns the requests for each item, if the target was placed for a demand. */
  Optional<Map<String, Long>> targetDemand();
}
