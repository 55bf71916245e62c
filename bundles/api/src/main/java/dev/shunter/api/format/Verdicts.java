package dev.shunter.api.format;

import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Plan;
import java.util.Optional;

/**
 * Says how good a plan is, the same way in every front end. A verdict is the bare word "optimal"
 * only if no valid plan is shorter.
 */
public final class Verdicts {
  /** A timeline rounds the end of each copy up to this many seconds. */
  private static final double TICK = 1e-6;

  /** The share by which a bound on time may be low, so that it survives the rounding of sums. */
  private static final double ROUNDING = 1e-8;

  /** The share of a timeline that is put down to ticks, at most. */
  private static final double MOST_TICKS = 1e-5;

  private Verdicts() {}

  /** Returns words such as "optimal" or "1 above the lower bound", with their {@link #among}. */
  public static String onRounds(Plan plan) {
    LowerBound bound = plan.lowerBound();
    int over = plan.schedule().rounds() - bound.rounds();
    return (over > 0 ? Display.number(over) + " above the lower bound" : met(plan, bound.scope()))
        + among(bound.scope());
  }

  /**
   * Returns the like for the time, if the plan has a timeline or barriers, and a bound on its
   * length.
   */
  public static Optional<String> onTime(Plan plan) {
    LowerBound bound = plan.lowerBound();
    double least = bound.seconds().orElse(0);
    if (least <= 0 || !(plan.schedule().timed() || plan.problem().limits().barriers())) {
      return Optional.empty();
    }
    double over = plan.seconds() / least - 1;
    double ticks = Math.min(MOST_TICKS, TICK * plan.schedule().copies().count() / least);
    String words =
        over > ticks + ROUNDING
            ? Display.percent(over) + " above the lower bound on time"
            : met(plan, bound.secondsScope());
    return Optional.of(words + among(bound.secondsScope()));
  }

  /** Returns what must follow a claim of this scope: nothing, or a space and some words. */
  public static String among(Scope scope) {
    return switch (scope) {
      case ALL_PLANS -> "";
      case SAME_PLACEMENT -> " among plans with this placement";
      case NO_TEMPORARY_COPIES -> " among plans with this placement and no temporary copies";
      case UNCHECKED -> " according to the plan's file";
    };
  }

  private static String met(Plan plan, Scope scope) {
    return scope != Scope.UNCHECKED && scope.covers(plan) ? "optimal" : "at the lower bound";
  }
}
