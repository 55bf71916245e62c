package dev.shunter.algorithm.matching.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.Rounds;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The loop that the matching heuristics share: match disks, copy, and start again. */
final class MatchingRounds {
  /** The weight of one unit of cost, which is one doubling. */
  static final int UNIT = 1_000_000;

  private MatchingRounds() {}

  /** Runs the round that {@code matching} picks from what is left, until nothing is. */
  static Schedule schedule(
      Problem problem, Context context, Function<Backlog, List<Copy>> matching) {
    Backlog backlog = new Backlog(problem);
    List<List<Copy>> rounds = new ArrayList<>();
    while (backlog.copiesLeft() > 0) {
      context.progress("matching", 1 - (double) backlog.copiesLeft() / problem.receivers().total());
      List<Copy> round = matching.apply(backlog);
      round.forEach(backlog::make);
      rounds.add(round);
    }
    return Rounds.schedule(problem, rounds);
  }

  /**
   * Returns the weights for one round. The paper's costs are zero or negative for most items, which
   * a heaviest matching would never send, so they are shifted until the least is one unit.
   */
  static ToIntFunction<Copy> weights(Backlog backlog) {
    double shift = 1 - backlog.leastCost();
    return copy -> (int) Math.round(UNIT * (backlog.cost(copy.item()) + shift));
  }
}
