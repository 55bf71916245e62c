package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.placement.Placer;
import dev.shunter.api.retarget.Figures;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Measures layouts that have the cluster's disks and items under the same numbers. */
record FigureSource(
    Cluster cluster, Optional<Map<String, Long>> demand, Placer placer, Monitor monitor) {
  private record Measured(
      OptionalLong served,
      double lowestFill,
      double highestFill,
      long copies,
      double copiedSize,
      int rounds,
      boolean planned)
      implements Figures {}

  boolean fillIsFraction() {
    return cluster.staying().allMatch(disk -> cluster.disks().get(disk).capacity().isPresent());
  }

  /** Measures the current layout, with the added disks empty and the drained ones still serving. */
  Figures before() {
    Layout current = cluster.current();
    if (demand.isEmpty()) {
      return measure(current, Cost.NOTHING);
    }
    Layout.Builder withLoads = current.toBuilder();
    for (int disk = 0; disk < current.disks().size(); disk++) {
      withLoads.replaceDisk(disk, cluster.disks().get(disk));
    }
    return measure(withLoads.build(), Cost.NOTHING);
  }

  Figures measure(Layout layout, Cost cost) {
    OptionalLong served =
        demand.stream().mapToLong(table -> placer.served(layout, table, monitor)).findFirst();
    return measure(layout.contents(), served, cost);
  }

  Figures measure(IntLists contents, OptionalLong served, Cost cost) {
    boolean fraction = fillIsFraction();
    DoubleSummaryStatistics fill =
        cluster.staying().mapToDouble(disk -> fill(contents, disk, fraction)).summaryStatistics();
    return new Measured(
        served,
        fill.getCount() == 0 ? 0 : fill.getMin(),
        fill.getCount() == 0 ? 0 : fill.getMax(),
        cost.copies(),
        cost.size(),
        cost.rounds(),
        cost.planned());
  }

  /** Returns the space in use on a disk, which is empty if the layout does not have it yet. */
  static double space(Cluster cluster, IntLists contents, int disk) {
    double used = 0;
    if (disk < contents.rows()) {
      for (int at = contents.start(disk); at < contents.end(disk); at++) {
        used += (double) cluster.size(contents.at(at));
      }
    }
    return used;
  }

  private double fill(IntLists contents, int disk, boolean fraction) {
    double used = space(cluster, contents, disk);
    return fraction ? used / Math.max(1, cluster.disks().get(disk).capacity().orElseThrow()) : used;
  }
}
