package dev.shunter.correspondence.internal;

import dev.shunter.collections.Bisection;
import dev.shunter.model.IntLists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Every pair of a group and a disk that may take it, in linear space. Each pool's disks stand in a
 * row, the roomiest first, so those with room for a group are the positions from {@link #start} up
 * to {@link #end}. Room is space, or whatever else a caller wants to ration.
 */
final class Shelves {
  private final Fit fit;
  private final int[] disks;
  private final int[] ends;
  private final boolean checksCapacity;

  private Shelves(Fit fit, long[] need, long[] room, boolean checksCapacity) {
    this.fit = fit;
    this.checksCapacity = checksCapacity;
    IntLists pools = fit.pools;
    disks = new int[pools.total()];
    for (int pool = 0; pool < pools.rows(); pool++) {
      int[] row = sorted(pools.row(pool), Comparator.comparingLong(disk -> -room[disk]));
      System.arraycopy(row, 0, disks, pools.start(pool), row.length);
    }
    ends = new int[need.length];
    Arrays.setAll(
        ends,
        group ->
            Bisection.first(
                start(group), pools.end(fit.pool(group)), at -> room[disks[at]] < need[group]));
  }

  /** Returns the pairs that capacity allows, for the groups that pass a test. */
  static Shelves bySpace(Fit fit, IntPredicate included) {
    long[] need = fit.need.clone();
    for (int group = 0; group < need.length; group++) {
      if (!included.test(group)) {
        need[group] = Long.MAX_VALUE;
      } else if (fit.groups.count(group) == 0) {
        need[group] = Long.MIN_VALUE;
      }
    }
    return new Shelves(fit, need, fit.room, false);
  }

  /** Returns the pairs that capacity allows. */
  static Shelves bySpace(Fit fit) {
    return bySpace(fit, group -> true);
  }

  /** Returns the pairs that class, rack and drains allow, whether or not they fit. */
  static Shelves regardlessOfSpace(Fit fit) {
    long[] need = new long[fit.groupCount()];
    Arrays.fill(need, Long.MIN_VALUE);
    return new Shelves(fit, need, fit.room, false);
  }

  /**
   * Returns the pairs that both capacity and another ration allow. One order cannot serve two
   * rations, so where capacity binds, a search of these may overlook a placement.
   */
  static Shelves byRation(Fit fit, long[] need, long[] room) {
    return new Shelves(fit, need, room, true);
  }

  static int[] sorted(int[] values, Comparator<Integer> order) {
    return IntStream.of(values).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  int size() {
    return disks.length;
  }

  int start(int group) {
    return fit.pools.start(fit.pool(group));
  }

  int end(int group) {
    return ends[group];
  }

  int disk(int position) {
    return disks[position];
  }

  /** Tells whether a disk between a group's start and end may take it. */
  boolean admits(int group, int disk) {
    return !checksCapacity || fit.holds(group, disk);
  }

  /** Returns the groups, those with the fewest disks to choose from first. */
  int[] choosiestFirst() {
    return sorted(
        IntStream.range(0, ends.length).toArray(),
        Comparator.comparingInt(group -> end(group) - start(group)));
  }
}
