package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.PlanningContext;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Looks for the draft with the fewest rounds, and stops when one meets the bound. */
final class RoundSearch {
  private static final int ATTEMPTS = 8;

  /** Above this many copies, one build and its squeeze get all the work. */
  private static final int LARGE = 30_000;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final SplittableRandom random;
  private final boolean spaceLimited;
  private final long copies;

  RoundSearch(Problem problem, Ports ports, PlanningContext context, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    this.random = random;
    spaceLimited = problem.limitsInForce().contains(Limit.CAPACITY);
    copies = problem.receivers().total();
  }

  /** Builds once and squeezes briefly, which settles most problems. */
  Draft first() {
    Site site = new Site(problem, ports, Taste.USUAL, new double[ports.count], random.split());
    Draft draft = new RoundBuilder(site).build(context, true);
    if (spaceLimited || context.outOfTime()) {
      return draft;
    }
    context.progress("squeezing out rounds", Double.NaN);
    long budget = Math.min(20_000 * copies, 10_000_000) + 150 * copies;
    Effort effort = new Effort(budget, context, () -> true);
    int goal = context.lowerBound().rounds();
    return Squeeze.apply(problem, ports, draft, goal, false, effort, random.split());
  }

  /** Asks for a better bound and, if the draft is still above it, tries afresh in other ways. */
  Draft improve(Draft known) {
    boolean plain = known.plain(problem);
    if (context.outOfTime() || (plain && copies > LARGE)) {
      return known;
    }
    int goal = (plain ? context.tighten(known.rounds) : context.lowerBound()).rounds();
    long budget = Math.min(200_000 * copies, spaceLimited ? 20_000_000 : 80_000_000);
    return new Attempts<>(
            context, known, Draft.BEST_FIRST, draft -> draft.plain(problem) && draft.rounds <= goal)
        .run(
            "searching for fewer rounds",
            copies > LARGE ? 2 : ATTEMPTS,
            budget,
            random,
            (number, effort, own) ->
                spaceLimited ? rebuild(goal, effort, own) : buildAndSqueeze(goal, effort, own));
  }

  private Draft buildAndSqueeze(int goal, Effort effort, SplittableRandom own) {
    Site site = new Site(problem, ports, Taste.draw(own), new double[ports.count], own);
    Draft draft = new RoundBuilder(site).build(context, false);
    return Squeeze.apply(problem, ports, draft, goal, false, effort, own);
  }

  /** Builds again and again, each time making the ports that finished late more urgent. */
  private Draft rebuild(int goal, Effort effort, SplittableRandom own) {
    double[] bias = new double[ports.count];
    Draft best = null;
    while (true) {
      RoundBuilder builder = new RoundBuilder(new Site(problem, ports, Taste.draw(own), bias, own));
      Draft draft = builder.build(context, false);
      best = best == null || Draft.BEST_FIRST.compare(draft, best) < 0 ? draft : best;
      if ((best.plain(problem) && best.rounds <= goal) || !effort.spend(builder.work())) {
        return best;
      }
      Arrays.setAll(bias, port -> 0.9 * bias[port]);
      for (int copy = 0; copy < draft.copies(); copy++) {
        if (draft.round[copy] >= best.rounds - 1) {
          bias[draft.from[copy]] += 0.15;
          bias[ports.receiving(draft.to[copy])] += 0.3;
        }
      }
    }
  }
}
