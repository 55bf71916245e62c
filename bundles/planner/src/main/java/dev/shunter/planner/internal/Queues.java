package dev.shunter.planner.internal;

import java.util.Arrays;

/** Many queues of steps, each earliest first, as skew heaps in shared arrays. */
final class Queues {
  static final int NONE = -1;

  private final double[] times;
  private final int[] roots;
  private final int[] left;
  private final int[] right;

  /** Creates empty queues for the steps of {@code times}; a step's time is set before it joins. */
  Queues(int queues, double[] times) {
    this.times = times;
    roots = none(queues);
    left = none(times.length);
    right = none(times.length);
  }

  static int[] none(int length) {
    int[] steps = new int[length];
    Arrays.fill(steps, NONE);
    return steps;
  }

  void add(int queue, int step) {
    roots[queue] = merge(roots[queue], step);
  }

  /** Removes and returns the earliest step of a queue, or {@link #NONE}. */
  int poll(int queue) {
    int first = roots[queue];
    if (first != NONE) {
      roots[queue] = merge(left[first], right[first]);
    }
    return first;
  }

  private int merge(int one, int other) {
    if (one == NONE || other == NONE) {
      return Math.max(one, other);
    }
    int root = times[one] <= times[other] ? one : other;
    int rest = root == one ? other : one;
    for (int parent = root; rest != NONE; ) {
      int child = right[parent];
      right[parent] = left[parent];
      boolean childFirst = child != NONE && times[child] <= times[rest];
      left[parent] = childFirst ? child : rest;
      rest = childFirst ? rest : child;
      parent = left[parent];
    }
    return root;
  }
}
