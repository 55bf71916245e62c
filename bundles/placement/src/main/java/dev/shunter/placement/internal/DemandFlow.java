package dev.shunter.placement.internal;

import dev.shunter.api.Monitor;
import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.Arrays;

/**
 * The maximum flow of requests from items, through their copies, to disks, by Dinic's algorithm.
 * JGraphT's flows count in doubles, which lose requests beyond 2^53, and recurse along each path.
 *
 * <p>A copy is known by its position in the layout's contents. A path leads from an item to one of
 * its disks and, while that disk has no load to spare, on to an item that the disk serves.
 */
final class DemandFlow {
  private static final int UNREACHED = -1;

  private final IntLists contents;
  private final IntLists copiesOfItem;
  private final int[] diskOf;
  private final long[] flow;
  private final long[] unserved;
  private final long[] spare;
  private final int[] itemLevel;
  private final int[] diskLevel;
  private final int[] nextOfItem;
  private final int[] nextOfDisk;

  /** The copies of a path: even places gain requests, odd ones lose them. */
  private final int[] path;

  DemandFlow(Layout layout, long[] requests) {
    contents = layout.contents();
    diskOf = new int[contents.total()];
    for (int disk = 0; disk < contents.rows(); disk++) {
      Arrays.fill(diskOf, contents.start(disk), contents.end(disk), disk);
    }
    copiesOfItem = Grouping.of(contents.total(), contents::at, requests.length);
    flow = new long[diskOf.length];
    unserved = requests.clone();
    spare = layout.disks().stream().mapToLong(d -> d.load().orElse(Long.MAX_VALUE)).toArray();
    itemLevel = new int[unserved.length];
    nextOfItem = new int[unserved.length];
    diskLevel = new int[spare.length];
    nextOfDisk = new int[spare.length];
    path = new int[2 * spare.length + 1];
  }

  /** Returns the most requests that can be served. */
  long maximum(Monitor monitor) {
    long served = 0;
    while (findLevels()) {
      monitor.checkCancelled();
      Arrays.setAll(nextOfItem, copiesOfItem::start);
      Arrays.setAll(nextOfDisk, contents::start);
      for (int item = 0; item < unserved.length; item++) {
        while (unserved[item] > 0 && itemLevel[item] == 0) {
          served += serve(item);
        }
      }
    }
    return served;
  }

  /**
   * Searches breadth first from the unserved items; tells whether it met a disk with spare load.
   */
  private boolean findLevels() {
    Arrays.fill(itemLevel, UNREACHED);
    Arrays.fill(diskLevel, UNREACHED);
    int[] queue = new int[unserved.length];
    int size = 0;
    for (int item = 0; item < unserved.length; item++) {
      if (unserved[item] > 0) {
        itemLevel[item] = 0;
        queue[size++] = item;
      }
    }
    boolean found = false;
    for (int head = 0; head < size; head++) {
      int item = queue[head];
      for (int at = copiesOfItem.start(item); at < copiesOfItem.end(item); at++) {
        int disk = diskOf[copiesOfItem.at(at)];
        if (diskLevel[disk] != UNREACHED) {
          continue;
        }
        diskLevel[disk] = itemLevel[item];
        found |= spare[disk] > 0;
        for (int copy = contents.start(disk); copy < contents.end(disk); copy++) {
          if (flow[copy] > 0 && itemLevel[contents.at(copy)] == UNREACHED) {
            itemLevel[contents.at(copy)] = itemLevel[item] + 1;
            queue[size++] = contents.at(copy);
          }
        }
      }
    }
    return found;
  }

  /** Sends requests along one path, and takes each dead end out of the levels. */
  private long serve(int start) {
    int length = 0;
    while (length >= 0) {
      int copy;
      if (length % 2 == 0) {
        copy = stepFromItem(length == 0 ? start : contents.at(path[length - 1]));
      } else if (spare[diskOf[path[length - 1]]] > 0) {
        return send(start, length);
      } else {
        copy = stepFromDisk(diskOf[path[length - 1]]);
      }
      if (copy < 0) {
        length--;
      } else {
        path[length++] = copy;
      }
    }
    return 0;
  }

  private int stepFromItem(int item) {
    for (; nextOfItem[item] < copiesOfItem.end(item); nextOfItem[item]++) {
      int copy = copiesOfItem.at(nextOfItem[item]);
      if (diskLevel[diskOf[copy]] == itemLevel[item]) {
        return copy;
      }
    }
    itemLevel[item] = UNREACHED;
    return -1;
  }

  private int stepFromDisk(int disk) {
    for (; nextOfDisk[disk] < contents.end(disk); nextOfDisk[disk]++) {
      int copy = nextOfDisk[disk];
      if (flow[copy] > 0 && itemLevel[contents.at(copy)] == diskLevel[disk] + 1) {
        return copy;
      }
    }
    diskLevel[disk] = UNREACHED;
    return -1;
  }

  private long send(int item, int length) {
    int last = diskOf[path[length - 1]];
    long amount = Math.min(unserved[item], spare[last]);
    for (int step = 1; step < length; step += 2) {
      amount = Math.min(amount, flow[path[step]]);
    }
    for (int step = 0; step < length; step++) {
      flow[path[step]] += step % 2 == 0 ? amount : -amount;
    }
    unserved[item] -= amount;
    spare[last] -= amount;
    return amount;
  }
}
