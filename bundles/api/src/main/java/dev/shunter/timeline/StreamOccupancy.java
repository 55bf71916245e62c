package dev.shunter.timeline;

import java.util.Arrays;

/** How many streams of one port are in use over time, as a step function that ends at 0. */
final class StreamOccupancy {
  private final int streams;
  private final boolean canRunOut;
  private final int lookBack;
  private double[] times = new double[8];
  private int[] inUse = new int[8];
  private int steps = 1;
  long work;

  /** Prepares for so many copies. Gaps before the last {@code lookBack} steps may be forgotten. */
  StreamOccupancy(int streams, int copies, int lookBack) {
    this.streams = streams;
    canRunOut = streams < copies;
    this.lookBack = lookBack;
  }

  /** Returns the earliest time from {@code from} on with a stream free for that long. */
  double earliest(double from, double duration) {
    double start = from;
    for (int step = stepAt(start); step < steps && times[step] < start + duration; step++, work++) {
      start = inUse[step] >= streams ? times[step + 1] : start;
    }
    return start;
  }

  /** Takes a stream for a time that {@link #earliest} has offered. */
  void occupy(double start, double end) {
    if (!canRunOut) {
      return;
    }
    int first = split(start);
    for (int step = split(end) - 1; step >= first; step--, work++) {
      inUse[step]++;
    }
    if (steps > 2 * ((long) streams + lookBack)) {
      forgetOldGaps();
    }
  }

  /**
   * Counts a stream as in use in the old steps if it is in a later one of them. Those steps then
   * only fall, and merge into about one for each stream, so a booking does not slow down as the
   * plan grows. A stream that is free for good stays free.
   */
  private void forgetOldGaps() {
    for (int step = steps - lookBack - 1; step > 0; step--) {
      inUse[step - 1] = Math.max(inUse[step - 1], inUse[step]);
    }
    int kept = 1;
    for (int step = 1; step < steps; step++) {
      if (inUse[step] != inUse[kept - 1]) {
        times[kept] = times[step];
        inUse[kept++] = inUse[step];
      }
    }
    steps = kept;
  }

  private int stepAt(double time) {
    int found = Arrays.binarySearch(times, 0, steps, time);
    return found >= 0 ? found : -found - 2;
  }

  /** Makes a step begin at a time, and returns it. */
  private int split(double time) {
    int step = stepAt(time);
    if (times[step] == time) {
      return step;
    }
    if (steps == times.length) {
      times = Arrays.copyOf(times, 2 * steps);
      inUse = Arrays.copyOf(inUse, 2 * steps);
    }
    System.arraycopy(times, step, times, step + 1, steps - step);
    System.arraycopy(inUse, step, inUse, step + 1, steps++ - step);
    times[step + 1] = time;
    return step + 1;
  }
}
