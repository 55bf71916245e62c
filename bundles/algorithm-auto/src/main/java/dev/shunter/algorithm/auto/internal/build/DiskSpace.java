package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * The room on each disk during a build, and the deletes that make it. When no disk can overflow,
 * everything fits and nothing is tracked.
 *
 * <p>Once an item has no copy left to make, its unwanted copies are released at once. Before that,
 * only as many may go as it has above its safe number, and they go on the disks that are short of
 * room. {@code DeferredDeletes} later postpones each release until its space is needed.
 */
final class DiskSpace {
  private final Problem problem;
  private final Backlog backlog;
  private final Draft.Recorder recorder;
  private final PriorityWeights weights;
  private final SplittableRandom random;
  private final IntLists leavers;
  private final boolean limited;
  private final long[] room;
  private final long[] incoming;
  private final long[] smallest;

  /** The room with which a disk could fill all its streams. */
  private final long[] roomForAllStreams;

  /** For each entry of {@code leavers}, the disk where that copy is now, or -1 if it is gone. */
  private final int[] place;

  private final int[] surplus;

  /** For each disk, items that had a surplus when last seen, and that it does not want. */
  private final IntArrayList[] offered;

  private final Map<Integer, IntArrayList> parkedItems = new HashMap<>();
  private final IntArrayList arrivedItems = new IntArrayList();
  private final IntArrayList arrivedDisks = new IntArrayList();
  private final IntArrayList freed = new IntArrayList();

  DiskSpace(
      Problem problem,
      Backlog backlog,
      Draft.Recorder recorder,
      PriorityWeights weights,
      SplittableRandom random) {
    this.random = random;
    this.problem = problem;
    this.backlog = backlog;
    this.recorder = recorder;
    this.weights = weights;
    leavers = problem.leavers();
    limited = problem.limitsInForce().contains(Limit.CAPACITY);
    int disks = limited ? problem.diskCount() : 0;
    room = new long[disks];
    incoming = new long[disks];
    roomForAllStreams = new long[disks];
    smallest = new long[disks];
    Arrays.fill(smallest, Long.MAX_VALUE);
    offered = IntArrayList.lists(disks);
    place = new int[limited ? leavers.total() : 0];
    surplus = new int[limited ? problem.itemCount() : 0];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    Arrays.setAll(incoming, problem::incoming);
    Arrays.setAll(place, leavers::at);
    Arrays.setAll(surplus, item -> problem.holders().count(item) - problem.safeCopies(item));
    for (int copy = 0; limited && copy < problem.receivers().total(); copy++) {
      int disk = problem.receivers().at(copy);
      long size = problem.size(recorder.item(copy));
      smallest[disk] = Math.min(smallest[disk], size);
      roomForAllStreams[disk] =
          Math.max(roomForAllStreams[disk], (long) (size * (double) problem.streams(disk)));
    }
  }

  boolean limited() {
    return limited;
  }

  long room(int disk) {
    return room[disk];
  }

  /** Tells whether an item fits on a disk, if that got back {@code refund} first. */
  boolean fits(int record, int disk, long refund) {
    return !limited || backlog.size(record) - refund <= room[disk];
  }

  /** Tells whether none of a disk's copies can fit, without looking at them. */
  boolean full(int disk) {
    return limited && room[disk] < smallest[disk];
  }

  /** Tells whether lack of room could leave a stream of a disk idle. */
  boolean isShortOfRoom(int disk) {
    return limited && room[disk] < Math.min(incoming[disk], roomForAllStreams[disk]);
  }

  /** Takes a copy's space, or gives it back if the sign is negative. */
  void reserve(int record, int disk, int sign) {
    if (limited) {
      room[disk] -= sign * backlog.size(record);
      incoming[disk] -= sign * backlog.size(record);
    }
  }

  void arrived(int item, int disk) {
    if (limited) {
      surplus[item]++;
      arrivedItems.add(item);
      arrivedDisks.add(disk);
    }
  }

  /** Makes the releases that are possible before the first round. */
  void releaseSurplus() {
    for (int item = 0; item < surplus.length; item++) {
      if (waiting(item) == 0) {
        spendSurplus(item, 0);
      }
    }
    for (int item = 0; item < surplus.length; item++) {
      spendSurplus(item, 0);
    }
  }

