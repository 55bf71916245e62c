package dev.shunter.timeline;

import java.util.Arrays;

/**
 * When each copy starts and ends, and who sends it. Nobody changes the arrays once they are filled.
 */
public final class Times {
  public final double[] starts;
  public final double[] ends;

  public final int[] senders;

  Times(RoundPlan plan) {
    starts = new double[plan.copies()];
    ends = new double[plan.copies()];
    senders = plan.from.clone();
  }

  /** Returns when the last copy ends. */
  public double seconds() {
    return Arrays.stream(ends).max().orElse(0);
  }
}
