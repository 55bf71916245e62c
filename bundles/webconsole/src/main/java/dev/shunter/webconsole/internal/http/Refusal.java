package dev.shunter.webconsole.internal.http;

import org.jspecify.annotations.Nullable;

/** A request that is not served, with the status and the words for the caller. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final @Nullable String field;

  private Refusal(int status, @Nullable String field, String message) {
    super(message, null, false, false);
    this.status = status;
    this.field = field;
  }

  /** Refuses the request as a whole. */
  public static Refusal of(int status, String message) {
    return new Refusal(status, null, message);
  }

  /** Refuses the value of one field, so that a form can show the message beside it. */
  public static Refusal ofField(String field, String message) {
    return new Refusal(400, field, message);
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }

  /** Returns the field at fault. */
  public @Nullable String field() {
    return field;
  }
}
