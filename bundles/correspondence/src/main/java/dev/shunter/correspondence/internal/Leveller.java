package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.correspondence.internal.Loads.Estimate;
import dev.shunter.model.IntLists;
import java.util.Optional;

/**
 * Finds the lowest level under which every disk can stay, by bisection, and the cheapest placement
 * under it. Each attempt has a fixed budget of steps, so the result does not depend on the machine.
 */
final class Leveller {
  private static final long STEPS = 4_000_000;

  /** The search ends when the level is known to one part in this many. */
  private static final int PRECISION = 500;

  private final Fit fit;
  private final Loads loads;
  private final Offers offers;
  private final Context context;

  /** What each disk sends if it keeps none of its items, and each group weighs if it finds none. */
  private final long[] sending;

  private final long[] receiving;

  /** The level of each offer's disk if it is taken. */
  private final long[] levels;

  /**
   * Prepares the levels of all pairs.
   *
   * @param offers the work that each disk would have to receive
   * @param reference a placement from which to take how many copies the other holders of an item
   *     save its source, which no single pair can tell
   */
  Leveller(Fit fit, Loads loads, Offers offers, int[] reference, Context context) {
    this.fit = fit;
    this.loads = loads;
    this.offers = offers;
    this.context = context;
    int[] copies = copiesUnlessKeptBySender(reference);
    sending = new long[fit.diskCount()];
    for (int item = 0; item < copies.length; item++) {
      if (copies[item] > 0 && loads.sender(item) >= 0) {
        sending[loads.sender(item)] += loads.duty(item, copies[item]);
      }
    }
    receiving = new long[fit.groupCount()];
    levels = new long[offers.size()];
    long[] left = sending.clone();
    for (int group = 0; group < receiving.length; group++) {
      spare(group, copies, left, 1);
      for (int offer = offers.start(group); offer < offers.end(group); offer++) {
        int disk = offers.disk(offer);
        levels[offer] = loads.level(disk, offers.cost(offer), left[disk]);
      }
      spare(group, copies, left, -1);
    }
  }

  private int[] copiesUnlessKeptBySender(int[] reference) {
    IntLists holders = fit.migration.holders();
    int[] copies = fit.wanted.clone();
    for (int group = 0; group < reference.length; group++) {
      for (int at = fit.groups.start(group); at < fit.groups.end(group); at++) {
        int item = fit.groups.at(at);
        int source = fit.migration.source(item);
        if (source >= 0
            && source != reference[group]
            && holders.find(item, reference[group]) >= 0) {
          copies[item]--;
        }
      }
    }
    return copies;
  }

  /** Takes from each sender, or with a sign of -1 gives back, what it saves by taking a group. */
  private void spare(int group, int[] copies, long[] left, int sign) {
    long weight = 0;
    for (int at = fit.groups.start(group); at < fit.groups.end(group); at++) {
      int item = fit.groups.at(at);
      weight += fit.migration.holders().count(item) < left.length ? loads.work[item] : 0;
      int sender = loads.sender(item);
      if (sender >= 0 && copies[item] > 0) {
        left[sender] -=
            sign * (loads.duty(item, copies[item]) - loads.duty(item, copies[item] - 1));
      }
    }
    receiving[group] = weight;
  }

  /** Returns a placement with a lower peak than a known one's, going no lower than its floor. */
  Optional<int[]> improve(Estimate known) {
    long low = known.floor();
    long high = known.peak();
    Optional<int[]> found = Optional.empty();
    while (high - low > high / PRECISION && !context.outOfTime()) {
      long level = (low + high) / 2;
      Optional<int[]> placed = under(level).atAnyCost().solve(context);
      if (placed.isPresent()) {
        found = placed;
        high = level;
      } else {
        low = level + 1;
      }
    }
    Optional<int[]> cheapest = found.isPresent() ? under(high).solve(context) : found;
    return cheapest.isPresent() ? cheapest : found;
  }

  private Assignment under(long level) {
    long[] room = new long[sending.length];
    for (int disk = 0; disk < room.length; disk++) {
      room[disk] = loads.roomToReceive(disk, sending[disk], level);
    }
    Shelves shelves = Shelves.byRation(fit, receiving, room);
    return new Assignment(fit, offers, offer -> levels[offer] <= level, shelves).within(STEPS);
  }
}
