package dev.shunter.retarget.internal.demand;

import dev.shunter.api.Monitor;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Target;
import dev.shunter.retarget.internal.search.Search;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The last resort of a {@link Clearance}: packs one copy of each item, with the {@link Search}, and
 * drops whichever other copies are then in the way.
 */
final class SingleCopyPacking {
  private SingleCopyPacking() {}

  /**
   * Empties the drained disks and brings the others within their limits.
   *
   * @throws ShunterException if even one copy of each item does not fit
   */
  static void run(Assignment assignment, Monitor monitor) {
    Cluster cluster = assignment.cluster;
    IntLists homes = pack(assignment, monitor).contents().transpose(cluster.itemCount());
    for (int item = 0; item < cluster.itemCount(); item++) {
      for (int home : homes.row(item)) {
        if (assignment.mayTake(home, item)) {
          assignment.add(assignment.newCopy(item, home));
        }
      }
    }
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      for (Copy copy :
          assignment.on(disk).stream().sorted(Clearance.leastMissed(assignment)).toList()) {
        if (homes.find(copy.item, disk) < 0
            && (cluster.drained(disk)
                || (assignment.free(disk) < 0 && assignment.size(copy) > 0))) {
          assignment.drop(copy);
        }
      }
    }
  }

  private static Layout pack(Assignment assignment, Monitor monitor) {
    Cluster cluster = assignment.cluster;
    Layout.Builder single = Layout.builder(cluster.current().name());
    cluster.disks().forEach(single::addDisk);
    for (int item = 0; item < cluster.itemCount(); item++) {
      int number = single.item(cluster.current().itemId(item));
      single.size(number, cluster.size(item));
      assignment.of(item).stream()
          .max(Comparator.comparingLong(copy -> assignment.free(copy.disk)))
          .ifPresent(copy -> single.addCopy(copy.disk, number));
    }
    RetargetRequest.Builder request =
        RetargetRequest.builder(single.build()).headroom(cluster.headroom());
    IntStream.range(0, cluster.diskCount())
        .filter(cluster::drained)
        .mapToObj(cluster::id)
        .forEach(request::drain);
    Cluster thinned = new Cluster(request.build(), Monitor.NONE);
    try {
      return new Target(thinned, Search.fit(thinned, monitor), 0).layout();
    } catch (ShunterException e) {
      throw new ShunterException("with just one copy of each item: " + e.getMessage(), e);
    }
  }
}
