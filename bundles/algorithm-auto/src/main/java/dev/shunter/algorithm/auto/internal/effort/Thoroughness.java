package dev.shunter.algorithm.auto.internal.effort;

/**
 * How much search a problem's size allows. Every stage sets its budgets and samples by this one
 * share, which falls evenly with the logarithm of the copies, so no single copy changes the search
 * by much. At 0, a stage does only what takes about linear time.
 */
public record Thoroughness(double share) {
  private static final double FULL_UP_TO = 15_000;
  private static final double NONE_FROM = 60_000;

  public static Thoroughness of(long copies) {
    double share = StrictMath.log(NONE_FROM / copies) / StrictMath.log(NONE_FROM / FULL_UP_TO);
    return new Thoroughness(Math.max(0, Math.min(1, share)));
  }

  /** Returns a budget between its value for the largest problems and that for small ones. */
  public long work(long hasty, long thorough) {
    return hasty + Math.round(share * (double) (thorough - hasty));
  }

  /** Returns a count between its value for the largest problems and that for small ones. */
  public int count(int hasty, int thorough) {
    return (int) work(hasty, thorough);
  }
}
