package dev.shunter.collections;

import java.util.function.IntPredicate;

/** Binary search over a range of numbers. */
public final class Bisection {
  private Bisection() {}

  /**
   * Returns the first number from {@code from} and below {@code to} that passes a test, or else
   * {@code to}. All numbers after one that passes must pass too.
   */
  public static int first(int from, int to, IntPredicate passes) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