  /** Makes the releases that the last round's copies allow or call for, from a round on. */
  void settle(int round) {
    for (int k = 0; k < arrivedItems.size(); k++) {
      if (waiting(arrivedItems.get(k)) == 0) {
        spendSurplus(arrivedItems.get(k), round);
      }
    }
    while (!arrivedItems.isEmpty()) {
      spendSurplus(arrivedItems.pop(), round);
    }
    while (!arrivedDisks.isEmpty()) {
      int disk = arrivedDisks.pop();
      while (isShortOfRoom(disk) && !offered[disk].isEmpty()) {
        int item = offered[disk].pop();
        if (canRelease(item, disk)) {
          release(item, disk, round);
        }
      }
    }
  }

  /** Spends an item's surplus on the disks that need it most, and offers the rest. */
  private void spendSurplus(int item, int round) {
    boolean finished = waiting(item) == 0;
    if (surplus[item] == 0
        || (!finished
            && backlog.doublingsLeft(backlog.recordOf(item)) > weights.keepSendersAbove())) {
      return;
    }
    while (surplus[item] > 0) {
      int neediest = -1;
      for (int at = leavers.start(item); at < leavers.end(item); at++) {
        int disk = place[at];
        if (disk >= 0 && finished) {
          releaseEntry(item, at, round);
        } else if (disk >= 0 && disk != problem.source(item) && isShortOfRoom(disk)) {
          neediest = neediest < 0 || need(disk) > need(place[neediest]) ? at : neediest;
        }
      }
      if (neediest < 0) {
        break;
      }
      releaseEntry(item, neediest, round);
    }
    for (int at = leavers.start(item); at < leavers.end(item) && surplus[item] > 0; at++) {
      if (place[at] >= 0 && incoming[place[at]] > room[place[at]]) {
        offered[place[at]].add(item);
      }
    }
  }

  private double need(int disk) {
    double lack = (incoming[disk] - (double) room[disk]) / Math.max(1, roomForAllStreams[disk]);
    return lack * (1 + 10 * weights.noise() * random.nextDouble());
  }

  private int waiting(int item) {
    return backlog.waiting(backlog.recordOf(item));
  }

  /** Tells whether a disk has an item that it does not want, and need not send itself. */
  boolean canGiveUp(int item, int disk) {
    return disk != problem.source(item) && entry(item, disk) >= 0;
  }

  boolean canRelease(int item, int disk) {
    return surplus[item] > 0 && canGiveUp(item, disk);
  }

  void release(int item, int disk, int round) {
    releaseEntry(item, entry(item, disk), round);
  }

  private void releaseEntry(int item, int at, int round) {
    surplus[item]--;
    moveEntry(item, at, -1, round);
  }

  /** Notes that an unwanted copy has gone to a third disk, and is released from a round on. */
  void relocate(int item, int disk, int third, int round) {
    room[third] -= problem.size(item);
    parkedItems.computeIfAbsent(third, unused -> new IntArrayList()).add(item);
    moveEntry(item, entry(item, disk), third, round);
  }

  private void moveEntry(int item, int at, int third, int round) {
    int disk = place[at];
    place[at] = third;
    room[disk] += problem.size(item);
    recorder.releases.add(item, disk, round);
    backlog.replaceSender(item, disk, third);
    freed.add(disk);
  }

  /** Pretends that a disk is larger. */
  void enlarge(int disk, long amount) {
    room[disk] += amount;
    freed.add(disk);
  }

  /** Returns the items that have ever been put on a disk for the time being. */
  int[] parkedItems(int disk) {
    return parkedItems.getOrDefault(disk, new IntArrayList()).toArray();
  }

  /** Tells whether a disk has an item now or must end with it. */
  boolean hasOrWants(int item, int disk) {
    return entry(item, disk) >= 0
        || problem.receivers().find(item, disk) >= 0
        || (problem.holders().find(item, disk) >= 0 && leavers.find(item, disk) < 0);
  }

  private int entry(int item, int disk) {
    for (int at = leavers.start(item); at < leavers.end(item); at++) {
      if (place[at] == disk) {
        return at;
      }
    }
    return -1;
  }

  /** Reports, once each time, the disks that have gained room. */
  void drainFreed(IntConsumer listener) {
    while (!freed.isEmpty()) {
      listener.accept(freed.pop());
    }
  }
}
