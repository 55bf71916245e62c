package dev.shunter.model;

import java.util.Arrays;

/**
 * The copies or the deletes of a schedule. Steps are numbered in the order of their rounds: round
 * {@code r}, counted from 0, has those from {@code first(r)} up to {@code first(r + 1)}.
 */
public final class Steps {
  private static final double[] NO_TIMES = new double[0];

  private final int[] firsts;
  private final int[] items;
  private final int[] senders;
  private final int[] disks;
  private final double[] starts;
  private final double[] ends;

  private Steps(
      int[] firsts, int[] items, int[] senders, int[] disks, double[] starts, double[] ends) {
    this.firsts = firsts;
    this.items = items;
    this.senders = senders;
    this.disks = disks;
    this.starts = starts;
    this.ends = ends;
  }

  /** Returns the number of steps. */
  public int count() {
    return items.length;
  }

  /** Returns the number of a round's first step; for the round after the last, the count. */
  public int first(int round) {
    return firsts[round];
  }

  /** Returns the item that a step copies or deletes. */
  public int item(int step) {
    return items[step];
  }

  /** Returns the sender of a copy; -1 for a delete. */
  public int sender(int step) {
    return senders[step];
  }

  /** Returns the disk that the step changes: the receiver of a copy, or the disk of a delete. */
  public int disk(int step) {
    return disks[step];
  }

  /** Returns when a step starts, in seconds; NaN if it is on no timeline. */
  public double start(int step) {
    return starts.length == 0 ? Double.NaN : starts[step];
  }

  /**
   * Returns when a copy ends, if it shares bandwidth, so that its start does not tell; else NaN.
   */
  public double end(int step) {
    return ends.length == 0 ? Double.NaN : ends[step];
  }

  boolean hasStart() {
    return Arrays.stream(starts).anyMatch(start -> !Double.isNaN(start));
  }

  Steps withStarts(double[] seconds) {
    return new Steps(firsts, items, senders, disks, oneEach(seconds, "starts"), NO_TIMES);
  }

  Steps withEnds(double[] seconds) {
    return new Steps(firsts, items, senders, disks, starts, oneEach(seconds, "ends"));
  }

  private double[] oneEach(double[] seconds, String what) {
    if (seconds.length != count()) {
      throw new IllegalArgumentException(
          seconds.length + " " + what + " for " + count() + " steps");
    }
    return seconds.clone();
  }

  /** Collects steps in any order of rounds. */
  static final class Collector {
    private static final int FIELDS = 4;

    private int[] fields = new int[16 * FIELDS];
    private double[] starts = NO_TIMES;
    private double[] ends = NO_TIMES;
    private int size;

    void add(int round, int item, int sender, int disk, double start, double end) {
      if (size * FIELDS == fields.length) {
        fields = Arrays.copyOf(fields, 2 * fields.length);
      }
      fields[size * FIELDS] = round;
      fields[size * FIELDS + 1] = item;
      fields[size * FIELDS + 2] = sender;
      fields[size * FIELDS + 3] = disk;
      starts = append(starts, start);
      ends = append(ends, end);
      size++;
    }

    /** A column takes no space until it has a time. */
    private double[] append(double[] column, double time) {
      if (column.length == 0 && Double.isNaN(time)) {
        return column;
      }
      double[] times = column;
      if (size >= column.length) {
        times = Arrays.copyOf(column, fields.length / FIELDS);
        Arrays.fill(times, column.length, times.length, Double.NaN);
      }
      times[size] = time;
      return times;
    }

    Steps build(int rounds) {
      int[] firsts = new int[rounds + 1];
      for (int step = 0; step < size; step++) {
        firsts[fields[step * FIELDS] + 1]++;
      }
      for (int round = 0; round < rounds; round++) {
        firsts[round + 1] += firsts[round];
      }
      int[] next = firsts.clone();
      Steps steps =
          new Steps(firsts, new int[size], new int[size], new int[size], like(starts), like(ends));
      for (int step = 0; step < size; step++) {
        int to = next[fields[step * FIELDS]]++;
        steps.items[to] = fields[step * FIELDS + 1];
        steps.senders[to] = fields[step * FIELDS + 2];
        steps.disks[to] = fields[step * FIELDS + 3];
        if (starts.length > 0) {
          steps.starts[to] = starts[step];
        }
        if (ends.length > 0) {
          steps.ends[to] = ends[step];
        }
      }
      return steps;
    }

    private double[] like(double[] column) {
      return column.length == 0 ? NO_TIMES : new double[size];
    }
  }
}
