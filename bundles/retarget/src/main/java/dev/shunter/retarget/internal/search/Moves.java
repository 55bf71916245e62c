package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Placement;
import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The two moves of the search. A copy goes to the best of a few disks. If that does not pay, though
 * the copy is part of a fault or has moved, it goes there all the same and another copy makes way.
 */
final class Moves {
  /** The disks to try for a copy that seems well placed, and for one that does not. */
  private static final int FEW = 2;

  private static final int MANY = 6;

  /** The copies of a collection that are looked through for one on a certain disk. */
  private static final int LOOKS = 64;

  private final Draft draft;
  private final Rules rules;
  private final Costs costs;
  private final Destinations destinations;
  private final SplittableRandom random;
  private final IntPredicate movable;
  private final IntLists collections;

  /** Whether some goal would gain if the copy that is visited were nowhere. */
  private boolean faulty;

  private double bestValue;
  private int bestDisk;
  private int helpfulDisk;
  private double helpfulValue;

  Moves(Draft draft, Rules rules, Costs costs, IntPredicate movable, SplittableRandom random) {
    this.draft = draft;
    this.rules = rules;
    this.costs = costs;
    this.movable = movable;
    this.random = random;
    destinations = new Destinations(draft, costs, random);
    collections =
        Grouping.of(
            draft.collectionCount() == 0 ? 0 : draft.copyCount(),
            copy -> draft.collection(copy) + 1,
            draft.collectionCount() + 1);
  }

  /** What came of a visit. */
  enum Outcome {
    /** The copy is part of no fault, and no goal would gain by any move that was tried. */
    CONTENT,
    /** It is, or some goal would, but no move paid. */
    RESTLESS,
    MOVED
  }

  /**
   * Looks for a better place for a copy, and takes one whose value is below a threshold. The effort
   * multiplies what it tries.
   */
  Outcome visit(int copy, double threshold, int effort) {
    costs.begin();
    int from = costs.lift(copy);
    boolean made = draft.made(copy, from);
    faulty = costs.relieved();
    start(threshold);
    int home = vacantHome(copy);
    consider(copy, from, home);
    explore(copy, from, effort * (made || faulty ? MANY : FEW));
    if (bestDisk != Placement.NONE) {
      costs.put(copy, bestDisk);
      costs.commit();
      return Outcome.MOVED;
    }
    int helpful = helpfulDisk;
    int to =
        made
                && home != Placement.NONE
                && (helpful == Placement.NONE || random.nextBoolean())
                && rules.allow(copy, home)
            ? home
            : helpful;
    if (to != Placement.NONE) {
      costs.put(copy, to);
      if (makeWay(copy, from, to, threshold, effort)) {
        costs.commit();
        return Outcome.MOVED;
      }
      draft.lift(copy);
    }
    draft.put(copy, from);
    return helpful == Placement.NONE ? Outcome.CONTENT : Outcome.RESTLESS;
  }

  private boolean makeWay(int copy, int from, int to, double threshold, int effort) {
    for (int asked = 0; asked < effort; asked++) {
      int other = partner(copy, to);
      if (other != copy && movable.test(other)) {
        costs.lift(other);
        start(threshold);
        consider(other, to, from);
        consider(other, to, vacantHome(other));
        explore(other, to, FEW);
        costs.put(other, bestDisk == Placement.NONE ? to : bestDisk);
        if (bestDisk != Placement.NONE) {
          return true;
        }
      }
    }
    return false;
  }

  /** Picks a copy on a disk: one of the same collection, one that has moved already, or any. */
  private int partner(int copy, int disk) {
    int row = draft.collection(copy) + 1;
    if (row > 0 && random.nextBoolean()) {
      int count = collections.count(row);
      int at = random.nextInt(count);
      for (int look = Math.min(count, LOOKS); look > 0; look--, at = at + 1 < count ? at + 1 : 0) {
        int other = collections.at(collections.start(row) + at);
        if (other != copy && draft.disk(other) == disk) {
          return other;
        }
      }
    }
    IntArrayList arrivals = draft.arrivals(disk);
    boolean moved =
        !arrivals.isEmpty()
            && (draft.forcedOnly() || draft.residents(disk).isEmpty() || random.nextBoolean());
    IntArrayList list = moved ? arrivals : draft.residents(disk);
    return list.get(random.nextInt(list.size()));
  }

  /** Returns a disk that has a lifted copy's item now and would lose it, if there is one. */
  private int vacantHome(int copy) {
    IntLists holders = draft.cluster.holders();
    int item = draft.item(copy);
    int count = holders.count(item);
    for (int k = 0, offset = random.nextInt(count); k < count; k++) {
      int disk = holders.at(holders.start(item) + (k + offset) % count);
      if (!draft.spread.holds(item, disk) && !draft.cluster.drained(disk)) {
        return disk;
      }
    }
    return Placement.NONE;
  }

  private void start(double threshold) {
    bestValue = threshold;
    bestDisk = Placement.NONE;
    helpfulValue = Double.POSITIVE_INFINITY;
    helpfulDisk = Placement.NONE;
  }

  private void explore(int copy, int from, int tries) {
    for (int left = Math.min(tries, destinations.all(copy).length); left > 0; left--) {
      consider(copy, from, destinations.draw(copy, tries));
    }
  }

  private void consider(int copy, int from, int disk) {
    if (disk == Placement.NONE || disk == from || !rules.allow(copy, disk)) {
      return;
    }
    double value = costs.with(copy, disk);
    if (value < bestValue) {
      bestValue = value;
      bestDisk = disk;
    }
    if ((faulty || costs.helped()) && value <= helpfulValue) {
      helpfulValue = value;
      helpfulDisk = disk;
    }
  }

  /**
   * Returns for each goal the most that it gains for each unit of price, over some copies' moves.
   */
  double[] steepest(IntStream sample) {
    double[] steepest = new double[costs.weights.length];
    sample.forEach(
        copy -> {
          costs.begin();
          int from = costs.lift(copy);
          for (int left = Math.min(MANY, destinations.all(copy).length); left > 0; left--) {
            int disk = destinations.draw(copy, MANY);
            if (rules.fit(copy, disk)) {
              costs.with(copy, disk);
              Arrays.setAll(
                  steepest,
                  goal -> Math.max(steepest[goal], -costs.tried(goal) / draft.price(copy)));
            }
          }
          draft.put(copy, from);
        });
    return steepest;
  }
}
