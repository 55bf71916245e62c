package dev.shunter.model;

/** The first rule that a schedule breaks, and where. */
public final class Violation {
  private final int rule;
  private final String message;

  Violation(int rule, String message) {
    this.rule = rule;
    this.message = message;
  }

  /** Returns the number of the rule, as listed by {@link Verifier}. */
  public int rule() {
    return rule;
  }

  /** Returns the place and the cause. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return "rule " + rule + " is broken: " + message;
  }
}
