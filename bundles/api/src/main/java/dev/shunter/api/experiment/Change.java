package dev.shunter.api.experiment;

import java.util.Locale;

/** How a workload's target comes from its current layout. Later releases may add constants. */
public enum Change {
  /** The least popular item becomes the most popular, and all items are placed anew. */
  PROMOTE_LAST,
  /** A fifth of the items each rise to a random rank, and all items are placed anew. */
  PROMOTE_FIFTH,
  /** Among the fiftieth of the items with the most copies, each takes the next one's places. */
  ROTATE,
  /** Items with one copy take over places from items with several, once per twenty items. */
  ENLARGE;

  /** Returns the name that operators see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
