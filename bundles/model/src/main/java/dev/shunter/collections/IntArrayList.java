package dev.shunter.collections;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntArrayList {
  private static final int[] NONE = new int[0];

  private int[] values = NONE;
  private int size;

  public static IntArrayList[] lists(int count) {
    IntArrayList[] lists = new IntArrayList[count];
    Arrays.setAll(lists, k -> new IntArrayList());
    return lists;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(4, 2 * size));
    }
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }

  /** Removes an entry by moving the last one into its place. */
  public void removeAt(int index) {
    values[index] = values[--size];
  }

  /** Returns where a value is, or -1. */
  public int indexOf(int value) {
    int index = size - 1;
    while (index >= 0 && values[index] != value) {
      index--;
    }
    return index;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
