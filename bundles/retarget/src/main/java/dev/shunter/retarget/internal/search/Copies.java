package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Placement;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The copies that a target will have, numbered item by item. Each has a <i>home</i>, the disk that
 * has it now, unless it is new. An item's first copy is the one that comes first in its order.
 */
final class Copies {
  private final Cluster cluster;
  private final int[] starts;
  private final int[] itemOf;
  private final int[] homeOf;
  private final BitSet ordered = new BitSet();

  /** Gives each item a number of copies. Of fewer, it keeps the good ones, its leader first. */
  Copies(Cluster cluster, IntUnaryOperator count) {
    this.cluster = cluster;
    starts = new int[cluster.itemCount() + 1];
    for (int item = 0; item < cluster.itemCount(); item++) {
      starts[item + 1] = starts[item] + count.applyAsInt(item);
    }
    itemOf = new int[starts[cluster.itemCount()]];
    homeOf = new int[itemOf.length];
    for (int item = 0; item < cluster.itemCount(); item++) {
      int[] homes = homes(item);
      for (int copy = starts[item]; copy < starts[item + 1]; copy++) {
        itemOf[copy] = item;
        homeOf[copy] =
            copy - starts[item] < homes.length ? homes[copy - starts[item]] : Placement.NONE;
      }
    }
  }

  private int[] homes(int item) {
    int[] homes = cluster.holders().row(item);
    int first = cluster.first(item);
    for (int at = 0; at < homes.length; at++) {
      if (homes[at] == first) {
        homes[at] = homes[0];
        homes[0] = first;
        ordered.set(item);
      }
    }
    if (!fewer(item)) {
      return homes;
    }
    Comparator<Integer> worthKeeping =
        Comparator.<Integer, Boolean>comparing(disk -> !cluster.good(item, disk))
            .thenComparing(cluster::drained)
            .thenComparing(cluster::down);
    return IntStream.of(homes).boxed().sorted(worthKeeping).mapToInt(Integer::intValue).toArray();
  }

  int count() {
    return itemOf.length;
  }

  int start(int item) {
    return starts[item];
  }

  int item(int copy) {
    return itemOf[copy];
  }

  int home(int copy) {
    return homeOf[copy];
  }

  boolean first(int copy) {
    return starts[itemOf[copy]] == copy && ordered.get(itemOf[copy]);
  }

  /** Tells whether an item ends with fewer copies than it has. */
  boolean fewer(int item) {
    return starts[item + 1] - starts[item] < cluster.holders().count(item);
  }

  /**
   * Returns the class of a copy's disks. A new copy is of the class of the last that has a home.
   */
  int classOf(int copy) {
    int model = copy;
    while (homeOf[model] == Placement.NONE) {
      model--;
    }
    int successor = cluster.successor(homeOf[model]);
    return cluster.classOf(successor < 0 ? homeOf[model] : successor);
  }

  /** Tells whether a copy has to be made, since it is new or its home is drained. */
  boolean forced(int copy) {
    return homeOf[copy] == Placement.NONE || cluster.drained(homeOf[copy]);
  }

  /** Tells whether the request itself leaves a copy's disk open, whatever the goals. */
  boolean unsettled(int copy) {
    return forced(copy) || fewer(itemOf[copy]);
  }

  /** Tells whether a copy has no choice of disk. */
  boolean pinned(int copy) {
    int item = itemOf[copy];
    int home = homeOf[copy];
    if (home != Placement.NONE && cluster.exact(home)) {
      return true;
    }
    if (forced(copy)) {
      return false;
    }
    if (fewer(item)) {
      return !cluster.good(item, home) || cluster.leads(home, item);
    }
    return !cluster.open(home) || cluster.scope().frozen(item) || !cluster.movable(item);
  }
}
