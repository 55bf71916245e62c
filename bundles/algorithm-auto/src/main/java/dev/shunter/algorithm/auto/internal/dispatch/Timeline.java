package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.DeferredDeletes;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.draft.Ports;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.api.Context;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A start for each copy of a draft whose senders are settled, and the deletes that go with it. */
final class Timeline {
  /** Justification goes on while a pass gains at least this share of the time. */
  private static final double LEAST_GAIN = 1e-4;

  final Draft draft;
  final DeferredDeletes deletes;
  double[] starts;
  double seconds;

  private final Problem problem;
  private final Ports ports;
  private final double[] durations;
  private double[] lastEnd;
  private @Nullable Precedences precedences;

  /** Says how much each copy should be preferred, in seconds. */
  interface Ranking {
    double[] of(Draft draft, Precedences precedences, double[] durations);
  }

  /** Dispatches drafts in one way. */
  static final class Maker {
    private final Problem problem;
    private final Ports ports;
    private final Ranking ranking;
    private final double[] bias;
    private final Context context;

    /** {@code bias} is added to each port's seconds of work. */
    Maker(Problem problem, Ports ports, Ranking ranking, double[] bias, Context context) {
      this.problem = problem;
      this.ports = ports;
      this.ranking = ranking;
      this.bias = bias;
      this.context = context;
    }

    /** Each copy waits for the deletes that made its room in the draft, which always works. */
    Timeline byDraft(Draft draft, DeferredDeletes deletes) {
      double[] durations = draft.durations(problem);
      double[] starts = dispatch(draft, deletes, durations, Dispatcher.Gate.OPEN);
      return new Timeline(problem, ports, draft, deletes, durations, starts);
    }

    /** Each copy takes whatever room there is, which may end in a deadlock and so in nothing. */
    Optional<Timeline> byRoom(Draft draft) {
      FreeSpaceGate room = new FreeSpaceGate(problem, draft);
      DeferredDeletes none =
          new DeferredDeletes(problem, draft.with(draft.from, draft.round, new Draft.Releases()));
      double[] durations = draft.durations(problem);
      double[] starts = dispatch(draft, none, durations, room);
      return room.outcome()
          .map(
              order ->
                  new Timeline(
                      problem,
                      ports,
                      order,
                      new DeferredDeletes(problem, order),
                      durations,
                      starts));
    }

    private double[] dispatch(
        Draft draft, DeferredDeletes deletes, double[] durations, Dispatcher.Gate gate) {
      Precedences precedences = new Precedences(problem, draft, deletes);
      double[] rank = ranking.of(draft, precedences, durations);
      return new Dispatcher(ports, draft, precedences, durations, rank, bias, clock(problem, draft))
          .run(gate, context);
    }
  }

  private Timeline(
      Problem problem,
      Ports ports,
      Draft draft,
      DeferredDeletes deletes,
      double[] durations,
      double[] starts) {
    this.problem = problem;
    this.ports = ports;
    this.draft = draft;
    this.deletes = deletes;
    this.starts = starts;
    this.durations = durations;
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

  Precedences precedences() {
    if (precedences == null) {
      precedences = new Precedences(problem, draft, deletes);
    }
    return precedences;
  }

  /** Shortens the timeline for as long as double justification helps. */
  void justify(Effort effort) {
    DoubleJustification justification =
        new DoubleJustification(ports, draft, precedences(), durations, clock(problem, draft));
    for (double gain = 1; gain > LEAST_GAIN && effort.spend(justification.work); ) {
      justification.work = 0;
      double[] justified = justification.justify(starts);
      double[] ends = lastEnds(justified);
      double length = Arrays.stream(ends).max().orElse(0);
      gain = 1 - length / seconds;
      if (gain > 0) {
        starts = justified;
        lastEnd = ends;
        seconds = length;
      }
    }
  }

  private static Dispatcher.Clock clock(Problem problem, Draft draft) {
    return (copy, start) -> problem.end(start, draft.item[copy], draft.from[copy], draft.to[copy]);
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
