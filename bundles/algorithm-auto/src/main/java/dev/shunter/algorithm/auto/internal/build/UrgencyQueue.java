package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import java.util.function.IntToDoubleFunction;

/**
 * Says whose turn it is within a round: the most urgent claimant that has not had its last. One
 * that keeps coming away empty-handed sits out some rounds, so that a round costs time in
 * proportion to its copies and not to the number of disks.
 */
final class UrgencyQueue {
  static final int NONE = -1;

  /** Turns without success after which a claimant starts to sit out. */
  static final int PATIENCE = 3;

  /** A claimant's urgency, or NaN if it can take nothing more until it is woken by name. */
  private final IntToDoubleFunction urgency;

  private final IndexedMaxHeap awake;
  private final IndexedMaxHeap asleep;
  private final IntArrayList resting = new IntArrayList();
  private final int[] failures;
  private int round;

  UrgencyQueue(int claimants, IntToDoubleFunction urgency) {
    this.urgency = urgency;
    awake = new IndexedMaxHeap(claimants);
    asleep = new IndexedMaxHeap(claimants);
    failures = new int[claimants];
  }

  void startRound(int number) {
    round = number;
    while (!resting.isEmpty()) {
      wake(resting.pop());
    }
    while (!asleep.isEmpty() && -asleep.topKey() <= round) {
      wake(asleep.top());
    }
  }

  /** Returns the most urgent claimant and leaves it in the queue, or returns {@link #NONE}. */
  int peek() {
    // Urgencies only fall while a claimant waits, so the keys need checking only at the top.
    while (!awake.isEmpty()) {
      double now = urgency.applyAsDouble(awake.top());
      if (Double.isNaN(now)) {
        awake.pop();
      } else if (now < awake.topKey()) {
        awake.put(awake.top(), now);
      } else {
        return awake.top();
      }
    }
    return NONE;
  }

  /** Puts a claimant in the queue at its present urgency. */
  void wake(int claimant) {
    asleep.remove(claimant);
    double now = urgency.applyAsDouble(claimant);
    if (!Double.isNaN(now)) {
      awake.put(claimant, now);
    }
  }

  /** Has a claimant woken at the start of the next round. */
  void recall(int claimant) {
    resting.add(claimant);
  }

  /** Wakes all that are sitting out, and tells whether there were any. */
  boolean wakeAll() {
    boolean any = !asleep.isEmpty();
    while (!asleep.isEmpty()) {
      wake(asleep.top());
    }
    return any;
  }

  void succeeded(int claimant) {
    failures[claimant] = 0;
  }

  /** Counts a turn without success, and returns how many there have been in a row. */
  int failed(int claimant) {
    return ++failures[claimant];
  }

  /** Ends a claimant's turns for this round and for up to a quarter of its slack after it. */
  void rest(int claimant, double slack) {
    int backOff = failures[claimant] < PATIENCE ? 0 : 1 << Math.min(24, failures[claimant]);
    sitOut(claimant, (int) Math.min(backOff, slack / 4));
  }

  void sitOut(int claimant, int rounds) {
    awake.remove(claimant);
    if (rounds <= 0) {
      resting.add(claimant);
    } else {
      asleep.put(claimant, -(round + 1.0 + rounds));
    }
  }

  /** Ends a claimant's turns until it is woken by name. */
  void park(int claimant) {
    awake.remove(claimant);
  }
}
