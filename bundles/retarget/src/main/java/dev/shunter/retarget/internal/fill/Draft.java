package dev.shunter.retarget.internal.fill;

import dev.shunter.model.IntLists;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A target in the making. Each copy is known by its position in the cluster's holders, which gives
 * its home: the disk that has it now.
 */
final class Draft {
  final Cluster cluster;
  final Traffic traffic;
  final Changes changes = new Changes();

  private final IntLists holders;
  private final int[] itemOf;
  private final int[] diskOf;
  private final long[] used;
  private final List<Set<Integer>> arrivals = new ArrayList<>();
  private final Map<Integer, Integer> senders = new HashMap<>();

  Draft(Cluster cluster, Traffic traffic) {
    this.cluster = cluster;
    this.traffic = traffic;
    holders = cluster.holders();
    itemOf = new int[holders.total()];
    for (int item = 0; item < holders.rows(); item++) {
      Arrays.fill(itemOf, holders.start(item), holders.end(item), item);
    }
    diskOf = new int[holders.total()];
    Arrays.setAll(diskOf, holders::at);
    used = IntStream.range(0, cluster.diskCount()).mapToLong(cluster::used).toArray();
    cluster.disks().forEach(disk -> arrivals.add(new LinkedHashSet<>()));
  }

  int copyCount() {
    return diskOf.length;
  }

  int item(int copy) {
    return itemOf[copy];
  }

  long size(int copy) {
    return cluster.size(itemOf[copy]);
  }

  int home(int copy) {
    return holders.at(copy);
  }

  int disk(int copy) {
    return diskOf[copy];
  }

  int classOf(int copy) {
    return cluster.classOf(home(copy));
  }

  long used(int disk) {
    return used[disk];
  }

  /** Returns the space that a disk may still take, which is negative if it is too full. */
  long free(int disk) {
    return cluster.limit(disk) - used[disk];
  }

  /** Returns the copies that have moved to a disk. Moving them on costs nothing. */
  IntStream arrivals(int disk) {
    return arrivals.get(disk).stream().mapToInt(Integer::intValue);
  }

  /** Returns the copies that are still at home on a disk. */
  IntStream residents(int disk) {
    IntLists contents = cluster.current().contents();
    return disk >= contents.rows()
        ? IntStream.empty()
        : IntStream.range(contents.start(disk), contents.end(disk))
            .map(at -> holders.find(contents.at(at), disk))
            .filter(copy -> diskOf[copy] == disk && movable(copy));
  }

  /** Tells whether a copy must leave its home, or else whether it can. */
  boolean movable(int copy) {
    return cluster.drained(home(copy)) || (cluster.open(home(copy)) && cluster.movable(item(copy)));
  }

  /** Tells whether a disk has a copy of the same item as this copy. */
  boolean hasItem(int disk, int copy) {
    for (int at = holders.start(itemOf[copy]); at < holders.end(itemOf[copy]); at++) {
      if (diskOf[at] == disk) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the item would still span its racks with this copy in the rack of a disk. */
  boolean keepsRacks(int copy, int disk) {
    if (cluster.rackOf(disk) == cluster.rackOf(diskOf[copy])) {
      return true;
    }
    int item = itemOf[copy];
    return cluster.span(
            holders.start(item), holders.end(item), at -> at == copy ? disk : diskOf[at])
        >= cluster.span(item);
  }

  /** Returns the disk that would send a copy, or -1 if it has a sender already. */
  int senderNeeded(int copy) {
    return senders.containsKey(copy) ? -1 : traffic.sender(itemOf[copy]);
  }

  /** Gives a copy that will move a sender. */
  void bookSender(int copy) {
    int sender = senderNeeded(copy);
    if (sender >= 0) {
      senders.put(copy, sender);
      traffic.send(sender, 1);
    }
  }

  void move(int copy, int to) {
    int from = diskOf[copy];
    if (from == to) {
      return;
    }
    if (from != home(copy)) {
      arrivals.get(from).remove(copy);
      traffic.receive(from, -1);
    }
    if (to != home(copy)) {
      bookSender(copy);
      arrivals.get(to).add(copy);
      traffic.receive(to, 1);
    } else {
      Integer sender = senders.remove(copy);
      if (sender != null) {
        traffic.send(sender, -1);
      }
    }
    diskOf[copy] = to;
    used[from] -= size(copy);
    used[to] += size(copy);
    changes.remove(itemOf[copy], from);
    changes.add(itemOf[copy], to);
  }
}
