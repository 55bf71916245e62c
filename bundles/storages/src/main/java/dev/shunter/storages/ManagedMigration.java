package dev.shunter.storages;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.PlanExecutor;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One migration, over all its runs. Any thread may use it. The methods that take a monitor block,
 * and throw, as {@link PlanExecutor#apply} does.
 */
@ProviderType
public interface ManagedMigration {
  /** Returns the id, which is also the name of its journal's folder. */
  String id();

  /** Returns where it stands. */
  Status status();

  /** Checks the storage and changes nothing. A run that follows keeps to the same plan. */
  Outcome dryRun(Order order, Monitor monitor);

  /**
   * Starts or resumes it; an abort that was begun goes on. A run that is under way is stopped
   * first, which is how a throttle is changed.
   */
  Outcome run(Order order, Monitor monitor);

  /**
   * Gives it up, leaving each item wholly at its old place or its new one. It stops a run first.
   */
  Outcome abort(Order order, Monitor monitor);

  /** Asks the run that is under way to stop, and returns at once. */
  void stop(String user);
}
