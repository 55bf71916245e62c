package dev.shunter.correspondence.internal;

import java.util.Arrays;

/** A binary heap of disks, the least key first, that allocates nothing per entry. */
final class DiskHeap {
  private long[] keys = new long[64];
  private int[] disks = new int[64];
  private int size;

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  long leastKey() {
    return keys[0];
  }

  void add(int disk, long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      disks = Arrays.copyOf(disks, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] > key) {
      hole = move((hole - 1) / 2, hole);
    }
    keys[hole] = key;
    disks[hole] = disk;
  }

  int poll() {
    int least = disks[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= keys[size]) {
        break;
      }
      hole = move(child, hole);
    }
    move(size, hole);
    return least;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    disks[to] = disks[from];
    return from;
  }
}
