package dev.shunter.retarget.internal.demand;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Changes which copies the requests go to, which costs nothing. */
final class Routing {
  private static final int UNREACHED = -1;

  private final Assignment assignment;
  private final int[] distance;
  private final int[] queue;

  Routing(Assignment assignment) {
    this.assignment = assignment;
    distance = new int[assignment.cluster.diskCount()];
    queue = new int[distance.length];
  }

  /**
   * Serves the most that the present copies can. This is a maximum flow by push-relabel, which
   * starts from the last one: excess runs downhill towards the nearest spare load.
   */
  void maximise() {
    boolean pushed = true;
    while (pushed) {
      pushed = false;
      for (int at = measureDistances() - 1; at >= 0 && distance[queue[at]] > 0; at--) {
        pushed |= assignment.excess(queue[at]) > 0 && pushDownhill(queue[at]);
      }
    }
  }

  /**
   * Picks at random another way to serve as much, so that the excess and the spare load lie on
   * other disks, which have other items to exchange.
   */
  void shake(Random random) {
    for (int disk = 0; disk < distance.length; disk++) {
      for (Copy copy : assignment.on(disk)) {
        List<Copy> copies = assignment.of(copy.item);
        if (copies.size() > 1 && copy.requests > 0 && random.nextBoolean()) {
          Copy other = copies.get(random.nextInt(copies.size()));
          long harmless = Math.max(assignment.excess(disk), -assignment.excess(other.disk));
          if (other != copy && harmless > 0) {
            assignment.shift(copy, other, Math.min(copy.requests, harmless));
          }
        }
      }
    }
  }

  /** Queues the disks from which requests can reach spare load, nearest first; returns how many. */
  private int measureDistances() {
    Arrays.fill(distance, UNREACHED);
    int size = 0;
    for (int disk = 0; disk < distance.length; disk++) {
      if (assignment.excess(disk) < 0) {
        distance[disk] = 0;
        queue[size++] = disk;
      }
    }
    for (int head = 0; head < size && size < queue.length; head++) {
      for (Copy copy : assignment.on(queue[head])) {
        for (Copy other : assignment.of(copy.item)) {
          if (other.requests > 0 && distance[other.disk] == UNREACHED) {
            distance[other.disk] = distance[copy.disk] + 1;
            queue[size++] = other.disk;
          }
        }
      }
    }
    return size;
  }

  private boolean pushDownhill(int disk) {
    boolean pushed = false;
    for (Copy copy : assignment.on(disk)) {
      for (Copy other : assignment.of(copy.item)) {
        long amount = Math.min(copy.requests, assignment.excess(disk));
        if (amount > 0 && distance[other.disk] == distance[disk] - 1) {
          long room = distance[other.disk] == 0 ? -assignment.excess(other.disk) : amount;
          if (room > 0) {
            assignment.shift(copy, other, Math.min(amount, room));
            pushed = true;
          }
        }
      }
    }
    return pushed;
  }
}
