package dev.shunter.model;

import java.util.OptionalDouble;

/** What every plan without temporary copies needs, with reasons that an operator can act on. */
public final class LowerBound {
  private final int rounds;
  private final String reason;
  private final OptionalDouble seconds;
  private final String secondsReason;

  private LowerBound(int rounds, String reason, OptionalDouble seconds, String secondsReason) {
    this.rounds = rounds;
    this.reason = reason;
    this.seconds = seconds;
    this.secondsReason = secondsReason;
  }

  /** Returns a bound on rounds, with a reason such as "d2 must receive 1 item". */
  public static LowerBound of(int rounds, String reason) {
    return new LowerBound(rounds, reason, OptionalDouble.empty(), "");
  }

  /** Returns this bound with another claim on rounds, and the same on time. */
  public LowerBound withRounds(int value, String why) {
    return new LowerBound(value, why, seconds, secondsReason);
  }

  /** Returns this bound with a claim on time. */
  public LowerBound withSeconds(double value, String why) {
    return new LowerBound(rounds, reason, OptionalDouble.of(value), why);
  }

  /** Returns the rounds that no plan can beat. */
  public int rounds() {
    return rounds;
  }

  /** Returns why no plan has fewer rounds. */
  public String reason() {
    return reason;
  }

  /** Returns the time that no timeline can beat, if there is a rate. */
  public OptionalDouble seconds() {
    return seconds;
  }

  /** Returns why no timeline is shorter; empty without a rate. */
  public String secondsReason() {
    return secondsReason;
  }

  @Override
  public String toString() {
    return rounds + " (" + reason + ")";
  }
}
