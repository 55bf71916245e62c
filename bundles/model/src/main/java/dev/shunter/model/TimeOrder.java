package dev.shunter.model;

import java.util.Arrays;

/** Sorts events by time, stably and without boxing them. */
final class TimeOrder {
  private static final int DIGIT = 11;
  private static final int MASK = (1 << DIGIT) - 1;

  private TimeOrder() {}

  /** Returns the indexes of times, none of them negative, from the earliest to the latest. */
  static int[] of(double[] times) {
    // The bits of doubles that are not negative sort as the numbers do, so a radix sort applies.
    long[] keys = new long[times.length];
    Arrays.setAll(keys, event -> Double.doubleToLongBits(times[event] + 0.0));
    int[] order = new int[times.length];
    Arrays.setAll(order, event -> event);
    long[] nextKeys = new long[times.length];
    int[] nextOrder = new int[times.length];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT) {
      int[] next = new int[MASK + 2];
      for (long key : keys) {
        next[((int) (key >>> shift) & MASK) + 1]++;
      }
      for (int digit = 0; digit <= MASK; digit++) {
        next[digit + 1] += next[digit];
      }
      for (int k = 0; k < keys.length; k++) {
        int to = next[(int) (keys[k] >>> shift) & MASK]++;
        nextKeys[to] = keys[k];
        nextOrder[to] = order[k];
      }
      long[] spareKeys = keys;
      keys = nextKeys;
      nextKeys = spareKeys;
      int[] spareOrder = order;
      order = nextOrder;
      nextOrder = spareOrder;
    }
    return order;
  }
}
