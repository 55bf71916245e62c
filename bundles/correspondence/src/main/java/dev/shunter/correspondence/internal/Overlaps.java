package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.model.IntLists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Prices a group on a disk at the weight of the items that the disk lacks. Only disks that hold
 * some of a group's items make it an offer, so the work follows the overlaps and not groups times
 * disks.
 */
final class Overlaps {
  /** All groups together may list about this many offers, and each at least {@link #WHOLE}. */
  private static final int BUDGET = 5_000_000;

  private static final int WHOLE = 512;

  /** A group with more offers than its share keeps this many. */
  private static final int SHORTLIST = 64;

  /** Scores are compared as whole numbers of this fraction of a weight. */
  private static final int GRAIN = 1 << 10;

  private final Fit fit;
  private final long[] weights;
  private final IntLists holders;

  /** For items that most disks hold, the disks that do not: that is the shorter list to walk. */
  private final IntLists lackers;

  /** For the group at hand: its weight, and what it weighs on a disk that is not touched. */
  private long total;

  private long untouched;
  private final long[] saved;
  private final int[] touched;

  /** 1 for a disk that is in {@link #touched}; a number, so that adding one needs no branch. */
  private final int[] marks;

  private int touchedCount;

  /** Keyed by the negated score, so that the worst disk is on top. */
  private final IndexedMaxHeap shortlist;

  private long[] typicalSaving = new long[0];
  private int[] leastSoughtFirst = new int[0];

  Overlaps(Fit fit, long[] weights) {
    this.fit = fit;
    this.weights = weights;
    holders = fit.migration.holders();
    saved = new long[fit.diskCount()];
    touched = new int[fit.diskCount() + 1];
    marks = new int[fit.diskCount()];
    shortlist = new IndexedMaxHeap(fit.diskCount());
    IntLists.Builder lacking = IntLists.builder();
    for (int item = 0; item < holders.rows(); item++) {
      if (common(item)) {
        for (int disk = 0; disk < fit.diskCount(); disk++) {
          if (holders.find(item, disk) < 0) {
            lacking.add(item, disk);
          }
        }
      }
    }
    lackers = lacking.build(holders.rows());
  }

  /** Returns the weights that count copies. */
  static long[] unitWeights(Fit fit) {
    long[] weights = new long[fit.wanted.length];
    Arrays.fill(weights, 1);
    return weights;
  }

  private boolean common(int item) {
    return holders.count(item) > fit.diskCount() / 2;
  }

  /** Returns the offers of the disks that may take each group. */
  Offers offers(Context context) {
    Offers offers = new Offers(fit.groupCount(), fit.diskCount());
    int share = Math.max(WHOLE, BUDGET / Math.max(1, fit.groupCount()));
    for (int group = 0; group < fit.groupCount(); group++) {
      context.checkCancelled();
      context.progress("comparing groups with disks", (double) group / fit.groupCount());
      weigh(group);
      boolean everyDisk = total > untouched;
      int candidates = everyDisk ? fit.diskCount() : touchedCount;
      int pool = fit.pools.count(fit.pool(group));
      if (Math.min(candidates, pool) > share) {
        offerShortlist(group, offers);
      } else {
        for (int k = 0; k < candidates; k++) {
          int disk = everyDisk ? k : touched[k];
          if (cost(disk) < total && fit.suits(group, disk) && fit.holds(group, disk)) {
            offers.add(disk, cost(disk));
          }
        }
      }
      offers.endGroup(total);
    }
    return offers;
  }

  private long cost(int disk) {
    return untouched - saved[disk];
  }

  private void weigh(int group) {
    for (int k = 0; k < touchedCount; k++) {
      saved[touched[k]] = 0;
      marks[touched[k]] = 0;
    }
    touchedCount = 0;
    total = 0;
    untouched = 0;
    for (int at = fit.groups.start(group); at < fit.groups.end(group); at++) {
      int item = fit.groups.at(at);
      if (!common(item)) {
        total += weights[item];
        untouched += weights[item];
        touch(holders, item, weights[item]);
      } else if (lackers.count(item) > 0) {
        total += weights[item];
        touch(lackers, item, -weights[item]);
      }
    }
  }

  private void touch(IntLists disks, int item, long saving) {
    int count = touchedCount;
    for (int at = disks.start(item), end = disks.end(item); at < end; at++) {
      int disk = disks.at(at);
      saved[disk] += saving;
      touched[count] = disk;
      count += 1 - marks[disk];
      marks[disk] = 1;
    }
    touchedCount = count;
  }

  /**
   * Keeps the disks that save this group the most above what they save any group. A little noise
   * breaks ties, so that groups that are alike do not all list the same disks.
   */
  private void offerShortlist(int group, Offers offers) {
    findTypicalSavings();
    long noise = Math.max(1, GRAIN * total / fit.groups.count(group) / 2);
    long least = Long.MIN_VALUE;
    for (int k = 0; k < touchedCount; k++) {
      if (merit(touched[k]) + noise > least) {
        least = consider(group, touched[k], noise, least);
      }
    }
    for (int k = 0; k < saved.length && total > untouched; k++) {
      int disk = leastSoughtFirst[k];
      if (noise - typicalSaving[disk] <= least) {
        break;
      }
      least = marks[disk] == 1 ? least : consider(group, disk, noise, least);
    }
    while (!shortlist.isEmpty()) {
      int disk = shortlist.pop();
      offers.add(disk, cost(disk));
    }
  }

  private long merit(int disk) {
    return GRAIN * saved[disk] - typicalSaving[disk];
  }

  /** Lists a disk if it scores above the least on a full list, and returns the new least. */
  private long consider(int group, int disk, long noise, long least) {
    long score = merit(disk) + (long) (noise * scatter(group, disk));
    if (score <= least
        || cost(disk) >= total
        || !fit.suits(group, disk)
        || !fit.holds(group, disk)) {
      return least;
    }
    shortlist.put(disk, (double) -score);
    if (shortlist.size() <= SHORTLIST) {
      return least;
    }
    shortlist.pop();
    return (long) -shortlist.topKey();
  }

  /** Returns a number from 0 to 1 that looks random and depends on the pair alone. */
  private static double scatter(int group, int disk) {
    long bits = (group * 0x9E3779B97F4A7C15L) ^ (disk * 0xC2B2AE3D27D4EB4FL);
    return (((bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L) >>> 40) * 0x1p-24;
  }

  private void findTypicalSavings() {
    if (typicalSaving.length == 0) {
      double[] sums = new double[fit.diskCount()];
      for (int item = 0; item < holders.rows(); item++) {
        for (int at = holders.start(item); at < holders.end(item); at++) {
          sums[holders.at(at)] += (double) weights[item] * fit.wanted[item];
        }
      }
      typicalSaving =
          Arrays.stream(sums).mapToLong(sum -> (long) (GRAIN * sum / fit.groupCount())).toArray();
      leastSoughtFirst =
          Shelves.sorted(
              IntStream.range(0, sums.length).toArray(),
              Comparator.comparingLong(disk -> typicalSaving[disk]));
    }
  }
}
