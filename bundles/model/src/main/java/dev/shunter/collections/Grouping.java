package dev.shunter.collections;

import dev.shunter.model.IntLists;
import java.util.function.IntUnaryOperator;

/** Stable counting sorts, in linear time, that give one row for each key below {@code keys}. */
public final class Grouping {
  private Grouping() {}

  /** Groups the numbers below {@code count}; each row is in ascending order. */
  public static IntLists of(int count, IntUnaryOperator key, int keys) {
    return group(count, number -> number, key, keys);
  }

  /** Groups the entries of all rows anew; each new row keeps them in their old order. */
  public static IntLists of(IntLists entries, IntUnaryOperator key, int keys) {
    return group(entries.total(), entries::at, key, keys);
  }

  private static IntLists group(int count, IntUnaryOperator entry, IntUnaryOperator key, int keys) {
    IntLists.Builder groups = IntLists.builder();
    for (int at = 0; at < count; at++) {
      int value = entry.applyAsInt(at);
      groups.add(key.applyAsInt(value), value);
    }
    return groups.build(keys);
  }
}
