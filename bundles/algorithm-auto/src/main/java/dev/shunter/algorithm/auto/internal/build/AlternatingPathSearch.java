package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.collections.IntArrayList;
import dev.shunter.timeline.Ports;
import java.util.Arrays;

/**
 * Serves a port whose partners are all busy, along an alternating path: a partner drops its copy,
 * the port at that copy's other end takes a new one, and so on. The path ends at a free port, or
 * failing that leaves a less urgent port without a copy.
 *
 * <p>With duplex and fixed senders the graph is bipartite. Serving ports in order of urgency then
 * covers every port without slack (Kőnig; Mendelsohn and Dulmage), so the build is optimal.
 * Elsewhere odd cycles hide a few paths, which is left to the squeeze.
 */
final class AlternatingPathSearch implements Backlog.Visitor {
  /** The answer when the asker got a copy and no port lost one. */
  static final int NOBODY = -1;

  /** The answer when the asker got no copy. */
  static final int FAILED = -2;

  private static final double TIE = 1e-9;

  private final Ports ports;
  private final Backlog backlog;
  private final DiskSpace space;
  private final OpenRound round;
  private final boolean[] unseen;

  private final IntArrayList seen = new IntArrayList();

  /** Ports from which no path led anywhere; they stay out of this round's later searches. */
  private final IntArrayList dead = new IntArrayList();

  /** Ports that need a new copy, each with the step that took its old one. */
  private final IntArrayList queue = new IntArrayList();

  private final int[] previous;
  private final int[] gainedCopy;
  private final int[] gainedRecord;
  private final int[] gainedSender;
  private final int[] gainedReceiver;
  private final int[] lostPick;
  private int current;
  private int weakest;
  private double weakestUrgency;
  private double critical;
  private boolean augmented;
  long work;

  AlternatingPathSearch(BuildState state) {

    ports = state.ports;
    backlog = state.backlog;
    space = state.space;
    round = state.round;
    unseen = new boolean[ports.count];
    Arrays.fill(unseen, true);

    previous = new int[ports.count];
    gainedCopy = new int[ports.count];
    gainedRecord = new int[ports.count];
    gainedSender = new int[ports.count];
    gainedReceiver = new int[ports.count];
    lostPick = new int[ports.count];
  }

  /** Starts a round in which ports above an urgency have no slack. */
  void reset(double criticalUrgency) {
    critical = criticalUrgency;
    forget(dead);
  }

  /**
   * Returns the port that lost a copy, {@link #NOBODY} or {@link #FAILED}. The search looks at
   * about {@code effort} copies; if it is {@code untilAnswered}, at more until it has some answer.
   */
  int serve(int port, long effort, boolean untilAnswered) {
    if (!unseen[port]) {
      return FAILED;
    }
    weakest = FAILED;
    weakestUrgency = round.urgency(port) - TIE;
    augmented = false;
    queue.clear();
    queue.add(port);
    lostPick[port] = -1;
    see(port);
    long limit = work + effort;
    int next = 0;
    while (next < queue.size() && !augmented && (work < limit || (untilAnswered && weakest < 0))) {
      current = queue.get(next++);
      work += 1 + backlog.scanWants(current, unseen, Integer.MAX_VALUE, this);
      work += augmented ? 0 : backlog.scanOffers(current, unseen, Integer.MAX_VALUE, this);
    }
    if (!augmented && weakest >= 0) {
      flip(weakest);
    } else if (!augmented && next == queue.size()) {
      while (!seen.isEmpty()) {
        dead.add(seen.pop());
      }
    }
    forget(seen);
    return augmented ? NOBODY : weakest;
  }

  @Override
  public boolean visit(int copy, int record, int from, int to) {
    work++;
    boolean sending = from == current;
    int partner = sending ? ports.receiving(to) : from;
    int lost = lostPick[current];
    if (!canSwap(current, record, sending, lost)) {
      return true;
    }
    // A port with one stream has no other copy in the round than the one that it gives up.
    boolean available =
        ports.singleStream() || !round.taken(copy, to) || (lost >= 0 && copy == round.copy(lost));
    if (round.free[partner] && available && canSwap(partner, record, !sending, -1)) {
      flip(current);
      round.take(copy, record, from, to);
      augmented = true;
      return false;
    }
    IntArrayList picks = round.picksAt(partner);
    for (int k = 0; k < picks.size(); k++) {
      int old = picks.get(k);
      int other = round.opposite(old, partner);
      if (unseen[other]
          && !round.locked(old)
          && (available || copy == round.copy(old))
          && canSwap(partner, record, !sending, old)) {
        see(partner);
        see(other);
        queue.add(other);
        previous[other] = current;
        gainedCopy[other] = copy;
        gainedRecord[other] = record;
        gainedSender[other] = from;
        gainedReceiver[other] = to;
        lostPick[other] = old;
        if (round.urgencyWithoutOne(other) < weakestUrgency) {
          weakest = other;
          weakestUrgency = round.urgencyWithoutOne(other);
        }
      }
    }
    return true;
  }

  /**
   * Tells whether a port can swap a pick, or none if that is -1, for a copy of an item. It needs
   * room to receive; and without slack it does not stop receiving to send what others could.
   */
  private boolean canSwap(int port, int record, boolean sending, int old) {
    boolean wasReceiving = old >= 0 && round.sender(old) != port;
    if (!sending) {
      return !space.limited()
          || space.fits(record, ports.disk(port), wasReceiving ? round.sizeOf(old) : 0);
    }
    return !wasReceiving
        || round.urgencyWithoutOne(port) <= critical
        || backlog.sendShare(record) > 0.5;
  }

  /** Carries out the steps from the asker up to a port, which is left with a stream free. */
  private void flip(int end) {
    for (int port = end; lostPick[port] >= 0; port = previous[port]) {
      round.drop(lostPick[port]);
    }
    for (int port = end; lostPick[port] >= 0; port = previous[port]) {
      round.take(gainedCopy[port], gainedRecord[port], gainedSender[port], gainedReceiver[port]);
    }
  }

  private void see(int port) {
    if (unseen[port]) {
      unseen[port] = false;
      seen.add(port);
    }
  }

  private void forget(IntArrayList marked) {
    while (!marked.isEmpty()) {
      unseen[marked.pop()] = true;
    }
  }
}
