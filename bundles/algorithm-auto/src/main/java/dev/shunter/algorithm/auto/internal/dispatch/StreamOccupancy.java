package dev.shunter.algorithm.auto.internal.dispatch;

import java.util.Arrays;

/** How many streams of one port are in use over time, as a step function that ends at 0. */
final class StreamOccupancy {
  private final int streams;
  private double[] times = new double[8];
  private int[] inUse = new int[8];
  private int steps = 1;
  long work;

  StreamOccupancy(int streams) {
    this.streams = streams;
  }

  /** Returns the earliest time from {@code from} on with a stream free for that long. */
  double earliest(double from, double duration) {
    double start = from;
    for (int step = stepAt(from); step < steps && times[step] < start + duration; step++, work++) {
      start = inUse[step] >= streams ? times[step + 1] : start;
    }
    return start;
  }

  void occupy(double start, double end) {
    int first = split(start);
    for (int step = split(end) - 1; step >= first; step--, work++) {
      inUse[step]++;
    }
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
