package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.algorithm.auto.internal.effort.ParallelAttempts;
import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.algorithm.auto.internal.squeeze.RoundEliminator;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.timeline.DeferredDeletes;
import dev.shunter.timeline.Ports;
import dev.shunter.timeline.RoundPlan.Releases;
import dev.shunter.timeline.Simulator;
import dev.shunter.timeline.Simulator.Gate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Looks for the shortest timeline for a draft whose copies differ in duration. It balances the
 * senders and dispatches once. Unless that is close to the bound, as many parallel attempts as its
 * size allows repeat this with other rankings, justify each result, and favour the ports that ended
 * last.
 *
 * <p>Only senders, order and deletes change: the schedule has the draft's copies, and never takes
 * longer than the draft would round by round. It also has valid rounds, which may be more than the
 * draft's.
 *
 * <p>The first timeline costs a few passes over the copies and one dispatch, or two if the first
 * deadlocks. It is made even when time is up. Each attempt has a budget that grows with the square
 * of the copies, up to a cap.
 */
public final class TimelineSearch {
  private static final int ATTEMPTS = 8;

  /** A timeline within this factor of the bound ends the search. */
  private static final double CLOSE_ENOUGH = 1.0005;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final Draft draft;
  private final DeferredDeletes deletes;
  private final SenderBalancer balancer;
  private final double bound;

  /** Says how much each copy should be preferred, in seconds. */
  private interface Ranking {
    double[] of(Simulator simulator);
  }

