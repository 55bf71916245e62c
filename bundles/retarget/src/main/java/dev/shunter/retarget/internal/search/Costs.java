package dev.shunter.retarget.internal.search;

import java.util.Arrays;
import java.util.List;

/**
 * Adds up what a proposal, which lifts and puts a few copies, does to each goal and to the copies
 * to be made. Its value is below 0 if it is worth making.
 */
final class Costs {
  /** A change below this is the rounding of doubles. */
  static final double NOISE = 1e-7;

  /** In strict order, a loss for a later goal only breaks ties. */
  private static final double TIE_BREAK = 1e-3;

  final double[] weights;
  private final Draft draft;
  private final GuardedMeasure[] goals;
  private final double[] pending;
  private final double[] tried;
  private final double[] committed;
  private double transfer;
  private boolean strict;
  private boolean helped;

  Costs(Draft draft, List<GuardedMeasure> goals) {
    this.draft = draft;
    this.goals = goals.toArray(GuardedMeasure[]::new);
    weights = new double[goals.size()];
    Arrays.fill(weights, 1);
    pending = new double[weights.length];
    tried = new double[weights.length];
    committed = new double[weights.length];
  }

  /** Weighs all goals together, or else lets no goal gain at the cost of an earlier one. */
  void strict(boolean value) {
    strict = value;
  }

  /** Starts a proposal. */
  void begin() {
    Arrays.fill(pending, 0);
    transfer = 0;
  }

  /** Lifts a copy, and returns the disk that it was on. */
  int lift(int copy) {
    int disk = draft.lift(copy);
    count(copy, disk, -1);
    return disk;
  }

  void put(int copy, int disk) {
    count(copy, disk, 1);
    draft.put(copy, disk);
  }

  private void count(int copy, int disk, int sign) {
    for (int goal = 0; goal < goals.length; goal++) {
      pending[goal] += sign * goals[goal].cost(copy, disk);
    }
    transfer += sign * draft.transfers.cost(copy, disk);
  }

  /** Returns the value that the proposal would have with a lifted copy put on a disk. */
  double with(int copy, int disk) {
    helped = false;
    for (int goal = 0; goal < goals.length; goal++) {
      tried[goal] = pending[goal] + goals[goal].cost(copy, disk);
      helped |= tried[goal] < -NOISE;
    }
    return value(tried, transfer + draft.transfers.cost(copy, disk));
  }

  /** Returns the weighted cost of a lifted copy on a disk, whatever the proposal. */
  double alone(int copy, int disk) {
    double cost = draft.transfers.cost(copy, disk);
    for (int goal = 0; goal < goals.length; goal++) {
      cost += weights[goal] * goals[goal].cost(copy, disk);
    }
    return cost;
  }

  /** Returns the value of some changes in the goals' costs and in that of the copies. */
  double value(double[] changes, double ofCopies) {
    double value = ofCopies;
    boolean gained = false;
    for (int goal = 0; goal < goals.length; goal++) {
      double change = weights[goal] * changes[goal];
      if (strict && changes[goal] > NOISE) {
        if (!gained) {
          return Double.POSITIVE_INFINITY;
        }
        change *= TIE_BREAK / (1 + change);
      }
      gained |= changes[goal] < -NOISE;
      value += change;
    }
    return value;
  }

  /** Tells whether any goal would gain by what was last tried {@link #with}. */
  boolean helped() {
    return helped;
  }

  /** Returns the change for one goal by what was last tried {@link #with}. */
  double tried(int goal) {
    return tried[goal];
  }

  /** Tells whether any goal gains by the proposal as it stands. */
  boolean relieved() {
    for (double change : pending) {
      if (change < -NOISE) {
        return true;
      }
    }
    return false;
  }

  /** Keeps the proposal. */
  void commit() {
    for (int goal = 0; goal < goals.length; goal++) {
      committed[goal] += pending[goal];
    }
  }

  /** Returns the change for each goal by all that was kept. The array is live. */
  double[] committed() {
    return committed;
  }
}
