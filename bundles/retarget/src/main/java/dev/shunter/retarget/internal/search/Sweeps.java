package dev.shunter.retarget.internal.search;

import dev.shunter.calls.Watch;
import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Visits the movable copies in one random order, round and round. Those that were restless get more
 * visits, so that the last few faults are not lost among millions of copies that are fine.
 */
final class Sweeps {
  /** A sweep gives each disk and each collection about this many visits, if there are that many. */
  private static final int PER_DISK = 8;

  private static final int PER_COLLECTION = 64;
  private static final int LEAST = 16_384;

  /** The most visits that a restless copy gets after a sweep. */
  private static final int REVISITS = 50;

  /** How many times as much those visits try. */
  private static final int THOROUGH = 4;

  /** Where a sweep visits all copies, one in this many counts as large. */
  private static final int HEAD = 8;

  /** Many moves are this share of the visits. */
  private static final double BUSY = 0.05;

  private final Draft draft;
  private final Moves moves;
  private final SplittableRandom random;
  private final Watch watch;
  private final int[] order;
  private final int[] largest;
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
    IntLists bySize =
        Grouping.of(
            order.length, at -> Long.numberOfLeadingZeros(draft.size(order[at])), Long.SIZE + 1);
    boolean mixed =
        IntStream.range(0, bySize.rows()).filter(row -> bySize.count(row) > 0).count() > 1;
    int head = length < order.length ? 2 * length : length / HEAD;
    largest = IntStream.range(0, mixed ? head : 0).map(at -> order[bySize.at(at)]).toArray();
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
   * Makes a sweep, in which a move may cost about the temperature. Tells whether it added many
   * moves.
   */
  boolean sweep(double temperature) {
    draft.transfers.rescale();
    restless.clear();
    double price = draft.transfers.price();
    for (int left = length; left > 0 && inTime(); left--) {
      next = next + 1 < order.length ? next + 1 : 0;
      if (visit(order[next], temperature, 1) == Moves.Outcome.RESTLESS) {
        restless.add(order[next]);
      }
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
    return draft.transfers.price() - price >= BUSY * length;
  }

  /** Visits the largest copies. If they have the first turn, fewer copies need to move. */
  void visitLargest(double temperature) {
    for (int at = 0; at < largest.length && inTime(); at++) {
      visit(largest[at], temperature, 1);
    }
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
