package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.correspondence.internal.Loads.Estimate;
import dev.shunter.model.Migration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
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
    long[] weights = favouringSlowSpreaders(fit, loads);
    Matching matching = new Matching(fit, weights, context);
    int[] cheapest = matching.leastSum();
    List<int[]> options = new ArrayList<>(List.of(cheapest));
    Estimate estimate = loads.estimate(cheapest);
    if (estimate.peak() > estimate.floor()) {
      context.progress("balancing the disks", Double.NaN);
      IntToLongFunction lacking = matching.offers::cost;
      if (!Arrays.equals(weights, loads.work)) {
        long[] costs = new Overlaps(fit, loads.work).costs(matching.offers);
        lacking = offer -> costs[offer];
      }
      new Leveller(fit, loads, matching.offers, lacking, cheapest, context)
          .improve(estimate)
          .ifPresent(options::add);
    }
    boolean small = migration.groups().total() <= SMALL;
    if (small) {
      Matching plain = new Matching(fit, Overlaps.unitWeights(fit), context);
      int[] leastSum = plain.leastSum();
      options.addAll(List.of(leastSum, plain.leastMax(leastSum)));
    }
    Map<int[], Long> levels = new TreeMap<>(Arrays::compare);
    levels.put(cheapest, estimate.level());
    options.forEach(disks -> levels.computeIfAbsent(disks, key -> loads.estimate(key).level()));
    Set<int[]> seen = new TreeSet<>(Arrays::compare);
    return options.stream()
        .sorted(Comparator.comparing(levels::get))
        .map(fit::placement)
        .filter(seen::add)
        .limit(small ? options.size() : 1)
        .toList();
  }

  /**
   * Weighs items by their work, and more so those that would take the longest of all to spread
   * unless their holders keep them.
   */
  private static long[] favouringSlowSpreaders(Fit fit, Loads loads) {
    long[] weights = loads.work.clone();
    int unavoidable =
        IntStream.range(0, weights.length)
            .map(
                item ->
                    loads.doublingRounds(
                        item, fit.wanted[item] - fit.migration.holders().count(item)))
            .max()
            .orElse(0);
    for (int item = 0; item < weights.length; item++) {
      if (loads.doublingRounds(item, fit.wanted[item]) > Math.max(1, unavoidable)) {
        weights[item] *= URGENCY;
      }
    }
    return weights;
  }
}
