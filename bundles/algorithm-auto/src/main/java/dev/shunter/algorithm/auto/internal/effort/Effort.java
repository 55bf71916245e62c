package dev.shunter.algorithm.auto.internal.effort;

import dev.shunter.api.Context;
import java.util.function.BooleanSupplier;

/**
 * A budget of work, counted in copies looked at and not in time, so that a search does the same on
 * every machine. It also ends when time is up or the result is no longer wanted.
 */
public final class Effort {
  private static final long BETWEEN_CHECKS = 200_000;

  private final Context context;
  private final BooleanSupplier wanted;
  private long left;
  private long nextCheck;

  public Effort(long budget, Context context, BooleanSupplier wanted) {
    this.context = context;
    this.wanted = wanted;
    left = budget;
    nextCheck = budget;
  }

  /** Counts work that was done, and tells whether to go on. */
  public boolean spend(long work) {
    left -= work;
    if (left <= nextCheck) {
      nextCheck = left - BETWEEN_CHECKS;
      context.checkCancelled();
      if (context.outOfTime() || !wanted.getAsBoolean()) {
        left = 0;
      }
    }
    return left > 0;
  }
}
