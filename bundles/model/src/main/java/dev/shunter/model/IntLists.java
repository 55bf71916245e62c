package dev.shunter.model;

import java.util.Arrays;

/**
 * Immutable rows of ints, stored end to end. Each entry has a position, from {@code start(row)} up
 * to {@code end(row)}, by which callers can keep their own data in a parallel array.
 */
public final class IntLists {
  /** Up to this length, as most rows are, walking a row is quicker than bisecting it. */
  private static final int SHORT_ROW = 8;

  private final int[] starts;
  private final int[] values;

  private IntLists(int[] starts, int[] values) {
    this.starts = starts;
    this.values = values;
  }

  /** Starts an empty collection of (row, value) pairs. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of rows. */
  public int rows() {
    return starts.length - 1;
  }

  /** Returns the number of entries in all rows together. */
  public int total() {
    return values.length;
  }

  /** Returns the number of entries in a row. */
  public int count(int row) {
    return starts[row + 1] - starts[row];
  }

  /** Returns the position of a row's first entry. */
  public int start(int row) {
    return starts[row];
  }

  /** Returns the position after a row's last entry. */
  public int end(int row) {
    return starts[row + 1];
  }

  /** Returns the entry at a position. */
  public int at(int position) {
    return values[position];
  }

  /** Returns a copy of a row. */
  public int[] row(int row) {
    return Arrays.copyOfRange(values, starts[row], starts[row + 1]);
  }

  /** Returns the position of a value in a row that is in ascending order, or -1. */
  public int find(int row, int value) {
    int from = starts[row];
    int to = starts[row + 1];
    if (to - from > SHORT_ROW) {
      return Math.max(-1, Arrays.binarySearch(values, from, to, value));
    }
    while (from < to && values[from] != value) {
      from++;
    }
    return from < to ? from : -1;
  }

  /** Returns, for each value below {@code columns}, the rows that have it, in ascending order. */
  public IntLists transpose(int columns) {
    int[] newStarts = startsOf(values, values.length, columns);
    int[] next = newStarts.clone();
    int[] newValues = new int[values.length];
    for (int row = 0; row < rows(); row++) {
      for (int position = starts[row]; position < starts[row + 1]; position++) {
        newValues[next[values[position]]++] = row;
      }
    }
    return new IntLists(newStarts, newValues);
  }

  /** Drops each repeat of a value within a row. All values are below {@code columns}. */
  IntLists distinct(int columns) {
    int[] seenIn = new int[columns];
    int[] newStarts = new int[starts.length];
    int[] kept = new int[values.length];
    int size = 0;
    for (int row = 0; row < rows(); row++) {
      for (int position = starts[row]; position < starts[row + 1]; position++) {
        if (seenIn[values[position]] != row + 1) {
          seenIn[values[position]] = row + 1;
          kept[size++] = values[position];
        }
      }
      newStarts[row + 1] = size;
    }
    return size == values.length ? this : new IntLists(newStarts, Arrays.copyOf(kept, size));
  }

  private static int[] startsOf(int[] keys, int size, int rows) {
    int[] starts = new int[rows + 1];
    for (int k = 0; k < size; k++) {
      starts[keys[k] + 1]++;
    }
    for (int row = 0; row < rows; row++) {
      starts[row + 1] += starts[row];
    }
    return starts;
  }

  /** Collects pairs in any order of rows. */
  public static final class Builder {
    private int[] rows = new int[16];
    private int[] values = new int[16];
    private int size;

    private Builder() {}

    /** Appends a value to a row. */
    public Builder add(int row, int value) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      rows[size] = row;
      values[size++] = value;
      return this;
    }

    /** Returns that many rows, each with its values in the order in which they were added. */
    public IntLists build(int rowCount) {
      int[] starts = startsOf(rows, size, rowCount);
      int[] next = starts.clone();
      int[] sorted = new int[size];
      for (int k = 0; k < size; k++) {
        sorted[next[rows[k]]++] = values[k];
      }
      return new IntLists(starts, sorted);
    }
  }
}
