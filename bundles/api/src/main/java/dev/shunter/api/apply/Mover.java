package dev.shunter.api.apply;

import dev.shunter.api.option.Option;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Copies and deletes items on a storage system. Register it with {@link ShunterStorage}. */
@ConsumerType
@FunctionalInterface
public interface Mover {
  /**
   * Connects to the system for one run, and changes nothing. Calls may overlap.
   *
   * @throws dev.shunter.model.InputException if a setting is wrong, or the plan does not suit it
   * @throws dev.shunter.model.ShunterException if the system cannot be reached
   */
  MoverSession open(Job job);

  /**
   * Is called instead of {@link #open} when the journal is already finished, and changes nothing.
   *
   * @throws dev.shunter.model.ShunterException if a drained disk is no longer safe to switch off
   */
  default void recheck(Job job) {}

  /**
   * Is called instead of {@link #open} for a confirmed abort of a journal that is aborted already.
   * It may restore settings that have come back since, and moves no data.
   */
  default void abortAgain(Job job) {}

  /** Returns the settings that a run takes, for front ends to offer. It must return at once. */
  default List<Option> applyOptions() {
    return List.of();
  }
}
