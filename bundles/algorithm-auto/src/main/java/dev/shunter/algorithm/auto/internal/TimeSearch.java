package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Looks for the shortest timeline for a draft whose copies differ in duration. */
final class TimeSearch {
  private static final int ATTEMPTS = 8;
  private static final int LARGE = 30_000;

  /** A timeline within this factor of the bound ends the search. */
  private static final double CLOSE_ENOUGH = 1.0005;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final Draft draft;
  private final Deletes deletes;
  private final SenderBalance balance;
  private final double bound;

  private static final class Timeline {
    final Draft draft;
    final Precedences precedences;
    final double[] starts;
    final double[] lastEnd;
    final double seconds;
    final long work;

    Timeline(Draft draft, Precedences precedences, double[] starts, double[] lastEnd, long work) {
      this.draft = draft;
      this.precedences = precedences;
      this.starts = starts;
      this.lastEnd = lastEnd;
      this.work = work;
      seconds = Arrays.stream(lastEnd).max().orElse(0);
    }
  }

  TimeSearch(Problem problem, Ports ports, PlanningContext context, Draft draft) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    this.draft = draft;
    deletes = new Deletes(problem, draft);
    balance = new SenderBalance(problem, ports, draft, deletes);
    bound = context.lowerBound().seconds().orElse(0);
  }

  /** Tells whether there is a rate and the rounds alone do not decide the time. */
  static boolean applies(Problem problem, Draft draft) {
    if (problem.limits().rate().isEmpty()) {
      return false;
    }
    boolean sameRates =
        IntStream.range(0, problem.diskCount())
            .allMatch(disk -> problem.rate(disk) == problem.rate(0));
    double[] durations = durations(problem, draft);
    return !sameRates || Arrays.stream(durations).anyMatch(duration -> duration != durations[0]);
  }

  Schedule run(SplittableRandom random) {
    context.progress("laying out the timeline", Double.NaN);
    long copies = draft.copies();
    double[] none = new double[ports.count];
    double horizon = bound > 0 ? bound : roundByRound();
    Draft balanced = balance.run(copies > LARGE ? 3 : 12, horizon, horizon / 2, none, random);
    Timeline first = dispatch(balanced, 2, false, none, random);
    Timeline best =
        new Attempts<>(context, first, Comparator.comparingDouble(t -> t.seconds), this::goodEnough)
            .run(
                "searching for a shorter timeline",
                copies > LARGE ? 0 : ATTEMPTS,
                Math.min(20_000 * copies, 25_000_000),
                random,
                (number, effort, own) -> attempt(number, first.seconds, effort, own));
    if (roundByRound() <= best.seconds) {
      return deletes.schedule(draft, null);
    }
    return deletes.schedule(inRounds(best, random), best.starts);
  }

  private boolean goodEnough(Timeline timeline) {
    return timeline.seconds <= bound * CLOSE_ENOUGH;
  }

  /** Dispatches again and again, each time sparing and favouring the ports that ended last. */
  private Timeline attempt(int number, double horizon, Effort effort, SplittableRandom random) {
    // Copies of nearly equal length do best in the order of the rounds.
    boolean followRounds = number == 1;
    double[] bias = new double[ports.count];
    Timeline best = null;
    while (true) {
      double chain = horizon * random.nextDouble(0.1, 0.8);
      Draft senders = followRounds ? draft : balance.run(6, horizon, chain, bias, random);
      double weight = Math.scalb(random.nextDouble(1, 2), random.nextInt(-2, 5));
      Timeline timeline = dispatch(senders, weight, followRounds, bias, random);
      best = best == null || timeline.seconds < best.seconds ? timeline : best;
      if (goodEnough(best) || !effort.spend(timeline.work + 100L * draft.copies())) {
        return best;
      }
      for (int port = 0; port < bias.length; port++) {
        double late = timeline.lastEnd[port] - (bound + best.seconds) / 2;
        bias[port] = 0.8 * bias[port] + 0.2 * Math.max(0, late);
      }
    }
  }

  private Timeline dispatch(
      Draft senders, double weight, boolean followRounds, double[] bias, SplittableRandom random) {
    Precedences precedences = new Precedences(problem, senders, deletes);
    double[] durations = durations(problem, senders);
    double[] rank = precedences.tails(durations);
    double typical = Arrays.stream(durations).average().orElse(0);
    for (int copy = 0; copy < rank.length; copy++) {
      double plain = followRounds ? -4 * typical * senders.round[copy] : rank[copy];
      rank[copy] = weight * plain * (followRounds ? 1 : random.nextDouble(0.9, 1.1));
    }
    Dispatcher dispatcher =
        new Dispatcher(
            ports,
            senders,
            precedences,
            durations,
            rank,
            bias,
            (copy, at) ->
                problem.end(at, senders.item[copy], senders.from[copy], senders.to[copy]));
    double[] starts = dispatcher.run(context);
    double[] lastEnd = new double[ports.count];
    for (int copy = 0; copy < starts.length; copy++) {
      int receiving = ports.receiving(senders.to[copy]);
      double end = starts[copy] + durations[copy];
      lastEnd[senders.from[copy]] = Math.max(lastEnd[senders.from[copy]], end);
      lastEnd[receiving] = Math.max(lastEnd[receiving], end);
    }
    return new Timeline(senders, precedences, starts, lastEnd, dispatcher.work);
  }

  /** A plan also has rounds, and the draft's no longer hold if senders have changed. */
  private Draft inRounds(Timeline timeline, SplittableRandom random) {
    if (Arrays.equals(timeline.draft.from, draft.from)) {
      return draft;
    }
    Draft rounds = Dispatcher.inRounds(ports, timeline.draft, timeline.precedences, context);
    if (deletes.count() > 0 || !draft.plain(problem)) {
      return rounds;
    }
    Effort effort = new Effort(Math.min(5_000L * draft.copies(), 5_000_000), context, () -> true);
    int goal = context.lowerBound().rounds();
    return Squeeze.apply(problem, ports, rounds, goal, true, effort, random);
  }

  private double roundByRound() {
    double[] longest = new double[draft.rounds];
    double[] durations = durations(problem, draft);
    for (int copy = 0; copy < durations.length; copy++) {
      longest[draft.round[copy]] = Math.max(longest[draft.round[copy]], durations[copy]);
    }
    return Arrays.stream(longest).sum();
  }

  private static double[] durations(Problem problem, Draft draft) {
    double[] durations = new double[draft.copies()];
    Arrays.setAll(
        durations, copy -> problem.duration(draft.item[copy], draft.from[copy], draft.to[copy]));
    return durations;
  }
}
