package dev.shunter.model;

import org.jspecify.annotations.Nullable;

/**
 * The answer is no. The message is written for an operator and is shown without a stack trace.
 * Commands exit with 1, or with 2 for an {@link InputException}.
 */
public class ShunterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure whose message says what happened and, where possible, the cure. */
  public ShunterException(String message) {
    super(message);
  }

  /** Creates a failure that keeps its technical cause. */
  public ShunterException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
