package dev.shunter.planner.internal;

import java.util.Arrays;
import java.util.TreeMap;

/**
 * A number of streams on a timeline: when each is free for good, and the latest idle gaps before
 * that, which a short copy may fill. Older gaps are forgotten, so a booking takes constant time.
 */
final class Lanes {
  private static final int MOST_GAPS = 32;
  private static final double ROUNDING = 1e-6;

  /** For each time, how many streams are free from then on. */
  private final TreeMap<Double, Integer> tails = new TreeMap<>();

  private double firstTail;
  private double[] gaps = new double[0];
  private int gapCount;

  /** Gives the end of a copy that starts at a time. */
  interface Span {
    double end(double start);
  }

  Lanes(int streams) {
    tails.put(0.0, streams);
  }

  /** Returns the first time from {@code time} at which a stream is free for a whole copy. */
  double earliest(double time, double duration, Span span) {
    double best = Math.max(time, firstTail);
    for (int gap = 0; gap < gapCount && best > time; gap++) {
      double start = Math.max(time, gaps[2 * gap]);
      double until = gaps[2 * gap + 1];
      if (start < best && start + duration <= until + ROUNDING && span.end(start) <= until) {
        best = start;
      }
    }
    return best;
  }

  /** Takes a stream for a time that {@link #earliest} has offered. */
  void book(double start, double end) {
    for (int gap = 0; gap < gapCount; gap++) {
      double from = gaps[2 * gap];
      double until = gaps[2 * gap + 1];
      if (from <= start && end <= until) {
        forget(gap);
        remember(from, start);
        remember(end, until);
        return;
      }
    }
    // The stream that became free last wastes the least.
    Double tail = tails.floorKey(start);
    tails.compute(tail, (time, count) -> count == 1 ? null : count - 1);
    tails.merge(end, 1, Integer::sum);
    firstTail = tails.firstKey();
    remember(tail, start);
  }

  private void remember(double from, double until) {
    if (until <= from) {
      return;
    }
    if (gapCount == MOST_GAPS) {
      forget(0);
    } else if (2 * gapCount == gaps.length) {
      gaps = Arrays.copyOf(gaps, Math.max(4, 2 * gaps.length));
    }
    gaps[2 * gapCount] = from;
    gaps[2 * gapCount++ + 1] = until;
  }

  private void forget(int gap) {
    System.arraycopy(gaps, 2 * gap + 2, gaps, 2 * gap, 2 * (--gapCount - gap));
  }
}
