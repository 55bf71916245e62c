package dev.shunter.bounds.internal;

import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A length to be proved, in rounds or in seconds. A copy occupies a stream of each of its disks for
 * at least its item's work over that disk's speed.
 */
final class Measure {
  /** Covers the rounding of sums, and is less than the margin that {@link TimeBound} leaves. */
  private static final double ROUNDING = 1 + 1e-10;

  /** Sums of whole numbers below this are exact. */
  private static final double EXACT = 0x1p53;

  /** A plan is refuted if it must take longer than this. */
  final double limit;

  private final Problem problem;
  private final boolean timed;
  private final double[] speed;
  private final double fastest;
  private final double leastWork;

  private Measure(Problem problem, boolean timed, double limit, double leastWork) {
    this.problem = problem;
    this.timed = timed;
    this.limit = limit;
    this.leastWork = leastWork;
    speed = new double[problem.diskCount()];
    Arrays.setAll(speed, disk -> timed ? problem.rate(disk) : 1);
    fastest = Arrays.stream(speed).max().orElseThrow();
  }

  static Measure rounds(Problem problem, int rounds) {
    return new Measure(problem, false, rounds - 1, 1);
  }

  static Measure seconds(Problem problem, double seconds) {
    int slowest =
        IntStream.range(0, problem.diskCount())
            .boxed()
            .min(Comparator.comparingDouble(problem::rate))
            .orElseThrow();
    int smallest = 0;
    for (int item = 1; item < problem.itemCount(); item++) {
      smallest = problem.size(item) < problem.size(smallest) ? item : smallest;
    }
    // However small its item, a copy lasts for some time.
    double leastWork = problem.duration(smallest, slowest, slowest) * problem.rate(slowest);
    return new Measure(problem, true, seconds * ROUNDING, leastWork);
  }

  /** Returns what is left of a sum of work, less what rounding could have added to it. */
  static double rest(double all, double part) {
    return Math.max(0, all - part - (all < EXACT ? 0 : all * (ROUNDING - 1)));
  }

  double work(int item) {
    return timed ? Math.max((double) problem.size(item), leastWork) : 1;
  }

  double speed(int disk) {
    return speed[disk];
  }

  /** Returns the work that all streams of a disk do in one round or second. */
  double throughput(int disk) {
    return speed[disk] * problem.streams(disk);
  }

  /** Returns how long some work takes on one stream between the fastest disks. */
  double shortest(double work) {
    return work / fastest;
  }
}
