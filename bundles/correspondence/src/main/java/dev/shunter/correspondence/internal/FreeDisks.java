package dev.shunter.correspondence.internal;

import java.util.Arrays;

/**
 * Finds the positions on the shelves whose disks have no group yet, skipping runs of taken ones.
 */
final class FreeDisks {
  private final Shelves shelves;
  private final int[] groupOfDisk;

  /** For a position whose disk is taken, a lower one such that all between are taken too. */
  private final int[] below;

  /** Follows {@code groupOfDisk}, in which a disk that has a group never loses it. */
  FreeDisks(Shelves shelves, int[] groupOfDisk) {
    this.shelves = shelves;
    this.groupOfDisk = groupOfDisk;
    below = new int[shelves.size()];
    Arrays.setAll(below, position -> position - 1);
  }

  /** Returns the last position before {@code end} with a free disk, or -1. */
  int before(int end) {
    int free = end - 1;
    while (free >= 0 && groupOfDisk[shelves.disk(free)] >= 0) {
      free = below[free];
    }
    for (int position = end - 1; position > free; ) {
      int next = below[position];
      below[position] = free;
      position = next;
    }
    return free;
  }
}
