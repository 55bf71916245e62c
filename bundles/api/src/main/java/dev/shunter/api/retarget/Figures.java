package dev.shunter.api.retarget;

import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** How good a layout is, and what it costs to reach from the current one. Immutable. */
@ProviderType
public interface Figures {
  /** Returns the requests served, by maximum flow, if there is a demand table. */
  OptionalLong served();

  /**
   * Returns the fill of the emptiest disk that stays; see {@link RetargetResult#fillIsFraction}.
   */
  double lowestFill();

  /** Returns the fill of the fullest disk that stays. */
  double highestFill();

  /** Returns the number of copies to make. */
  long copies();

  /** Returns the total size of those copies. */
  double copiedSize();

  /** Returns the rounds that they take. */
  int rounds();

  /**
   * Tells whether the rounds are those of a plan. If not, they count only what the busiest disk
   * receives, and they and the copies may be the average over random layouts.
   */
  boolean planned();
}
