package dev.shunter.model;

import dev.shunter.sharing.FairShares;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * Checks that a timeline keeps its barriers, and that its copies end when the bandwidth lets them.
 */
final class Pace {
  /** Other tools round their times, commonly to a millisecond, and that shifts the shares too. */
  private static final double ROUNDING = 0.002;

  private static final double RELATIVE_ROUNDING = 0.001;

  private Pace() {}

  /** Returns what is wrong with a timeline all of whose times are known. */
  static Optional<String> check(Problem problem, Schedule schedule) {
    Optional<String> cause =
        problem.limits().barriers() ? barriers(problem, schedule) : Optional.empty();
    return cause.isEmpty() && problem.limits().shared() ? ends(problem, schedule.copies()) : cause;
  }

  private static Optional<String> barriers(Problem problem, Schedule schedule) {
    Steps copies = schedule.copies();
    double last = 0;
    for (int round = 0; round < schedule.rounds(); round++) {
      double barrier = last;
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        if (copies.start(copy) < barrier - Verifier.SLACK) {
          return Optional.of(
              String.format(
                  Locale.ROOT,
                  "at %.3f s: round %d starts, but with --barriers it must wait until %.3f s",
                  copies.start(copy),
                  round + 1,
                  barrier));
        }
        last = Math.max(last, schedule.end(problem, copy));
      }
    }
    return Optional.empty();
  }

  /** The stated times decide which copies share, so one small error does not grow into others. */
  private static Optional<String> ends(Problem problem, Steps copies) {
    int count = copies.count();
    double[] times = new double[2 * count];
    Arrays.setAll(
        times,
        event ->
            event < count
                ? Math.max(copies.end(event), Math.nextUp(copies.start(event)))
                : copies.start(event - count));
    Pipes pipes = problem.migration().pipes();
    FairShares shares = new FairShares(pipes.count(), pipes::capacity, count, flow -> {});
    for (int event : TimeOrder.of(times)) {
      int copy = event % count;
      int item = copies.item(copy);
      int from = copies.sender(copy);
      int to = copies.disk(copy);
      shares.advance(times[event]);
      if (event >= count) {
        shares.add(
            copy,
            pipes.route(from, to),
            (double) problem.size(item),
            problem.duration(item, from, to));
        continue;
      }
      double end = shares.remove(copy).end();
      if (Math.abs(end - copies.end(copy))
          > ROUNDING + RELATIVE_ROUNDING * (end - copies.start(copy))) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "at %.3f s: copying %s from %s to %s is said to end, but at its share of the bandwidth it ends at %.3f s",
                copies.end(copy),
                problem.itemId(item),
                problem.diskId(from),
                problem.diskId(to),
                end));
      }
    }
    return Optional.empty();
  }
}
