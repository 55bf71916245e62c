package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.Context;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A start for each copy of a draft whose senders are settled. */
final class Timeline {
  /** Shaking goes on while a pass gains at least this share of the time. */
  private static final double WORTHWHILE = 1e-4;

  final Draft draft;
  final Precedences precedences;
  double[] starts;
  double seconds;

  private final Problem problem;
  private final Ports ports;
  private final double[] durations;
  private double[] lastEnd;

  /** Says how much each copy should be preferred, in seconds. */
  interface Ranking {
    double[] of(Draft draft, Precedences precedences, double[] durations);
  }

  /** Dispatches the copies. {@code bias} is added to each port's seconds of work. */
  Timeline(
      Problem problem,
      Ports ports,
      Draft draft,
      Deletes deletes,
      Ranking ranking,
      double[] bias,
      Context context) {
    this.problem = problem;
    this.ports = ports;
    this.draft = draft;
    precedences = new Precedences(problem, draft, deletes);
    durations = draft.durations(problem);
    double[] rank = ranking.of(draft, precedences, durations);
    starts =
        new Dispatcher(ports, draft, precedences, durations, rank, bias, this::end).run(context);
    lastEnd = lastEnds(starts);
    seconds = Arrays.stream(lastEnd).max().orElse(0);
  }

  /** Prefers the copies at the head of the longest chains, give or take a tenth. */
  static Ranking byChains(double weight, SplittableRandom random) {
    return (draft, precedences, durations) ->
        Arrays.stream(precedences.tails(durations))
            .map(tail -> weight * tail * random.nextDouble(0.9, 1.1))
            .toArray();
  }

  /** Prefers the copies of the earliest rounds. */
  static Ranking byRounds(double weight) {
    return (draft, precedences, durations) -> {
      double perRound = 4 * weight * Arrays.stream(durations).average().orElse(0);
      return Arrays.stream(draft.round).mapToDouble(round -> -perRound * round).toArray();
    };
  }

  /** Returns when a port's last copy ends. */
  double lastEnd(int port) {
    return lastEnd[port];
  }

  /** Shortens the timeline for as long as shaking helps. */
  void shake(Effort effort) {
    Shaker shaker = new Shaker(ports, draft, precedences, durations, this::end);
    for (double gain = 1; gain > WORTHWHILE && effort.spend(shaker.work); ) {
      shaker.work = 0;
      double[] shaken = shaker.shake(starts);
      double[] ends = lastEnds(shaken);
      double length = Arrays.stream(ends).max().orElse(0);
      gain = 1 - length / seconds;
      if (gain > 0) {
        starts = shaken;
        lastEnd = ends;
        seconds = length;
      }
    }
  }

  private double end(int copy, double start) {
    return problem.end(start, draft.item[copy], draft.from[copy], draft.to[copy]);
  }

  private double[] lastEnds(double[] times) {
    double[] ends = new double[ports.count];
    for (int copy = 0; copy < times.length; copy++) {
      int receiving = ports.receiving(draft.to[copy]);
      double end = times[copy] + durations[copy];
      ends[draft.from[copy]] = Math.max(ends[draft.from[copy]], end);
      ends[receiving] = Math.max(ends[receiving], end);
    }
    return ends;
  }
}
