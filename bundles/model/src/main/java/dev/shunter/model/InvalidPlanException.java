package dev.shunter.model;

/** A schedule breaks one of the {@link Verifier}'s rules. */
public final class InvalidPlanException extends ShunterException {
  private static final long serialVersionUID = 1L;

  private final int rule;

  InvalidPlanException(Violation violation) {
    super(violation.toString());
    rule = violation.rule();
  }

  /** Returns the number of the broken rule. */
  public int rule() {
    return rule;
  }
}
