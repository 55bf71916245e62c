package dev.shunter.retarget.internal.fill;

import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;

/**
 * Says what is even. Each class is evened on its own: in proportion to capacity if all its disks
 * have one, or else by space in use. A disk's share is what it would hold if data were a liquid.
 */
final class Shares {
  /** With items of mixed sizes, a disk this close to its share counts as even. */
  private static final double TOLERANCE = 0.005;

  /** Covers the rounding of doubles, so that no comparison can go both ways. */
  private static final double ROUNDING = 1e-12;

  private final Draft draft;
  private final Cluster cluster;
  private final double[] weight;
  private final double[] share;
  private final LongSummaryStatistics[] sizes;

  Shares(Draft draft) {
    this.draft = draft;
    cluster = draft.cluster;
    weight = new double[cluster.diskCount()];
    share = new double[cluster.diskCount()];
    sizes = new LongSummaryStatistics[cluster.classCount()];
    Arrays.setAll(sizes, diskClass -> new LongSummaryStatistics());
    for (int copy = 0; copy < draft.copyCount(); copy++) {
      if (draft.size(copy) > 0) {
        sizes[draft.classOf(copy)].accept(draft.size(copy));
      }
    }
    double[] data = new double[cluster.classCount()];
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      if (cluster.open(disk) || cluster.drained(disk)) {
        data[cluster.classOf(disk)] += (double) cluster.used(disk);
      }
    }
    cluster
        .staying()
        .boxed()
        .collect(Collectors.groupingBy(cluster::classOf))
        .forEach((diskClass, disks) -> pour(data[diskClass], disks));
  }

  private void pour(double data, List<Integer> disks) {
    boolean byCapacity =
        disks.stream().allMatch(d -> cluster.disks().get(d).capacity().isPresent());
    double weights = 0;
    for (int disk : disks) {
      weight[disk] =
          byCapacity ? (double) Math.max(1, cluster.disks().get(disk).capacity().orElseThrow()) : 1;
      weights += weight[disk];
    }
    double left = data;
    for (int disk :
        disks.stream()
            .sorted(Comparator.comparingDouble(d -> cluster.limit(d) / weight[d]))
            .toList()) {
      share[disk] =
          Math.min(
              (double) cluster.limit(disk), left * weight[disk] / Math.max(weights, weight[disk]));
      left -= share[disk];
      weights -= weight[disk];
    }
  }

  double share(int disk) {
    return share[disk];
  }

  /** Returns how far a disk is above its share. */
  double excess(int disk) {
    return draft.used(disk) - share[disk];
  }

  /** Tells whether a disk stays within its share if it takes this much more. */
  boolean withinShare(int disk, long size) {
    return excess(disk) + size <= 1e3 * ROUNDING * share[disk];
  }

  /** Returns a disk's fill if it took this much more. */
  double fill(int disk, double more) {
    return (draft.used(disk) + more) / weight[disk];
  }

  /** Returns the key by which the disk that most needs data comes first. */
  double receiverKey(int disk) {
    return fill(disk, smallestSize(disk) / 2.0);
  }

  /** Returns the key by which the disk that most needs to lose data comes first. */
  double donorKey(int disk) {
    return -fill(disk, -smallestSize(disk) / 2.0);
  }

  /** Returns the least size above 0 in a disk's class. */
  long smallestSize(int disk) {
    return Math.min(sizes[cluster.classOf(disk)].getMin(), Cluster.MOST);
  }

  /** Tells whether all items in a disk's class that take space take the same. */
  boolean equalSizes(int disk) {
    return smallestSize(disk) >= largestSize(disk);
  }

  /** Returns twice the space whose move would leave two disks equally full. */
  double gap(int from, int to) {
    double rounding = ROUNDING * (fill(from, 0) + fill(to, 0));
    return 2 * (fill(from, 0) - fill(to, 0) - rounding) / (1 / weight[from] + 1 / weight[to]);
  }

  /**
   * Tells whether a move is worth making: one of the disks is not even yet, and they end closer
   * than they were. An item that would mostly turn the difference round stays where it is.
   */
  boolean evens(int from, int to, long size) {
    double gap = gap(from, to);
    return size > 0
        && size < gap
        && (gap > largestSize(from) || 3.0 * size <= 2 * gap)
        && !(even(from) && even(to));
  }

  private boolean even(int disk) {
    double tolerance =
        equalSizes(disk)
            ? smallestSize(disk) * (1 - 1e-6)
            : Math.min(largestSize(disk) / 2.0, TOLERANCE * share[disk]);
    return Math.abs(excess(disk)) <= tolerance;
  }

  private long largestSize(int disk) {
    return sizes[cluster.classOf(disk)].getMax();
  }
}
