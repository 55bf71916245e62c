package dev.shunter.algorithm.auto.internal.barrier;

import dev.shunter.algorithm.auto.internal.barrier.RoundPacker.Style;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.algorithm.auto.internal.effort.ParallelAttempts;
import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import dev.shunter.timeline.Simulator;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for the rounds that take the least time if each waits for the one before.
 *
 * <p>The result is never slower than the draft, or than packing the largest copies first, each into
 * the first round with free streams and room. Further packings, as many as the size allows, bring
 * forward the copies that lengthened a round. One packing takes about linear time.
 */
public final class BarrierSearch {
  private static final int ATTEMPTS = 8;
  private static final int TRIES = 32;

  /** Rounds within this factor of the bound end the search. */
  private static final double CLOSE_ENOUGH = 1.0001;

  private final Problem problem;
  private final Ports ports;
  private final PlanningContext context;
  private final double bound;
  private final Packing known;

  /** How long a copy of each item lasts in the draft. */
  private final double[] durations;

  private record Packing(Draft draft, double seconds) {}

  public BarrierSearch(Problem problem, Ports ports, PlanningContext context, Draft draft) {
    this.problem = problem;
    this.ports = ports;
    this.context = context;
    bound = context.lowerBound().seconds().orElse(0);
    known = timed(draft);
    durations = new double[problem.itemCount()];
    for (int copy = 0; copy < draft.copies(); copy++) {
      durations[draft.item[copy]] =
          Math.max(durations[draft.item[copy]], draft.duration(problem, copy));
    }
  }

  public Draft run(SplittableRandom random) {
    context.progress("packing rounds by size", Double.NaN);
    double[] sizes = IntStream.range(0, durations.length).mapToDouble(problem::size).toArray();
    Packing plain =
        better(known, new RoundPacker(problem, ports, new Style(1, 1)).pack(sizes, context));
    Packing first =
        better(
            plain, new RoundPacker(problem, ports, new Style(TRIES, 0.7)).pack(durations, context));
    long copies = known.draft().copies();
    return new ParallelAttempts<>(
            context, first, Comparator.comparingDouble(Packing::seconds), this::goodEnough)
        .run(
            "searching for quicker rounds",
            Thoroughness.of(copies).count(0, ATTEMPTS),
            Math.min(2_000 * copies * copies, 15_000_000),
            random,
            (number, effort, own) -> attempt(first, effort, own))
        .draft();
  }

  private boolean goodEnough(Packing packing) {
    return packing.seconds() <= bound * CLOSE_ENOUGH;
  }

  private Packing attempt(Packing start, Effort effort, SplittableRandom random) {
    Packing best = start;
    double[] weights = durations.clone();
    Style style = new Style(TRIES, random.nextDouble(0.5, 0.95));
    double step = random.nextDouble(0.01, 0.1);
    RoundPacker packer;
    do {
      packer = new RoundPacker(problem, ports, style);
      Optional<Draft> packed = packer.pack(weights, context);
      best = better(best, packed);
      promote(packed.orElse(best.draft()), weights, step, random);
    } while (!goodEnough(best) && effort.spend(packer.work + 100L * start.draft().copies()));
    return best;
  }

  /** Raises the weights of the copies that are nearly the longest in their rounds. */
  private void promote(Draft draft, double[] weights, double step, SplittableRandom random) {
    double[] longest = new double[draft.rounds];
    for (int copy = 0; copy < draft.copies(); copy++) {
      longest[draft.round[copy]] =
          Math.max(longest[draft.round[copy]], durations[draft.item[copy]]);
    }
    for (int copy = 0; copy < draft.copies(); copy++) {
      int item = draft.item[copy];
      if (draft.round[copy] > 0 && durations[item] >= (1 - step) * longest[draft.round[copy]]) {
        weights[item] *= 1 + 2 * step * random.nextDouble();
      }
    }
  }

  private Packing better(Packing one, Optional<Draft> other) {
    return other.map(this::timed).filter(packing -> packing.seconds() < one.seconds()).orElse(one);
  }

  private Packing timed(Draft draft) {
    return new Packing(draft, Simulator.roundByRound(problem, draft).seconds());
  }
}
