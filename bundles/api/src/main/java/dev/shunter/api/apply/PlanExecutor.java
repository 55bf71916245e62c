package dev.shunter.api.apply;

import dev.shunter.api.Monitor;
import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Scans storage and carries plans out, with whichever scanners and movers are installed. Calls may
 * overlap; each blocks until it is done, and ends early if its monitor cancels or its thread is
 * interrupted.
 */
@ProviderType
public interface PlanExecutor {
  /** Returns the names of the storage systems that have a scanner or a mover, in order. */
  List<String> systems();

  /** Returns the options that each system declares for a scan, in the order of their names. */
  Map<String, List<Option>> scanOptions();

  /** Returns the same for carrying a plan out. */
  Map<String, List<Option>> applyOptions();

  /**
   * Returns what a storage system holds now.
   *
   * @throws InputException if the system is unknown or a setting is wrong
   * @throws ShunterException if the system cannot be read
   */
  Layout scan(Storage storage, Monitor monitor);

  /**
   * Checks a plan against the storage and, unless it is a dry run, carries it out. If the journal
   * has a plan for the same request, that plan is resumed and nothing is planned.
   *
   * @throws InputException if the request is wrong, or the journal is damaged or has another plan
   * @throws ShunterException if the journal is in use, the storage is not as expected, or a step
   *     fails; the same request resumes
   * @throws CancellationException if the caller gives up; the same request resumes
   */
  Outcome apply(ApplyRequest request, Monitor monitor);

  /**
   * Reads a journal's directory, and touches no storage. Meanwhile no run can start on it.
   *
   * @return nothing if no run has begun on it
   * @throws InputException if it is damaged
   * @throws ShunterException if it is in use
   */
  Optional<JournalSummary> summary(Path journal);
}
