package dev.shunter.api.retarget;

import dev.shunter.api.goal.Finding;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What a target does for one goal. Immutable. */
@ProviderType
public interface GoalOutcome {
  /** Returns the goal's name. */
  String name();

  /** Returns how the current layout fares, with added disks empty and drained ones left out. */
  Finding before();

  /** Returns how the target fares. */
  Finding after();

  /** Says, as a clause, what stands in the way if the target's figure is not ideal. */
  Optional<String> obstacle();
}
