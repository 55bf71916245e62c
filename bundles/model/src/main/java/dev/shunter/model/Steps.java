package dev.shunter.model;

import java.util.Arrays;

/**
 * The copies or the deletes of a schedule. Steps are numbered in the order of their rounds: round
 * {@code r}, counted from 0, has those from {@code first(r)} up to {@code first(r + 1)}.
 */
public final class Steps {
  private final int[] firsts;
  private final int[] items;
  private final int[] senders;
  private final int[] disks;
  private final double[] starts;

  private Steps(int[] firsts, int[] items, int[] senders, int[] disks, double[] starts) {
    this.firsts = firsts;
    this.items = items;
    this.senders = senders;
    this.disks = disks;
    this.starts = starts;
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

  boolean hasStart() {
    return Arrays.stream(starts).anyMatch(start -> !Double.isNaN(start));
  }

  Steps withStarts(double[] seconds) {
    if (seconds.length != count()) {
      throw new IllegalArgumentException(seconds.length + " starts for " + count() + " steps");
    }
    return new Steps(firsts, items, senders, disks, seconds.clone());
  }

  /** Collects steps in any order of rounds. */
  static final class Collector {
    private static final int FIELDS = 4;

    private int[] fields = new int[16 * FIELDS];
    private double[] starts = new double[0];
    private int size;

    void add(int round, int item, int sender, int disk, double start) {
      if (size * FIELDS == fields.length) {
        fields = Arrays.copyOf(fields, 2 * fields.length);
      }
      fields[size * FIELDS] = round;
      fields[size * FIELDS + 1] = item;
      fields[size * FIELDS + 2] = sender;
      fields[size * FIELDS + 3] = disk;
      if (size >= starts.length && (starts.length > 0 || !Double.isNaN(start))) {
        int known = starts.length;
        starts = Arrays.copyOf(starts, fields.length / FIELDS);
        Arrays.fill(starts, known, starts.length, Double.NaN);
      }
      if (starts.length > 0) {
        starts[size] = start;
      }
      size++;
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
      double[] seconds = new double[starts.length == 0 ? 0 : size];
      Steps steps = new Steps(firsts, new int[size], new int[size], new int[size], seconds);
      for (int step = 0; step < size; step++) {
        int to = next[fields[step * FIELDS]]++;
        steps.items[to] = fields[step * FIELDS + 1];
        steps.senders[to] = fields[step * FIELDS + 2];
        steps.disks[to] = fields[step * FIELDS + 3];
        if (seconds.length > 0) {
          seconds[to] = starts[step];
        }
      }
      return steps;
    }
  }
}
