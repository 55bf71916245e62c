package dev.shunter.model;

import java.util.Locale;

/**
 * A way in which a problem departs from the basic model: one copy per disk and round, from any
 * holder, with endless space. Later releases may add constants.
 */
public enum Limit {
  /** Some disk would overflow if nothing were deleted before the end. */
  CAPACITY,
  /** Some disk takes part in several copies at once. */
  STREAMS,
  /** Sending and receiving streams are counted separately. */
  DUPLEX,
  /** The number of copies at once in the whole system is limited. */
  MAX_PARALLEL,
  /** Some item may be sent by one disk only. */
  SOURCE;

  /** Returns the name that operators see, which is that of the flag or the field. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
