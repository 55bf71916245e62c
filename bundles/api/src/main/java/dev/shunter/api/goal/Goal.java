package dev.shunter.api.goal;

import dev.shunter.model.Layout;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that a target should achieve, registered as a service with {@link ShunterGoal}. Calls
 * may overlap, so it keeps all state in its measures.
 *
 * <p>If it throws, gives a cost that is not a number or is withdrawn, the request fails and names
 * it. No goal can overfill a disk, lose a copy or leave an item less spread.
 */
@ConsumerType
public interface Goal {
  /** Starts to measure a placement. A request may ask for several, each for one thread. */
  Measure measure(Placement placement);

  /** Tells whether requests that name no goals should pursue this one for a layout. */
  default boolean byDefault(Layout layout) {
    return true;
  }
}
