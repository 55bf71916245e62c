package dev.shunter.retarget.internal.demand;

import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Spread;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A target in the making, with every request sent to some copy of its item. What a disk is sent
 * beyond its load is its excess, and goes unserved.
 */
final class Assignment {
  final Cluster cluster;
  final Traffic traffic;
  final Changes changes = new Changes();

  private final List<List<Copy>> onDisk = new ArrayList<>();
  private final List<List<Copy>> ofItem = new ArrayList<>();
  private final long[] excess;
  private final long[] used;
  private final int[] version;

  Assignment(Cluster cluster, Traffic traffic, long[] demand) {
    this.cluster = cluster;
    this.traffic = traffic;
    int disks = cluster.diskCount();
    excess = new long[disks];
    version = new int[disks];
    used = IntStream.range(0, disks).mapToLong(cluster::used).toArray();
    for (int disk = 0; disk < disks; disk++) {
      onDisk.add(new ArrayList<>());
      excess[disk] =
          cluster.drained(disk) ? 0 : -cluster.disks().get(disk).load().orElse(Cluster.MOST);
    }
    IntLists holders = cluster.holders();
    for (int item = 0; item < cluster.itemCount(); item++) {
      List<Copy> copies = new ArrayList<>(holders.count(item));
      ofItem.add(copies);
      Copy idlest = null;
      for (int at = holders.start(item); at < holders.end(item); at++) {
        Copy copy = new Copy(item, holders.at(at), -1);
        copies.add(copy);
        onDisk.get(copy.disk).add(copy);
        idlest = idlest == null || excess[copy.disk] < excess[idlest.disk] ? copy : idlest;
      }
      if (idlest != null) {
        idlest.requests = demand[item];
        excess[idlest.disk] += demand[item];
      }
    }
  }

  List<Copy> on(int disk) {
    return onDisk.get(disk);
  }

  List<Copy> of(int item) {
    return ofItem.get(item);
  }

  /** Returns the requests that a disk cannot serve; if negative, the load that it has to spare. */
  long excess(int disk) {
    return excess[disk];
  }

  long unserved() {
    return IntStream.range(0, excess.length).mapToLong(d -> Math.max(0, excess[d])).sum();
  }

  long size(Copy copy) {
    return cluster.size(copy.item);
  }

  /** Returns the space that a disk may still take, which is negative if it is too full. */
  long free(int disk) {
    return cluster.limit(disk) - used[disk];
  }

  /** Returns a number that changes whenever a disk's copies, or what they mean to it, may have. */
  int version(int disk) {
    return version[disk];
  }

  /** Tells whether a disk can be given an item, lacks it, and is of a class that holds it now. */
  boolean mayTake(int disk, int item) {
    if (cluster.disks().get(disk).state() != Disk.State.UP || !cluster.movable(item)) {
      return false;
    }
    for (Copy copy : of(item)) {
      if (copy.disk == disk) {
        return false;
      }
    }
    IntLists holders = cluster.holders();
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (cluster.classOf(holders.at(at)) == cluster.classOf(disk)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether an item loses none of its racks if a copy goes to a disk, or to -1 for none. */
  boolean keepsRacks(Copy copy, int disk) {
    Spread spread = cluster.spread();
    if (spread.levelCount() == 0) {
      return true;
    }
    List<Copy> copies = of(copy.item);
    int[] after =
        copies.stream()
            .mapToInt(other -> other == copy ? disk : other.disk)
            .filter(d -> d >= 0)
            .toArray();
    return spread.keeps(copy.item, cluster.holders().row(copy.item), after)
        || spread.keeps(copy.item, copies.stream().mapToInt(other -> other.disk).toArray(), after);
  }

  /** Tells whether an item is as safe without this copy as it is in the current layout. */
  boolean isExtra(Copy copy) {
    return of(copy.item).size() > cluster.holders().count(copy.item) && keepsRacks(copy, -1);
  }

  /** Returns the item's other copy whose disk has the most load to spare, if it has another. */
  @Nullable Copy idlestSibling(Copy copy) {
    Copy idlest = null;
    for (Copy other : of(copy.item)) {
      if (other != copy && (idlest == null || excess[other.disk] < excess[idlest.disk])) {
        idlest = other;
      }
    }
    return idlest;
  }

  /** Returns a copy that could be added, with its sender if the current layout lacks it. */
  Copy newCopy(int item, int disk) {
    if (cluster.holders().find(item, disk) >= 0) {
      return new Copy(item, disk, -1);
    }
    int sender = traffic.sender(item);
    if (cluster.source(item) < 0) {
      for (Copy copy : of(item)) {
        // A new holder can pass the item on, but only from the round after it has got it.
        if (copy.isNew() && traffic.afterSending(copy.disk) + 1 < traffic.afterSending(sender)) {
          sender = copy.disk;
        }
      }
    }
    return new Copy(item, disk, sender);
  }

  void shift(Copy from, Copy to, long requests) {
    from.requests -= requests;
    to.requests += requests;
    excess[from.disk] -= requests;
    excess[to.disk] += requests;
    version[from.disk]++;
    version[to.disk]++;
  }

  Copy add(Copy copy) {
    of(copy.item).add(copy);
    on(copy.disk).add(copy);
    account(copy, 1);
    changes.add(copy.item, copy.disk);
    return copy;
  }

  /** Removes a copy that is not the last of its item. */
  void drop(Copy copy) {
    remove(copy, Objects.requireNonNull(idlestSibling(copy)));
  }

  /** Removes a copy, and sends its requests to another of the same item. */
  void remove(Copy copy, Copy heir) {
    shift(copy, heir, copy.requests);
    of(copy.item).remove(copy);
    on(copy.disk).remove(copy);
    account(copy, -1);
    changes.remove(copy.item, copy.disk);
  }

  /** Counts the traffic of a new copy, or with -1 takes it back. */
  void book(Copy copy, int sign) {
    if (copy.isNew()) {
      traffic.send(copy.sender, sign);
      traffic.receive(copy.disk, sign);
    }
  }

  private void account(Copy copy, int sign) {
    used[copy.disk] += sign * size(copy);
    book(copy, sign);
    version[copy.disk]++;
    of(copy.item).forEach(other -> version[other.disk]++);
  }
}
