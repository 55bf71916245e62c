package dev.shunter.algorithm.auto.internal;

import dev.shunter.algorithm.auto.internal.build.PriorityWeights;
import dev.shunter.algorithm.auto.internal.build.RoundBuilder;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.algorithm.auto.internal.effort.ParallelAttempts;
import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.algorithm.auto.internal.squeeze.RoundEliminator;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.SplittableRandom;

/** Looks for the draft with the fewest rounds, and stops when one meets the bound. */
final class RoundSearch {
  private static final int ATTEMPTS = 8;

  /** What looking at a copy costs in a build, in the squeeze's steps. */
  private static final int BUILD_COST = 40;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final SplittableRandom random;

  private final long copies;
  private final Thoroughness thoroughness;

  RoundSearch(Problem problem, Ports ports, PlanningContext context, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    this.random = random;

    copies = problem.receivers().total();
    thoroughness = Thoroughness.of(copies);
  }

  Draft build() {
    return new RoundBuilder(problem, ports, PriorityWeights.DEFAULT, random.split())
        .build(context, true);
  }

  /** Squeezes briefly, which settles most problems. The largest are left alone if time decides. */
  Draft squeeze(Draft draft, boolean timed) {
    int goal = context.lowerBound().rounds();
    long linear = 25 * copies * Math.min(8, draft.rounds - goal);
    long allowance = Math.min(10_000 * copies, 20_000_000);
    long budget = thoroughness.work(timed ? 0 : linear, linear + allowance);
    if (context.outOfTime() || budget <= 0) {
      return draft;
    }
    context.progress("squeezing out rounds", Double.NaN);
    Effort effort = new Effort(budget, context, () -> true);
    return RoundEliminator.apply(problem, ports, draft, goal, false, effort, random.split());
  }

  /** Asks for a better bound and, if the draft is still above it, tries afresh in other ways. */
  Draft improve(Draft known) {
    boolean fitsWithoutDetours = known.fitsWithoutDetours(problem);
    int attempts = thoroughness.count(fitsWithoutDetours ? 0 : 2, ATTEMPTS);
    if (context.outOfTime() || attempts == 0) {
      return known;
    }
    int goal = (fitsWithoutDetours ? context.tighten(known.rounds) : context.lowerBound()).rounds();
    long budget = Math.min(3_000 * copies * copies, 80_000_000);
    return new ParallelAttempts<>(
            context,
            known,
            Draft.BEST_FIRST,
            draft -> draft.fitsWithoutDetours(problem) && draft.rounds <= goal)
        .run(
            "searching for fewer rounds",
            attempts,
            budget,
            random,
            (number, effort, own) -> attempt(goal, effort, own));
  }

  /** Builds until a draft needs no detour, and squeezes that. */
  private Draft attempt(int goal, Effort effort, SplittableRandom own) {
    Draft best = null;
    RoundBuilder builder;
    do {
      builder = new RoundBuilder(problem, ports, PriorityWeights.random(own), own);
      Draft draft = builder.build(context, false);
      best = best == null || Draft.BEST_FIRST.compare(draft, best) < 0 ? draft : best;
    } while (!best.fitsWithoutDetours(problem) && effort.spend(BUILD_COST * builder.work()));
    return RoundEliminator.apply(problem, ports, best, goal, false, effort, own);
  }
}
