package dev.shunter.webconsole.internal.jobs;

import org.jspecify.annotations.Nullable;

/**
 * Why a job has no result. It holds text only, so that a failed add-on's classes can be unloaded.
 *
 * @param field the field of the request that is at fault, if one is
 */
public record Failure(Kind kind, String message, @Nullable String field) {
  /** Whose move it is. */
  public enum Kind {
    /** A file or an option is wrong; the command would exit with 2. */
    INPUT,
    /** The answer is no; the command would exit with 1. */
    REFUSED,
    /** The server is at fault, or out of memory. */
    INTERNAL
  }
}
