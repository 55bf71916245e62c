package dev.shunter.retarget.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.calls.Watch;
import dev.shunter.model.Amounts;
import dev.shunter.model.LowerBound;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Target;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a search as far as the planner can follow. If its last step has no plan within the budgets,
 * bisection finds an earlier step that has. If even the first has none, the search runs again with
 * a smaller budget, which spreads the copies further.
 */
final class Selection {
  /** A target with its plan, and any budget that it has used up, such as a flag. */
  record Choice(Target target, Plan plan, Optional<String> budget) {}

  private final Cluster cluster;
  private final Rehearsal rehearsal;
  private final int maxRounds;
  private final double maxMoved;
  private final Watch watch;
  private ShunterException refusal = new ShunterException("no target was tried");
  private int fewestRounds = Integer.MAX_VALUE;

  Selection(Cluster cluster, Rehearsal rehearsal, RetargetRequest request, Watch watch) {
    this.cluster = cluster;
    this.rehearsal = rehearsal;
    maxRounds = request.maxRounds().orElse(Traffic.UNLIMITED);
    maxMoved = (double) request.maxMoved().orElse(Long.MAX_VALUE);
    this.watch = watch;
  }

  /** Runs a search, which takes a budget of rounds, and returns the best target that has a plan. */
  Choice choose(IntFunction<Changes> search) {
    IntStream budgets =
        maxRounds == Traffic.UNLIMITED
            ? IntStream.of(maxRounds)
            : IntStream.of(maxRounds, Math.max(0, maxRounds - 1), maxRounds / 2, 0).distinct();
    for (int budget : budgets.toArray()) {
      watch.progress("choosing a target", Double.NaN);
      Changes changes = search.apply(budget);
      watch.progress("planning the target", Double.NaN);
      Choice choice = furthest(changes);
      if (choice != null) {
        return choice;
      }
    }
    throw refusal;
  }

  private @Nullable Choice furthest(Changes changes) {
    Choice best = attempt(changes, changes.lastStep());
    if (best != null || changes.lastStep() == 0) {
      return best;
    }
    best = attempt(changes, 0);
    int reached = 0;
    int missed = changes.lastStep();
    while (best != null && missed - reached > 1) {
      int step = (reached + missed) >>> 1;
      Choice choice = attempt(changes, step);
      if (choice == null) {
        missed = step;
      } else {
        reached = step;
        best = choice;
      }
    }
    if (best != null && refusal instanceof NoPlanException) {
      watch.warn(
          "the disks are too full to reach a better target; --headroom leaves them room to trade");
      return new Choice(best.target(), best.plan(), Optional.of("the room to trade copies"));
    }
    return best;
  }

  private @Nullable Choice attempt(Changes changes, int step) {
    Target target = new Target(cluster, changes, step);
    try {
      Plan plan = rehearsal.plan(target.layout());
      int rounds = plan.schedule().rounds();
      if (plan.copiedSize() > maxMoved) {
        refusal = tooLarge(plan.copiedSize());
      } else if (rounds <= maxRounds) {
        return new Choice(target, plan, usedUp(plan));
      } else if (rounds < fewestRounds) {
        fewestRounds = rounds;
        refusal = tooLong(rounds, plan.lowerBound());
      }
    } catch (NoPlanException e) {
      if (fewestRounds == Integer.MAX_VALUE) {
        refusal = new NoPlanException("the target that fits has no plan: " + e.getMessage(), false);
      }
    }
    return null;
  }

  private Optional<String> usedUp(Plan plan) {
    if (watch.outOfTime()) {
      return Optional.of("--time-limit");
    }
    double largest =
        (double) IntStream.range(0, cluster.itemCount()).mapToLong(cluster::size).max().orElse(0);
    if (plan.copiedSize() + largest > maxMoved) {
      return Optional.of("--max-moved");
    }
    return plan.schedule().rounds() + 1L >= maxRounds
        ? Optional.of("--max-rounds")
        : Optional.empty();
  }

  private ShunterException tooLarge(double size) {
    return new ShunterException(
        "found no target within --max-moved %s: the copies that must be made take %s; allow that much"
            .formatted(Amounts.show(maxMoved), Amounts.show(size)));
  }

  private ShunterException tooLong(int rounds, LowerBound bound) {
    return new ShunterException(
        "found no target within --max-rounds %s: the copies that must be made take %s (%s); allow more rounds or more --streams"
            .formatted(maxRounds, Display.count(rounds, "round", "rounds"), bound.reason()));
  }
}
