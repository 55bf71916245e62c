package dev.shunter.planner.internal;

import java.util.Arrays;

/**
 * A number of streams on a timeline: when each is free for good, and the latest idle gaps before
 * that, which a short copy may fill. Older gaps are forgotten, so a booking does not slow down as
 * the plan grows.
 */
final class Lanes {
  private static final int MOST_GAPS = 16;
  private static final double ROUNDING = 1e-6;

  /** When each stream is free for good, in ascending order; empty if they cannot run out. */
  private final double[] tails;

  /** The start and the end of each gap, the oldest first. */
  private double[] gaps = new double[0];

  private int gapCount;

  /** Gives the end of a copy that starts at a time. */
  interface Span {
    double end(double start);
  }

  /** Creates the streams for so many copies. */
  Lanes(int streams, int copies) {
    tails = new double[streams < copies ? streams : 0];
  }

  /** Returns the first time from {@code time} at which a stream is free for a whole copy. */
  double earliest(double time, double duration, Span span) {
    double best = tails.length == 0 ? time : Math.max(time, tails[0]);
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
    if (tails.length == 0) {
      return;
    }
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
    int taken = lastFreeAt(start);
    int place = lastFreeAt(end);
    remember(tails[taken], start);
    System.arraycopy(tails, taken + 1, tails, taken, place - taken);
    tails[place] = end;
  }

  private int lastFreeAt(double time) {
    int low = 0;
    int high = tails.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (tails[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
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
