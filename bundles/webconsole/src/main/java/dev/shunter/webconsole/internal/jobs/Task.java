package dev.shunter.webconsole.internal.jobs;

import dev.shunter.model.InputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The work of a job.
 *
 * @param culprit tells which field of the request a fault in the input belongs to
 */
public record Task(
    Function<Job, Outcome> work, Function<InputException, @Nullable String> culprit) {
  /** What finished work leaves behind. */
  public interface Outcome {
    /** Returns the record that a job's status shows as its result. */
    Object summary();
  }
}
