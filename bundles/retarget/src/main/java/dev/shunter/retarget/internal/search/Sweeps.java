package dev.shunter.retarget.internal.search;

import dev.shunter.calls.Watch;
import dev.shunter.collections.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Visits the movable copies in one random order, round and round. Those that were restless get more
 * visits, so that the last few faults are not lost among millions of copies that are fine.
 */
final class Sweeps {
  /** A sweep gives each disk and each collection about this many visits, if there are that many. */
  private static final int PER_DISK = 16;

  private static final int PER_COLLECTION = 64;
  private static final int LEAST = 16_384;

  /** The most visits that a restless copy gets after a sweep. */
  private static final int REVISITS = 50;

  /** How many times as much those visits try. */
  private static final int THOROUGH = 4;

  private final Draft draft;
  private final Moves moves;
  private final SplittableRandom random;
  private final Watch watch;
  private final int[] order;
  private final int length;
  private final IntArrayList restless = new IntArrayList();
  private int next;
  private long visits;

  Sweeps(Draft draft, Rules rules, Costs costs, SplittableRandom random, Watch watch) {
    this.draft = draft;
    this.random = random;
    this.watch = watch;
    order = IntStream.range(0, draft.copyCount()).filter(draft::movable).toArray();
    BitSet movable = new BitSet();
    for (int at = 0; at < order.length; at++) {
      int other = random.nextInt(at + 1);
      int copy = order[at];
      order[at] = order[other];
      order[other] = copy;
      movable.set(copy);
    }
    moves = new Moves(draft, rules, costs, movable::get, random);
    long wanted =
        LEAST
            + (long) PER_DISK * draft.disks().size()
            + (long) PER_COLLECTION * draft.collectionCount();
    length = (int) (order.length < 2 * wanted ? order.length : wanted);
  }

  /** Returns the number of movable copies. */
  int copies() {
    return order.length;
  }

  /** Returns the number of sweeps that visit each of them. */
  int perRound() {
    return order.length == 0 ? 0 : (order.length + length - 1) / length;
  }

  /** See {@link Moves#steepest}. */
  double[] steepest() {
    return moves.steepest(IntStream.of(order).limit(length / 8 + 1000));
  }

  /**
   * Makes a sweep, in which a move may cost about the temperature. Returns the share that moved.
   */
  double sweep(double temperature) {
    draft.transfers.rescale();
    restless.clear();
    int moved = 0;
    for (int left = length; left > 0 && inTime(); left--) {
      next = next + 1 < order.length ? next + 1 : 0;
      Moves.Outcome outcome = visit(order[next], temperature, 1);
      if (outcome == Moves.Outcome.RESTLESS) {
        restless.add(order[next]);
      }
      moved += outcome == Moves.Outcome.MOVED ? 1 : 0;
    }
    // Where many are restless, the next sweep serves them as well.
    long more =
        4L * restless.size() > length
            ? 0
            : Math.min(length / 2 / THOROUGH, (long) REVISITS * restless.size());
    for (; more > 0 && !restless.isEmpty() && inTime(); more--) {
      int at = random.nextInt(restless.size());
      if (visit(restless.get(at), temperature, THOROUGH) == Moves.Outcome.MOVED) {
        restless.removeAt(at);
      }
    }
    return (double) moved / Math.max(1, length);
  }

  /** Tells whether the last sweep left a copy that some goal would rather have elsewhere. */
  boolean restless() {
    return !restless.isEmpty();
  }

  private boolean inTime() {
    if (visits % 1024 != 0) {
      return true;
    }
    watch.checkCancelled();
    return !watch.outOfTime();
  }

  private Moves.Outcome visit(int copy, double temperature, int effort) {
    visits++;
    return moves.visit(
        copy, temperature == 0 ? -Costs.NOISE : temperature * random.nextExponential(), effort);
  }
}
