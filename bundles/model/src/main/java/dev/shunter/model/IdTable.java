package dev.shunter.model;

import java.util.Arrays;
import java.util.Objects;

/** Numbers ids in order of first appearance, without an object per entry. */
final class IdTable {
  private static final int BATCH = 256;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("unused")
  private int fetched;

  private String[] ids;

  /** Each used slot has an id's hash in its high half and its number plus one in its low half. */
  private long[] slots;

  private int size;

  IdTable() {
    ids = new String[8];
    slots = new long[16];
  }

  IdTable(IdTable original) {
    ids = original.ids.clone();
    slots = original.slots.clone();
    size = original.size;
  }

  int size() {
    return size;
  }

  String id(int number) {
    return ids[Objects.checkIndex(number, size)];
  }

  /** Returns the number of an id, or -1. */
  int find(String id) {
    return (int) slots[slotOf(id, hash(id))] - 1;
  }

  /** Returns the number of an id, giving it the next one if it is new. */
  int add(String id) {
    return add(id, hash(id));
  }

  /** Adds another table's ids in its order, and returns the number that each has here. */
  int[] addAll(IdTable other) {
    int[] numbers = new int[other.size];
    for (long entry : other.slots) {
      if (entry != 0) {
        numbers[(int) entry - 1] = (int) (entry >> 32);
      }
    }
    for (int first = 0; first < numbers.length; first += BATCH) {
      int end = Math.min(numbers.length, first + BATCH);
      fetch(numbers, first, end);
      for (int number = first; number < end; number++) {
        numbers[number] = add(other.ids[number], numbers[number]);
      }
    }
    return numbers;
  }

  /**
   * Reads what looking some hashes up will need. In loops that do not branch on it, many cache
   * misses are on their way at once.
   */
  private void fetch(int[] hashes, int first, int end) {
    int[] found = new int[end - first];
    for (int at = first; at < end; at++) {
      found[at - first] = (int) slots[hashes[at] & (slots.length - 1)];
    }
    for (int number : found) {
      fetched += number == 0 ? 0 : ids[number - 1].charAt(0);
    }
  }

  private int add(String id, int hash) {
    int slot = slotOf(id, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    ids[size++] = id;
    slots[slot] = ((long) hash << 32) | size;
    if (size == ids.length) {
      grow();
    }
    return size - 1;
  }

  private int slotOf(String id, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && ids[(int) slots[slot] - 1].equals(id))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    ids = Arrays.copyOf(ids, 2 * size);
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  /** Unlike String.hashCode, this does not collide on families of similar ids. */
  private static int hash(String id) {
    long hash = 0;
    for (int k = 0; k < id.length(); k++) {
      hash = (Long.rotateLeft(hash, 23) + id.charAt(k) + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
