package dev.shunter.api.apply;

import dev.shunter.model.Plan;
import org.osgi.annotation.versioning.ProviderType;

/** How far the migration in a journal has come. Immutable. */
@ProviderType
public interface JournalSummary {
  /** Returns the whole plan, with both its layouts. */
  Plan plan();

  /** Returns how many of the plan's copies are done. */
  int copiesDone();

  /** Tells whether a run has begun to give the plan up, after which only an abort can go on. */
  boolean aborting();

  /** Tells whether the plan, or giving it up, is done. */
  boolean finished();
}