  public TimelineSearch(Problem problem, Ports ports, PlanningContext context, Draft draft) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    this.draft = draft;
    deletes = new DeferredDeletes(problem, draft);
    balancer = new SenderBalancer(problem, ports, draft, deletes);
    bound = context.lowerBound().seconds().orElse(0);
  }

  /** Tells whether there is a rate and the rounds alone do not decide the time. */
  public static boolean applies(Problem problem, Draft draft) {
    if (problem.limits().rate().isEmpty()) {
      return false;
    }
    boolean sameRates =
        IntStream.range(0, problem.diskCount())
            .allMatch(disk -> problem.rate(disk) == problem.rate(0));
    double first = draft.duration(problem, 0);
    return !sameRates
        || IntStream.range(1, draft.copies())
            .anyMatch(copy -> draft.duration(problem, copy) != first);
  }

  public Schedule run(SplittableRandom random) {
    context.progress("laying out the timeline", Double.NaN);
    long copies = draft.copies();
    Thoroughness thoroughness = Thoroughness.of(copies);
    double[] noBias = new double[ports.count];
    double roundByRound = secondsRoundByRound();
    double horizon = bound > 0 ? bound : roundByRound;
    // Without justification a long chain starts too late, so only items that must double get one.
    double shortChain = horizon / thoroughness.count(16, 2);
    IntToDoubleFunction chain = item -> needsDoubling(item) ? horizon / 2 : shortChain;
    Draft balanced = balancer.run(thoroughness.count(3, 12), horizon, chain, noBias, random);
    Timeline first = layOut(balanced, byChains(2, random), noBias, true);
    Timeline best =
        new ParallelAttempts<>(
                context, first, Comparator.comparingDouble(t -> t.seconds), this::goodEnough)
            .run(
                "searching for a shorter timeline",
                thoroughness.count(0, ATTEMPTS),
                Math.min(100 * copies * copies, 15_000_000),
                random,
                (number, effort, own) -> attempt(number, first.seconds, effort, own));
    if (roundByRound <= best.seconds) {
      return deletes.schedule(draft, null);
    }
    return best.deletes.schedule(inRounds(best, random), best.starts);
  }

  private boolean needsDoubling(int item) {
    return problem.receivers().count(item) > 3 * problem.holders().count(item);
  }

  private boolean goodEnough(Timeline timeline) {
    return timeline.seconds <= bound * CLOSE_ENOUGH;
  }

  /** Lays out again and again, each time sparing and favouring the ports that ended last. */
  private Timeline attempt(int number, double horizon, Effort effort, SplittableRandom random) {
    // Copies of nearly equal length do best in the order of the rounds.
    boolean followRounds = number == 1;
    double[] bias = new double[ports.count];
    Timeline best = null;
    while (true) {
      double chain = horizon * random.nextDouble(0.1, 0.8);
      Draft senders = followRounds ? draft : balancer.run(6, horizon, item -> chain, bias, random);
      double weight = Math.scalb(random.nextDouble(1, 2), random.nextInt(-2, 5));
      Ranking ranking = followRounds ? byRounds(weight) : byChains(weight, random);
      Timeline timeline = layOut(senders, ranking, bias, number % 4 != 1);
      timeline.justify(effort);
      best = best == null || timeline.seconds < best.seconds ? timeline : best;
      if (goodEnough(best) || !effort.spend(300L * draft.copies())) {
        return best;
      }
      double[] lastEnds = timeline.simulator.lastEnds(timeline.starts);
      for (int port = 0; port < bias.length; port++) {
        double late = lastEnds[port] - (bound + best.seconds) / 2;
        bias[port] = 0.8 * bias[port] + 0.2 * Math.max(0, late);
      }
    }
  }

  /** Prefers the copies at the head of the longest chains, give or take a tenth. */
  private static Ranking byChains(double weight, SplittableRandom random) {
    return simulator ->
        Arrays.stream(simulator.tails())
            .map(tail -> weight * tail * random.nextDouble(0.9, 1.1))
            .toArray();
  }

  /** Prefers the copies of the draft's earliest rounds. */
  private Ranking byRounds(double weight) {
    double mean =
        IntStream.range(0, draft.copies())
            .mapToDouble(copy -> draft.duration(problem, copy))
            .average()
            .orElse(0);
    return simulator ->
        Arrays.stream(draft.round).mapToDouble(round -> -4 * weight * mean * round).toArray();
  }

  /**
   * With {@code byRoom}, each copy first tries to take whatever room there is, which may deadlock.
   * Otherwise it waits for the deletes that made its room in the draft, which always works.
   */
  private Timeline layOut(Draft senders, Ranking ranking, double[] bias, boolean byRoom) {
    if (byRoom && deletes.count() > 0 && draft.fitsWithoutDetours(problem)) {
      FreeSpaceGate room = new FreeSpaceGate(problem, senders);
      Draft withoutDeletes = senders.with(senders.from, senders.round, new Releases());
      Simulator free =
          new Simulator(problem, ports, senders, new DeferredDeletes(problem, withoutDeletes));
      double[] starts = free.dispatch(ranking.of(free), bias, room, context);
      Optional<Draft> order = room.outcome();
      if (order.isPresent()) {
        DeferredDeletes made = new DeferredDeletes(problem, order.get());
        return new Timeline(
            order.get(), made, new Simulator(problem, ports, order.get(), made), starts);
      }
    }
    Simulator simulator = new Simulator(problem, ports, senders, deletes);
    double[] starts = simulator.dispatch(ranking.of(simulator), bias, Gate.OPEN, context);
    return new Timeline(senders, deletes, simulator, starts);
  }

  /** A plan also has rounds, and the draft's no longer hold if senders or deletes have changed. */
  private Draft inRounds(Timeline timeline, SplittableRandom random) {
    if (timeline.deletes.equals(deletes) && Arrays.equals(timeline.draft.from, draft.from)) {
      return draft;
    }
    Draft rounds =
        timeline.draft.with(timeline.draft.from, timeline.simulator.dispatchInRounds(context));
    if (deletes.count() > 0 || !draft.fitsWithoutDetours(problem)) {
      return rounds;
    }
    Effort effort = new Effort(Math.min(5_000L * draft.copies(), 5_000_000), context, () -> true);
    int goal = context.lowerBound().rounds();
    return RoundEliminator.apply(problem, ports, rounds, goal, true, effort, random);
  }

  private double secondsRoundByRound() {
    double[] longest = new double[draft.rounds];
    for (int copy = 0; copy < draft.copies(); copy++) {
      longest[draft.round[copy]] =
          Math.max(longest[draft.round[copy]], draft.duration(problem, copy));
    }
    return Arrays.stream(longest).sum();
  }
}
