package dev.shunter.retarget.internal.demand;

import dev.shunter.api.Monitor;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Refusals;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Empties the drained disks and brings the others within their limits, before demand is considered.
 * A copy moves to free space if the rounds allow it. Otherwise it is dropped, unless it is the last
 * of its item, which takes the place of copies that are not.
 */
final class Clearance {
  private final Assignment assignment;
  private final Cluster cluster;
  private final Monitor monitor;
  private final int[] staying;

  Clearance(Assignment assignment, Monitor monitor) {
    this.assignment = assignment;
    this.monitor = monitor;
    cluster = assignment.cluster;
    staying = cluster.staying().toArray();
  }

  /** Orders copies that are not the last of their item by how little it hurts to drop them. */
  static Comparator<Copy> leastMissed(Assignment assignment) {
    return Comparator.<Copy, Boolean>comparing(copy -> !assignment.isExtra(copy))
        .thenComparing(copy -> !assignment.keepsRacks(copy, -1))
        .thenComparing(copy -> assignment.cluster.leads(copy.disk, copy.item))
        .thenComparingLong(copy -> copy.requests)
        .thenComparingInt(copy -> -assignment.of(copy.item).size());
  }

  void run() {
    Refusals.requireRoom(
        cluster,
        "the items, with one copy each,",
        Refusals.sum(
            IntStream.range(0, cluster.itemCount()).filter(i -> !assignment.of(i).isEmpty()),
            cluster::size),
        Refusals.sum(cluster.staying(), cluster::limit));
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      if ((cluster.drained(disk) || assignment.free(disk) < 0) && !clear(disk)) {
        SingleCopyPacking.run(assignment, monitor);
        return;
      }
    }
  }

  /** Tells whether it succeeded. */
  private boolean clear(int disk) {
    Comparator<Copy> largestFirst = Comparator.comparingLong(copy -> -assignment.size(copy));
    List<Copy> copies =
        assignment.on(disk).stream()
            .sorted(
                cluster.drained(disk)
                    ? Comparator.<Copy, Boolean>comparing(this::hasSibling)
                        .thenComparing(largestFirst)
                    : Comparator.<Copy, Boolean>comparing(copy -> !hasSibling(copy))
                        .thenComparing(leastMissed(assignment)))
            .toList();
    for (Copy copy : copies) {
      monitor.checkCancelled();
      if (cluster.drained(disk) || (assignment.free(disk) < 0 && assignment.size(copy) > 0)) {
        if (!evict(copy) && cluster.drained(disk)) {
          return false;
        }
      }
    }
    return assignment.free(disk) >= 0;
  }

  private boolean evict(Copy copy) {
    long size = assignment.size(copy);
    int sender = assignment.traffic.sender(copy.item);
    int to =
        hasSibling(copy) && !assignment.traffic.canSend(sender)
            ? -1
            : bestDisk(
                copy, disk -> size <= assignment.free(disk) && assignment.traffic.canReceive(disk));
    if (to < 0 && hasSibling(copy)) {
      assignment.drop(copy);
      return true;
    }
    to =
        to >= 0
            ? to
            : bestDisk(copy, disk -> size <= room(disk) && assignment.traffic.canReceive(disk));
    to = to >= 0 ? to : bestDisk(copy, disk -> size <= room(disk));
    if (to < 0) {
      return false;
    }
    for (Copy other :
        assignment.on(to).stream()
            .filter(this::hasSibling)
            .sorted(leastMissed(assignment))
            .toList()) {
      if (size > assignment.free(to) && assignment.size(other) > 0) {
        assignment.drop(other);
      }
    }
    assignment.remove(copy, assignment.add(assignment.newCopy(copy.item, to)));
    return true;
  }

  /** Prefers a disk that can serve the copy's requests, then an idle one, then spare load. */
  private int bestDisk(Copy copy, IntPredicate suits) {
    Comparator<Integer> preference =
        Comparator.<Integer, Boolean>comparing(d -> assignment.excess(d) + copy.requests > 0)
            .thenComparingDouble(assignment.traffic::afterReceiving)
            .thenComparingLong(assignment::excess);
    int best = -1;
    for (int disk : staying) {
      if ((best < 0 || preference.compare(disk, best) < 0)
          && assignment.mayTake(disk, copy.item)
          && assignment.keepsRacks(copy, disk)
          && suits.test(disk)) {
        best = disk;
      }
    }
    return best;
  }

  /** Returns the space on a disk that no last copy needs. */
  private long room(int disk) {
    return assignment.free(disk)
        + assignment.on(disk).stream().filter(this::hasSibling).mapToLong(assignment::size).sum();
  }

  private boolean hasSibling(Copy copy) {
    return assignment.of(copy.item).size() > 1;
  }
}
