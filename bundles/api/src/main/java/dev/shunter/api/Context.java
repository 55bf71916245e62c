package dev.shunter.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** What a service is told about the request that it works on. Any thread may use it. */
@ProviderType
public interface Context {
  /** Returns the seed of every random choice. */
  long seed();

  /**
   * Does nothing unless the caller has given up or the service has been withdrawn. Call it several
   * times a second.
   *
   * @throws CancellationException to end the work; let it pass
   */
  void checkCancelled();

  /** Tells whether the time limit has passed, so that a search should return its best so far. */
  boolean outOfTime();

  /** Reports a stage of the work and how much of it is done, from 0 to 1, or NaN if unknown. */
  void progress(String stage, double fraction);
}
