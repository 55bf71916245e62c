package dev.shunter.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What every plan with one placement and no temporary copies needs, with reasons that an operator
 * can act on. The {@link Scope} of each claim says whether it is proved of more plans than those.
 */
public final class LowerBound {
  /** The plans that a claim is proved of. Later releases may add constants. */
  public enum Scope {
    /** Every valid plan, with any placement that the target allows and any temporary copies. */
    ALL_PLANS,
    /** Every valid plan with the same placement. */
    SAME_PLACEMENT,
    /** Every valid plan with the same placement that makes only the copies in the target. */
    NO_TEMPORARY_COPIES,
    /** None: a file makes the claim, perhaps for other layouts or limits. */
    UNCHECKED;

    /** Returns the scope with a label. An unknown label, from a later release, proves nothing. */
    public static Scope of(String label) {
      return Arrays.stream(values())
          .filter(scope -> scope.label().equals(label))
          .findFirst()
          .orElse(UNCHECKED);
    }

    /** Returns the name that files use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether a claim of this scope speaks of a plan that has the claim's placement. */
    public boolean covers(Plan plan) {
      return this == ALL_PLANS
          || this == SAME_PLACEMENT
          || plan.schedule().copies().count() == plan.problem().receivers().total();
    }
  }

  private final int rounds;
  private final String reason;
  private final Scope scope;
  private final OptionalDouble seconds;
  private final String secondsReason;
  private final Scope secondsScope;

  private LowerBound(
      int rounds,
      String reason,
      Scope scope,
      OptionalDouble seconds,
      String secondsReason,
      Scope secondsScope) {
    this.rounds = rounds;
    this.reason = reason;
    this.scope = scope;
    this.seconds = seconds;
    this.secondsReason = secondsReason;
    this.secondsScope = secondsScope;
  }

  /** Returns a bound on rounds, with a reason such as "d2 must receive 1 item". */
  public static LowerBound of(int rounds, String reason) {
    Scope scope = Scope.NO_TEMPORARY_COPIES;
    return new LowerBound(rounds, reason, scope, OptionalDouble.empty(), "", scope);
  }

  /** Returns this bound with another claim on rounds, for plans without temporary copies. */
  public LowerBound withRounds(int value, String why) {
    return new LowerBound(
        value, why, Scope.NO_TEMPORARY_COPIES, seconds, secondsReason, secondsScope);
  }

  /** Returns this bound with a claim on time, for plans without temporary copies. */
  public LowerBound withSeconds(double value, String why) {
    return new LowerBound(
        rounds, reason, scope, OptionalDouble.of(value), why, Scope.NO_TEMPORARY_COPIES);
  }

  /** Returns the same claims, the one on rounds and the one on time, with other scopes. */
  public LowerBound withScopes(Scope ofRounds, Scope ofSeconds) {
    return new LowerBound(rounds, reason, ofRounds, seconds, secondsReason, ofSeconds);
  }

  /** Returns the rounds that no plan in the {@link #scope} can beat. */
  public int rounds() {
    return rounds;
  }

  /** Returns why this placement needs that many rounds. */
  public String reason() {
    return reason;
  }

  /** Returns the plans that are proved to need {@link #rounds}. */
  public Scope scope() {
    return scope;
  }

  /**
   * Returns the time that no timeline in the {@link #secondsScope} can beat, if there is a speed.
   * With barriers and no speed, it is the time at a speed of 1, which is a size.
   */
  public OptionalDouble seconds() {
    return seconds;
  }

  /** Returns why this placement needs that long; empty without {@link #seconds}. */
  public String secondsReason() {
    return secondsReason;
  }

  /** Returns the plans that are proved to need {@link #seconds}. */
  public Scope secondsScope() {
    return secondsScope;
  }

  @Override
  public String toString() {
    return rounds + " (" + reason + ")";
  }
}
