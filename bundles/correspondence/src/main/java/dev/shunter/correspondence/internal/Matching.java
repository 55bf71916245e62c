package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** The matchings of groups to disks under one weight for each item. */
final class Matching {
  final Offers offers;

  private final Fit fit;
  private final long[] weights;
  private final Context context;

  Matching(Fit fit, long[] weights, Context context) {
    this.fit = fit;
    this.weights = weights;
    this.context = context;
    offers = new Overlaps(fit, weights).offers(context);
  }

  /** Returns a disk for each group such that the disks lack the least weight in all. */
  int[] leastSum() {
    context.progress("matching groups to disks", Double.NaN);
    return withoutIdleTrades(
        new Assignment(fit, offers, offer -> true, Shelves.bySpace(fit))
            .solve(context)
            .orElseThrow(() -> Shortage.explain(fit, context)));
  }

  /** Gives named disks their own groups back wherever a circle of trades gains nothing. */
  private int[] withoutIdleTrades(int[] placed) {
    if (!fit.migration.target().named()) {
      return placed;
    }
    int[] own = Direct.literal(fit.migration);
    int[] owner = new int[fit.diskCount()];
    groups().forEach(group -> owner[own[group]] = group);
    boolean[] seen = new boolean[own.length];
    int[] result = placed.clone();
    for (int first = 0; first < own.length; first++) {
      IntStream.Builder members = IntStream.builder();
      for (int group = first; !seen[group]; group = owner[placed[group]]) {
        seen[group] = true;
        members.add(group);
      }
      int[] circle = members.build().toArray();
      LongSummaryStatistics traded =
          IntStream.of(circle)
              .mapToLong(group -> lacking(group, placed[group]))
              .summaryStatistics();
      LongSummaryStatistics kept =
          IntStream.of(circle).mapToLong(group -> lacking(group, own[group])).summaryStatistics();
      if (kept.getSum() <= traded.getSum()
          && kept.getMax() <= traded.getMax()
          && IntStream.of(circle).allMatch(group -> fit.holds(group, own[group]))) {
        IntStream.of(circle).forEach(group -> result[group] = own[group]);
      }
    }
    return result;
  }

  /**
   * Returns a disk for each group such that the most that any disk lacks is least, and among those
   * placements, the least in all.
   */
  int[] leastMax(int[] leastSum) {
    long reached = groups().mapToLong(group -> lacking(group, leastSum[group])).max().orElse(0);
    long low = groups().mapToLong(offers::lowestPrice).max().orElse(0);
    long high = reached;
    // The neediest group usually decides alone, so its price is tried first.
    for (long ceiling = low; low < high; ceiling = (low + high) / 2) {
      if (under(ceiling).atAnyCost().solve(context).isPresent()) {
        high = ceiling;
      } else {
        low = ceiling + 1;
      }
    }
    return high == reached ? leastSum : withoutIdleTrades(under(high).solve(context).orElseThrow());
  }

  private Assignment under(long ceiling) {
    return new Assignment(
        fit,
        offers,
        offer -> offers.cost(offer) <= ceiling,
        Shelves.bySpace(fit, group -> offers.listPrice(group) <= ceiling));
  }

  private IntStream groups() {
    return IntStream.range(0, fit.groupCount());
  }

  private long lacking(int group, int disk) {
    IntLists holders = fit.migration.holders();
    long sum = 0;
    for (int at = fit.groups.start(group); at < fit.groups.end(group); at++) {
      int item = fit.groups.at(at);
      sum += holders.find(item, disk) < 0 ? weights[item] : 0;
    }
    return sum;
  }
}
