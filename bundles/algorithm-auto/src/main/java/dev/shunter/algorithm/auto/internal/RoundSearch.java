package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import java.util.SplittableRandom;

/** Looks for the draft with the fewest rounds, and stops when one meets the bound. */
final class RoundSearch {
  private static final int ATTEMPTS = 8;

  /** Above this many copies, one build and its squeeze get all the work. */
  static final int LARGE = 30_000;

  /** What looking at a copy costs in a build, in the squeeze's steps. */
  private static final int BUILD_COST = 40;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final SplittableRandom random;

  private final long copies;

  RoundSearch(Problem problem, Ports ports, PlanningContext context, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    this.random = random;

    copies = problem.receivers().total();
  }

  Draft build() {
    Site site = new Site(problem, ports, Taste.USUAL, random.split());
    return new RoundBuilder(site).build(context, true);
  }

  /** Squeezes briefly, which settles most problems. A large one is left alone if time decides. */
  Draft squeeze(Draft draft, boolean timed) {
    if (context.outOfTime() || (timed && copies > LARGE)) {
      return draft;
    }
    context.progress("squeezing out rounds", Double.NaN);
    int goal = context.lowerBound().rounds();
    long allowance = copies > LARGE ? 0 : Math.min(10_000 * copies, 20_000_000);
    long budget = allowance + 25 * copies * Math.min(8, draft.rounds - goal);
    Effort effort = new Effort(budget, context, () -> true);
    return Squeeze.apply(problem, ports, draft, goal, false, effort, random.split());
  }

  /** Asks for a better bound and, if the draft is still above it, tries afresh in other ways. */
  Draft improve(Draft known) {
    boolean plain = known.plain(problem);
    if (context.outOfTime() || (plain && copies > LARGE)) {
      return known;
    }
    int goal = (plain ? context.tighten(known.rounds) : context.lowerBound()).rounds();
    long budget = Math.min(3_000 * copies * copies, 80_000_000);
    return new Attempts<>(
            context, known, Draft.BEST_FIRST, draft -> draft.plain(problem) && draft.rounds <= goal)
        .run(
            "searching for fewer rounds",
            copies > LARGE ? 2 : ATTEMPTS,
            budget,
            random,
            (number, effort, own) -> attempt(goal, effort, own));
  }

  /** Builds until a draft needs no detour, and squeezes that. */
  private Draft attempt(int goal, Effort effort, SplittableRandom own) {
    Draft best = null;
    RoundBuilder builder;
    do {
      builder = new RoundBuilder(new Site(problem, ports, Taste.draw(own), own));
      Draft draft = builder.build(context, false);
      best = best == null || Draft.BEST_FIRST.compare(draft, best) < 0 ? draft : best;
    } while (!best.plain(problem) && effort.spend(BUILD_COST * builder.work()));
    return Squeeze.apply(problem, ports, best, goal, false, effort, own);
  }
}
