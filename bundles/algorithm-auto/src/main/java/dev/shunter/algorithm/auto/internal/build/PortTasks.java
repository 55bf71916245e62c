package dev.shunter.algorithm.auto.internal.build;

import java.util.Arrays;

/**
 * The copies that one port must receive, or the items that it can send, each with the item's
 * record.
 */
final class PortTasks {
  /** Stands in place of the copy in a task that sends. */
  static final int SEND = -1;

  private int[] pairs = new int[0];
  private int size;

  int size() {
    return size;
  }

  int record(int index) {
    return pairs[2 * index];
  }

  int copy(int index) {
    return pairs[2 * index + 1];
  }

  void add(int record, int copy) {
    if (2 * size == pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.max(4, 4 * size));
    }
    pairs[2 * size] = record;
    pairs[2 * size++ + 1] = copy;
  }

  /** Removes a task by moving the last one into its place. */
  void removeAt(int index) {
    size--;
    pairs[2 * index] = pairs[2 * size];
    pairs[2 * index + 1] = pairs[2 * size + 1];
  }

  void removeRecord(int record) {
    int index = size - 1;
    while (record(index) != record) {
      index--;
    }
    removeAt(index);
  }
}
