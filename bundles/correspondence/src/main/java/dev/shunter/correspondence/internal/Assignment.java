package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives every group a disk of its own at the least total cost, by shortest augmenting paths (the
 * Hungarian method in the form of Jonker and Volgenant).
 *
 * <p>Groups are placed one at a time. Each search finds the cheapest chain of displacements that
 * ends on a free disk, then raises the premium of the disks that were fought over, which keeps
 * every group on its best disk. A free disk has no premium, so once a group can reach one, all its
 * dearer choices are skipped. That is what makes the pairs on the {@link Shelves} cheap to include.
 */
final class Assignment {
  private static final int NONE = -1;
  private static final long FAR = Long.MAX_VALUE;

  private final Offers offers;
  private final Shelves shelves;
  private final IntPredicate usable;

  private final int[] diskOfGroup;
  private final int[] groupOfDisk;
  private final long[] paid;
  private final long[] premium;
  private final FreeDisks free;

  /** For a disk reached in this search: how far it is, by which group and at what cost. */
  private final int[] reachedIn;

  private final long[] distance;
  private final int[] reachedBy;
  private final long[] reachedAt;

  /** For a position on the shelves, the best list price that this search has tried there. */
  private final int[] triedIn;

  private final long[] tried;

  /** The disks whose distance is final, in order; those not yet expanded are a queue. */
  private final int[] settled;

  /** The disks that are reached but not settled, the nearest on top. */
  private final IndexedMaxHeap frontier;

  private int settledCount;
  private int search;
  private long radius;
  private long nearestFree;
  private int goal;

  /** 1, or 0 if any complete placement will do. */
  private long costFactor = 1;

  private long stepsLeft = Long.MAX_VALUE;

  /** Prepares to use the pairs on the shelves at list price, and the offers that pass a test. */
  Assignment(Fit fit, Offers offers, IntPredicate usable, Shelves shelves) {
    this.offers = offers;
    this.usable = usable;
    this.shelves = shelves;
    int disks = fit.diskCount();
    diskOfGroup = new int[fit.groupCount()];
    groupOfDisk = new int[disks];
    Arrays.fill(diskOfGroup, NONE);
    Arrays.fill(groupOfDisk, NONE);
    paid = new long[fit.groupCount()];
    premium = new long[disks];
    free = new FreeDisks(shelves, groupOfDisk);
    reachedIn = new int[disks];
    distance = new long[disks];
    reachedBy = new int[disks];
    reachedAt = new long[disks];
    triedIn = new int[shelves.size()];
    tried = new long[shelves.size()];
    settled = new int[disks];
    frontier = new IndexedMaxHeap(disks);
  }

  /** Settles for any complete placement, which is much quicker to find. */
  Assignment atAnyCost() {
    costFactor = 0;
    return this;
  }

  /** Gives up after looking at this many pairs. */
  Assignment within(long steps) {
    stepsLeft = steps;
    return this;
  }

  /** Returns the disk of each group, or nothing if some group can get none. */
  Optional<int[]> solve(Context context) {
    for (int group : shelves.choosiestFirst()) {
      context.checkCancelled();
      if (stepsLeft < 0 || !place(group)) {
        return Optional.empty();
      }
    }
    return Optional.of(diskOfGroup);
  }

  /** After a failure, returns groups that have fewer disks between them than they need. */
  int[] rivals() {
    return IntStream.concat(
            IntStream.of(search - 1), Arrays.stream(contested()).map(disk -> groupOfDisk[disk]))
        .sorted()
        .toArray();
  }

  /** After a failure, returns all the disks that the {@link #rivals} can go to. */
  int[] contested() {
    return Arrays.stream(settled, 0, settledCount).sorted().toArray();
  }

  private boolean place(int newcomer) {
    search = newcomer + 1;
    frontier.clear();
    settledCount = 0;
    radius = Long.MIN_VALUE;
    nearestFree = FAR;
    expand(newcomer, 0);
    int expanded = 0;
    while (radius < nearestFree && (expanded < settledCount || settleNearest())) {
      int disk = settled[expanded++];
      int group = groupOfDisk[disk];
      expand(group, distance[disk] - paid[group] - premium[disk]);
    }
    if (nearestFree == FAR) {
      return false;
    }
    for (int k = 0; k < settledCount; k++) {
      premium[settled[k]] += nearestFree - distance[settled[k]];
    }
    for (int disk = goal; disk != NONE; ) {
      int group = reachedBy[disk];
      int vacated = diskOfGroup[group];
      diskOfGroup[group] = disk;
      groupOfDisk[disk] = group;
      paid[group] = reachedAt[disk];
      disk = vacated;
    }
    return true;
  }

  private boolean settleNearest() {
    if (frontier.isEmpty() || distance[frontier.top()] >= nearestFree) {
      return false;
    }
    radius = distance[frontier.top()];
    settled[settledCount++] = frontier.pop();
    return true;
  }

  /** Tries a group on its other disks; each lies at {@code base} plus its cost and premium. */
  private void expand(int group, long base) {
    for (int offer = offers.start(group), end = offers.end(group); offer < end; offer++) {
      long cost = costFactor * offers.cost(offer);
      if (base + cost >= nearestFree) {
        return;
      }
      stepsLeft--;
      if (usable.test(offer)) {
        reach(offers.disk(offer), group, base, cost);
      }
    }
    long cost = costFactor * offers.listPrice(group);
    if (base + cost < nearestFree && !reachFreeDisk(group, base, cost)) {
      reachTakenDisks(group, base, cost);
    }
  }

  /** Takes the free disk with the least room to spare, leaving the roomier to others. */
  private boolean reachFreeDisk(int group, long base, long cost) {
    int start = shelves.start(group);
    for (int at = free.before(shelves.end(group)); at >= start; at = free.before(at)) {
      stepsLeft--;
      if (shelves.admits(group, shelves.disk(at))) {
        reach(shelves.disk(at), group, base, cost);
        return true;
      }
    }
    return false;
  }

  /** Stops where another group has done as well, since that one has covered the rest too. */
  private void reachTakenDisks(int group, long base, long cost) {
    for (int at = shelves.end(group) - 1, start = shelves.start(group); at >= start; at--) {
      if (triedIn[at] == search && tried[at] <= base + cost) {
        return;
      }
      stepsLeft--;
      if (shelves.admits(group, shelves.disk(at))) {
        triedIn[at] = search;
        tried[at] = base + cost;
        reach(shelves.disk(at), group, base, cost);
      }
    }
  }

  private void reach(int disk, int group, long base, long cost) {
    long length = base + cost + premium[disk];
    if (length >= nearestFree || (reachedIn[disk] == search && distance[disk] <= length)) {
      return;
    }
    reachedIn[disk] = search;
    distance[disk] = length;
    reachedBy[disk] = group;
    reachedAt[disk] = cost;
    if (groupOfDisk[disk] == NONE) {
      nearestFree = length;
      goal = disk;
    } else if (length == radius) {
      frontier.remove(disk);
      settled[settledCount++] = disk;
    } else {
      frontier.put(disk, (double) -length);
    }
  }
}
