package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.correspondence.internal.Loads.Estimate;
import dev.shunter.model.Migration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * Aims at the fewest rounds, or with a rate the least time, rather than the fewest copies.
 *
 * <p>It starts from the placement with the least to copy, and lowers the level of its busiest disk,
 * sending and receiving together, as far as that can shorten the plan. The levels are estimates, so
 * on small problems it also puts forward the other matchings, for the planner to try.
 */
@Component
@ShunterCorrespondence(
    name = "balanced",
    description = "Fewest rounds: evens out what each disk must send and receive")
public final class Balanced implements Correspondence {
  /** Up to this many copies in the target, scheduling a few placements is quick. */
  private static final int SMALL = 50_000;

  /** How much more it is worth to keep a copy of an item whose doubling may decide the rounds. */
  private static final int URGENCY = 8;

  @Override
  public int[] place(Migration migration, Context context) {
    return candidates(migration, context).get(0);
  }

  @Override
  public List<int[]> candidates(Migration migration, Context context) {
    Fit fit = new Fit(migration);
    Loads loads = new Loads(fit);
    Options options = new Options(loads);
    Matching byWork = new Matching(fit, loads.work, context);
    int[] cheapest = byWork.leastSum();
    Estimate estimate = options.add(cheapest);
    if (estimate.peak() > estimate.floor()) {
      context.progress("balancing the disks", Double.NaN);
      new Leveller(fit, loads, byWork.offers, cheapest, context)
          .improve(estimate)
          .ifPresent(options::add);
    }
    favouringSlowSpreaders(fit, loads, options.lowestLevel())
        .ifPresent(weights -> options.add(new Matching(fit, weights, context).leastSum()));
    boolean small = migration.groups().total() <= SMALL;
    if (small) {
      Matching byCount =
          loads.timed() ? new Matching(fit, Overlaps.unitWeights(fit), context) : byWork;
      int[] fewest = loads.timed() ? byCount.leastSum() : cheapest;
      options.add(fewest);
      options.add(byCount.leastMax(fewest));
    }
    return options.bestFirst().limit(small ? Long.MAX_VALUE : 1).map(fit::placement).toList();
  }

  /**
   * Returns weights that make holders keep the items whose doubling could take as long as the whole
   * plan, if there are any.
   */
  private static Optional<long[]> favouringSlowSpreaders(Fit fit, Loads loads, long level) {
    long[] weights = loads.work.clone();
    for (int item = 0; item < weights.length; item++) {
      if (fit.wanted[item] > 1 && loads.spreading(item, fit.wanted[item]) >= level) {
        weights[item] *= URGENCY;
      }
    }
    return Arrays.equals(weights, loads.work) ? Optional.empty() : Optional.of(weights);
  }

  /** Distinct placements with their estimates. */
  private static final class Options {
    private final Loads loads;
    private final Map<int[], Estimate> estimates = new TreeMap<>(Arrays::compare);

    Options(Loads loads) {
      this.loads = loads;
    }

    Estimate add(int[] diskOfGroup) {
      return estimates.computeIfAbsent(diskOfGroup, loads::estimate);
    }

    long lowestLevel() {
      return estimates.values().stream().mapToLong(Estimate::level).min().orElseThrow();
    }

    Stream<int[]> bestFirst() {
      Comparator<Estimate> order =
          Comparator.comparingLong(Estimate::level)
              .thenComparingLong(Estimate::work)
              .thenComparingLong(Estimate::peak);
      return estimates.entrySet().stream()
          .sorted(Map.Entry.comparingByValue(order))
          .map(Map.Entry::getKey);
    }
  }
}
