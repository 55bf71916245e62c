package dev.shunter.api.retarget;

import dev.shunter.model.Layout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** A target, and what it gains and costs. Immutable. */
@ProviderType
public interface RetargetResult {
  /** Returns the target: the current disks in order, drained ones empty, then the added ones. */
  Layout target();

  /** Returns the requests in the demand table, if there is one. */
  OptionalLong demand();

  /** Tells whether fill is a fraction of capacity. If not, it is the space in use. */
  boolean fillIsFraction();

  /** Returns the figures of the current layout, which costs nothing to reach. */
  Figures before();

  /** Returns the figures of the target. */
  Figures after();

  /** Returns the figures of placing from scratch, unless they were declined or nothing fits. */
  Optional<Figures> fromScratch();

  /** Returns how each goal fares, the most important first; nothing with a demand table. */
  List<GoalOutcome> goals();

  /**
   * Returns the size that any target must copy to do what is forced and meet the goals met here.
   */
  double leastCopiedSize();
}
