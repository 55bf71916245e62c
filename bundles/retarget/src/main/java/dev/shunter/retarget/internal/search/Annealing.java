package dev.shunter.retarget.internal.search;

import dev.shunter.calls.Watch;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Improves a draft for all goals at once. Each goal's weight starts so low that only its best moves
 * pay for the copying, and rises to 1 while the search cools. So the worst faults are mended first,
 * by moves that serve several goals, and little moves in vain.
 *
 * <p>Goals that conflict end in a compromise, which a last stage settles in their order. If a
 * budget runs out, or the compromise has cost an earlier goal, the search starts again and takes
 * the goals one after another. The draft never ends worse than it began.
 */
final class Annealing {
  /** The first and the last temperature, in the unit of prices. */
  private static final double HOT = 0.02;

  private static final double COLD = 0.002;
  private static final int STAGES = 20;

  /** Each weight rises at least this many times, since a sample may miss a goal's faults. */
  private static final double LEAST_STEEP = 4;

  /** How often the search goes back, and to which stage, while some goal could still gain. */
  private static final int REHEATS = 2;

  private static final int REHEATED = 14;

  /** After going back, each goal weighs this many times the next. */
  private static final double TILT = 2;

  /** A cluster of fewer copies goes back more often, since it has few ways to be even. */
  private static final int SMALL = 20_000;

  /** A sweep that gains less than this share of the price so far is idle. */
  private static final double IDLE = 1e-3;

  /** The copies that idle sweeps may visit again, and the most times over. */
  private static final int PATIENCE = 40_000;

  private static final int MOST_PATIENCE = 20;

  /** The share of a time limit within which the weights must have risen. */
  private static final double HURRY = 0.75;

  private final Draft draft;
  private final Rules rules;
  private final Costs costs;
  private final Sweeps sweeps;
  private final Watch watch;
  private final int[] start;
  private final double startPrice;

  Annealing(Draft draft, Rules rules, Costs costs, SplittableRandom random, Watch watch) {
    this.draft = draft;
    this.rules = rules;
    this.costs = costs;
    this.watch = watch;
    sweeps = new Sweeps(draft, rules, costs, random, watch);
    start = draft.snapshot();
    startPrice = draft.transfers.price();
  }

  void run() {
    double[] steepest = sweeps.steepest();
    // Without a fault in the sample there may be none, and then heat would only waste time.
    if (Arrays.stream(steepest).allMatch(gain -> gain <= Costs.NOISE) && startPrice == 0) {
      if (settle()) {
        return;
      }
    } else {
      // Forced copies were placed at full weight, and cost the same wherever they go.
      ramp(steepest, goal -> true, draft.forcedOnly() ? REHEATED : 1);
    }
    boolean content = settle();
    int reheats = REHEATS + Math.min(2 * REHEATS, SMALL / Math.max(1, sweeps.copies()));
    for (int left = draft.forcedOnly() ? 0 : reheats;
        left > 0 && !content && !rules.budgetBinds();
        left--) {
      content = reheat(steepest);
    }
    costs.strict(true);
    content = content || settle();
    if (!watch.outOfTime()
        && (gain() == Double.NEGATIVE_INFINITY || (!content && rules.budgetBinds()))) {
      restart();
      Arrays.setAll(costs.weights, goal -> weight(steepest[goal], 0) / 2);
      for (int turn = 0; turn < steepest.length; turn++) {
        int rising = turn;
        ramp(steepest, goal -> goal == rising, steepest[turn] > Costs.NOISE ? 1 : STAGES);
        settle();
      }
    }
    costs.strict(!watch.outOfTime());
    if (gain() < -Costs.NOISE) {
      restart();
    }
  }

  /** Lets the goals yield to each other once more, and keeps the outcome if it is better. */
  private boolean reheat(double[] steepest) {
    int[] disks = draft.snapshot();
    double[] committed = costs.committed().clone();
    double gain = gain();
    ramp(steepest, goal -> true, REHEATED);
    // Strict order would mend an earlier goal's last faults at any cost to the later ones.
    Arrays.setAll(costs.weights, goal -> Math.pow(TILT, steepest.length - 1 - goal));
    boolean content = settle();
    Arrays.fill(costs.weights, 1);
    if (gain() > gain || content) {
      return content;
    }
    draft.restore(disks);
    Arrays.setAll(costs.committed(), goal -> committed[goal]);
    return false;
  }

  private void restart() {
    draft.restore(start);
    Arrays.fill(costs.committed(), 0);
  }

  private double gain() {
    return -costs.value(costs.committed(), draft.transfers.price() - startPrice);
  }

  private static double weight(double steepest, double done) {
    return Math.pow(Math.max(LEAST_STEEP, steepest), done - 1);
  }

  private void ramp(double[] steepest, IntPredicate rising, int first) {
    double allowed =
        watch.timeLeft().map(left -> HURRY * left.toNanos()).orElse(Double.POSITIVE_INFINITY);
    Duration begun = watch.elapsed();
    for (int stage = first; stage <= STAGES; stage++) {
      double late = watch.elapsed().minus(begun).toNanos() / Math.max(1, allowed);
      stage = (int) Math.min(STAGES, Math.max(stage, STAGES * late));
      double done = (double) stage / STAGES;
      for (int goal = 0; goal < steepest.length; goal++) {
        costs.weights[goal] =
            rising.test(goal) ? weight(steepest[goal], done) : costs.weights[goal];
      }
      watch.progress("choosing a target", done);
      double temperature = HOT * Math.pow(COLD / HOT, done);
      sweeps.visitLargest(temperature);
      boolean busy = true;
      for (int left = sweeps.perRound(); left > 0 && busy; left--) {
        busy = sweeps.sweep(temperature);
      }
    }
  }

  /** Sweeps cold until it gains no more. Tells whether no goal would have any copy elsewhere. */
  private boolean settle() {
    int round = sweeps.perRound();
    int patience = round + Math.min(MOST_PATIENCE, PATIENCE / Math.max(1, sweeps.copies()));
    int idle = 0;
    int content = 0;
    for (int left = STAGES * round + patience;
        left > 0 && idle < patience && content < round && !watch.outOfTime();
        left--) {
      double[] before = costs.committed().clone();
      double price = draft.transfers.price();
      sweeps.sweep(0);
      Arrays.setAll(before, goal -> costs.committed()[goal] - before[goal]);
      boolean gained =
          -costs.value(before, 0) > 1
              || -costs.value(before, draft.transfers.price() - price)
                  > IDLE * price / round + Costs.NOISE;
      idle = gained ? 0 : idle + 1;
      content = sweeps.restless() || gained ? 0 : content + 1;
    }
    return content >= round;
  }
}
