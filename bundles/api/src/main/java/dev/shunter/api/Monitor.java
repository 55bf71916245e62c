package dev.shunter.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lets a caller follow and stop long work. Its methods may be called often and from any thread, and
 * must return at once.
 */
@ConsumerType
public interface Monitor {
  /** Ignores progress and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Tells whether the caller has given up; the work then ends in a CancellationException. */
  default boolean cancelled() {
    return false;
  }

  /** Hears of a stage of the work and how much of it is done, from 0 to 1, or NaN if unknown. */
  default void progress(String stage, double fraction) {}

  /** Hears of something that the operator should know but that does not stop the work. */
  default void warn(String message) {}

  /**
   * Hears of something that the operator needs in order to use the result, and that is no fault.
   */
  default void inform(String message) {}

  /**
   * Does nothing unless the caller has given up or this thread is interrupted.
   *
   * @throws CancellationException otherwise
   */
  default void checkCancelled() {
    if (cancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled");
    }
  }
}
