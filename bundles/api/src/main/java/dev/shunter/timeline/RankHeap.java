package dev.shunter.timeline;

import java.util.Arrays;

/**
 * A binary heap of copies, the highest rank first. It grows, and keeps ranks and partners beside
 * them, to spare the cache.
 */
final class RankHeap {
  private long[] entries = new long[4];
  private int[] partners = new int[4];
  private int size;

  int size() {
    return size;
  }

  /** Returns the copy at a place in the heap. Those at the first places rank high. */
  int at(int place) {
    return (int) entries[place];
  }

  /** Returns the port at the other end of that copy. */
  int partner(int place) {
    return partners[place];
  }

  void push(int copy, int partner, double rank) {
    int bits = Float.floatToIntBits((float) rank);
    long entry = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE) | copy;
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
      partners = Arrays.copyOf(partners, 2 * size);
    }
    int place = size++;
    for (; place > 0 && entries[(place - 1) / 2] < entry; place = (place - 1) / 2) {
      move((place - 1) / 2, place);
    }
    entries[place] = entry;
    partners[place] = partner;
  }

  int pop() {
    int top = at(0);
    long last = entries[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && entries[child + 1] > entries[child] ? 1 : 0;
      if (entries[child] <= last) {
        break;
      }
      move(child, place);
      place = child;
    }
    move(size, place);
    return top;
  }

  private void move(int from, int to) {
    entries[to] = entries[from];
    partners[to] = partners[from];
  }
}
