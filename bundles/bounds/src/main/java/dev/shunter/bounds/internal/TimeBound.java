package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.bounds.internal.Balancer.Bottleneck;
import dev.shunter.model.IntLists;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import java.util.List;

/** Bounds the length of a timeline, taking every copy at the best speed it could have. */
final class TimeBound {
  /** Sets of disks that would raise the bound by less than this factor are not looked for. */
  static final double PRECISION = 1.0002;

  /** Far more than the rounding error of summing durations. */
  private static final double MARGIN = 1 - 1e-9;

  private final Problem problem;
  private final int[] fastestSender;
  private double seconds;
  private String reason = "";

  /** Takes a time that is proved to be needed, and why. */
  interface Claims {
    void offer(double seconds, String reason);
  }

  private TimeBound(Problem problem) {
    this.problem = problem;
    fastestSender = new int[problem.itemCount()];
    List<IntLists> senders = List.of(problem.holders(), problem.receivers());
    for (int item = 0; item < fastestSender.length; item++) {
      int best = problem.source(item);
      int lists = best >= 0 ? 0 : Math.min(2, problem.receivers().count(item));
      for (int list = 0; list < lists; list++) {
        IntLists disks = senders.get(list);
        for (int at = disks.start(item); at < disks.end(item); at++) {
          best = best < 0 || problem.rate(disks.at(at)) > problem.rate(best) ? disks.at(at) : best;
        }
      }
      fastestSender[item] = best;
    }
  }

  static LowerBound add(Problem problem, LowerBound rounds, Context context) {
    TimeBound bound = new TimeBound(problem);
    bound.byLoad(context);
    bound.byCopies(rounds);
    ChainBound.longest(problem, bound::shortest)
        .ifPresent(last -> bound.offer(last.end(), last.reason(problem)));
    if (problem.limitsInForce().contains(Limit.CAPACITY)) {
      SpaceBound.offer(problem, bound::shortest, bound::offer);
    }
    if (problem.limits().shared()) {
      PipeBound.offer(problem, bound::offer, context);
    }
    if (problem.limits().barriers()) {
      BarrierBound.offer(problem, bound::shortest, bound::offer);
    }
    return rounds.withSeconds(bound.seconds * MARGIN, bound.reason);
  }

  private double shortest(int item, int receiver) {
    int sender = fastestSender[item];
    boolean choice =
        problem.source(item) < 0
            && problem.holders().count(item) + problem.receivers().count(item) > 2;
    // Another sender might be slower, and yet spare the copy a link.
    return choice
        ? Pipes.duration(
            (double) problem.size(item), Math.min(problem.rate(sender), problem.rate(receiver)))
        : problem.duration(item, sender, receiver);
  }

  private void byLoad(Context context) {
    Bottleneck worst =
        LoadBound.balancer(problem, this::shortest).solve(level -> level * PRECISION, context);
    seconds = worst.perStream();
    reason =
        "the copies that only %s can send or receive keep %s busy that long"
            .formatted(
                Wording.disks(problem, LoadBound.disks(problem, worst)),
                worst.streams == 1 ? "it" : (long) worst.streams + " streams");
  }

  /**
   * Copies that each last at least d, rounded down to start at multiples of d, form valid rounds.
   * So a bound on rounds, for one item or for all, times the shortest copy bounds the time.
   */
  private void byCopies(LowerBound rounds) {
    IntLists receivers = problem.receivers();
    double total = 0;
    double shortestOfAll = Double.POSITIVE_INFINITY;
    for (int item = 0; item < problem.itemCount(); item++) {
      double least = Double.POSITIVE_INFINITY;
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        double duration = shortest(item, receivers.at(at));
        total += duration;
        least = Math.min(least, duration);
        if (duration > seconds) {
          String receiver = problem.diskId(receivers.at(at));
          offer(
              duration, "copying " + problem.itemId(item) + " to " + receiver + " takes that long");
        }
      }
      if (receivers.count(item) > 1 && receivers.count(item) * least > seconds) {
        int steps = DoublingBound.of(problem).rounds(item);
        offer(
            steps * least, problem.itemId(item) + " needs " + steps + " copies one after another");
      }
      shortestOfAll = Math.min(shortestOfAll, least);
    }
    offer(rounds.rounds() * shortestOfAll, rounds.reason());
    if (problem.limits().maxParallel().isPresent()) {
      int most = problem.limits().maxParallel().getAsInt();
      offer(total / most, "the copies take that long with --max-parallel " + most);
    }
  }

  private void offer(double value, String why) {
    if (value > seconds) {
      seconds = value;
      reason = why;
    }
  }
}
