package dev.shunter.algorithm.auto.internal;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  private static final int[] NONE = new int[0];

  private int[] values = NONE;
  private int size;

  static Ints[] lists(int count) {
    Ints[] lists = new Ints[count];
    Arrays.setAll(lists, k -> new Ints());
    return lists;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return values[index];
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(4, 2 * size));
    }
    values[size++] = value;
  }

  int pop() {
    return values[--size];
  }

  /** Removes an entry by moving the last one into its place. */
  void removeAt(int index) {
    values[index] = values[--size];
  }

  /** Returns where a value is, or -1. */
  int indexOf(int value) {
    int index = size - 1;
    while (index >= 0 && values[index] != value) {
      index--;
    }
    return index;
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
