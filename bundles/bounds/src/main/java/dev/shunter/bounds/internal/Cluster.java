package dev.shunter.bounds.internal;

import dev.shunter.collections.Grouping;
import dev.shunter.collections.UnionFind;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Disks that copy only among themselves, and their totals. */
final class Cluster {
  final int[] disks;
  long copies;

  /** The streams of the disks that have something to send in the first round. */
  long firstSenders;

  /** The total size of the copies. */
  double volume;

  /** The space on these disks that copies above an item's safe number take at the start. */
  double surplus;

  private Cluster(int[] disks) {
    this.disks = disks;
  }

  /** Returns the connected components that have a copy to make. */
  static List<Cluster> of(Problem problem) {
    UnionFind joined = join(problem);
    IntLists members = Grouping.of(problem.diskCount(), joined::root, problem.diskCount());
    List<Cluster> byRoot = new ArrayList<>();
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      byRoot.add(new Cluster(members.row(disk)));
    }
    IntLists holders = problem.holders();
    IntLists leavers = problem.leavers();
    boolean[] sends = new boolean[problem.diskCount()];
    for (int item = 0; item < problem.itemCount(); item++) {
      double size = (double) problem.size(item);
      int copies = problem.receivers().count(item);
      if (copies == 0) {
        for (int at = leavers.start(item); at < leavers.end(item); at++) {
          byRoot.get(joined.root(leavers.at(at))).surplus += size;
        }
        continue;
      }
      Cluster cluster = byRoot.get(joined.root(holders.at(holders.start(item))));
      cluster.add(problem, item, copies, sends);
    }
    byRoot.removeIf(cluster -> cluster.copies == 0);
    return byRoot;
  }

  /**
   * Returns all disks as one cluster, since relays can join any, with these copies of each item.
   */
  static Cluster ofAllDisks(Problem problem, int[] copies) {
    Cluster cluster = new Cluster(IntStream.range(0, problem.diskCount()).toArray());
    boolean[] sends = new boolean[problem.diskCount()];
    for (int item = 0; item < copies.length; item++) {
      if (copies[item] > 0) {
        cluster.add(problem, item, copies[item], sends);
      }
    }
    return cluster;
  }

  private void add(Problem problem, int item, int count, boolean[] sends) {
    IntLists holders = problem.holders();
    double size = (double) problem.size(item);
    copies += count;
    volume += count * size;
    surplus += (holders.count(item) - problem.safeCopies(item)) * size;
    for (int at = holders.start(item); at < holders.end(item); at++) {
      int disk = holders.at(at);
      if (!sends[disk] && (problem.source(item) < 0 || problem.source(item) == disk)) {
        sends[disk] = true;
        firstSenders += problem.streams(disk);
      }
    }
  }

  private static UnionFind join(Problem problem) {
    UnionFind joined = new UnionFind(problem.diskCount());
    IntLists receivers = problem.receivers();
    for (IntLists disks : List.of(problem.holders(), receivers)) {
      for (int item = 0; item < problem.itemCount(); item++) {
        for (int at = disks.start(item); at < disks.end(item) && receivers.count(item) > 0; at++) {
          joined.join(disks.at(at), receivers.at(receivers.start(item)));
        }
      }
    }
    return joined;
  }
}
