package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.IntLists;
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
final class Rematcher implements Backlog.Visitor {
  /** The answer when the asker got a copy and no port lost one. */
  static final int NOBODY = -1;

  /** The answer when the asker got no copy. */
  static final int FAILED = -2;

  private static final double TIE = 1e-9;

  private final IntLists receivers;
  private final Ports ports;
  private final Backlog backlog;
  private final Space space;
  private final Round round;
  private final boolean[] unseen;
  private final boolean[] locked;
  private final Ints lockedCopies = new Ints();
  private final Ints seen = new Ints();

  /** Ports from which no path led anywhere; they stay out of this round's later searches. */
  private final Ints dead = new Ints();

  /** Ports that need a new copy, each with the step that took its old one. */
  private final Ints queue = new Ints();

  private final int[] previous;
  private final int[] gainedCopy;
  private final int[] gainedSender;
  private final int[] lostCopy;
  private int current;
  private int weakest;
  private double weakestUrgency;
  private double critical;
  private boolean augmented;
  long work;

  Rematcher(Site site) {
    receivers = site.problem.receivers();
    ports = site.ports;
    backlog = site.backlog;
    space = site.space;
    round = site.round;
    unseen = new boolean[ports.count];
    Arrays.fill(unseen, true);
    locked = new boolean[receivers.total()];
    previous = new int[ports.count];
    gainedCopy = new int[ports.count];
    gainedSender = new int[ports.count];
    lostCopy = new int[ports.count];
  }

  /** Keeps a copy in this round. */
  void lock(int copy) {
    locked[copy] = true;
    lockedCopies.add(copy);
  }

  /** Starts a round in which ports above an urgency have no slack. */
  void reset(double criticalUrgency) {
    critical = criticalUrgency;
    forget(dead);
    while (!lockedCopies.isEmpty()) {
      locked[lockedCopies.pop()] = false;
    }
  }

  /**
   * Returns the port that lost a copy, {@link #NOBODY} or {@link #FAILED}. The search looks at
   * about {@code effort} copies; if it is {@code stubborn}, at more until it has some answer.
   */
  int serve(int port, long effort, boolean stubborn) {
    if (!unseen[port]) {
      return FAILED;
    }
    weakest = FAILED;
    weakestUrgency = round.urgency(port) - TIE;
    augmented = false;
    queue.clear();
    queue.add(port);
    lostCopy[port] = -1;
    see(port);
    long limit = work + effort;
    int next = 0;
    while (next < queue.size() && !augmented && (work < limit || (stubborn && weakest < 0))) {
      current = queue.get(next++);
      work += 1 + backlog.scan(current, unseen, Integer.MAX_VALUE, this);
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
    boolean sending = from == current;
    int partner = sending ? ports.receiving(to) : from;
    if (!suits(current, copy, sending, lostCopy[current])) {
      return true;
    }
    boolean available = !round.taken(copy) || copy == lostCopy[current];
    if (round.free[partner] && available && suits(partner, copy, !sending, -1)) {
      flip(current);
      round.take(copy, from, to);
      augmented = true;
      return false;
    }
    Ints running = round.copiesAt(partner);
    for (int k = 0; k < running.size(); k++) {
      int old = running.get(k);
      int other =
          round.sender(old) == partner ? ports.receiving(receivers.at(old)) : round.sender(old);
      if (unseen[other]
          && !locked[old]
          && (available || copy == old)
          && suits(partner, copy, !sending, old)) {
        see(partner);
        see(other);
        queue.add(other);
        previous[other] = current;
        gainedCopy[other] = copy;
        gainedSender[other] = from;
        lostCopy[other] = old;
        if (round.urgencyWithoutOne(other) < weakestUrgency) {
          weakest = other;
          weakestUrgency = round.urgencyWithoutOne(other);
        }
      }
    }
    return true;
  }

  /** Tells whether a port can swap a copy, or none if that is -1, for a new one. */
  private boolean suits(int port, int copy, boolean sending, int old) {
    boolean wasReceiving = old >= 0 && round.sender(old) != port;
    if (!sending) {
      return !space.limited()
          || space.fits(copy, ports.disk(port), wasReceiving ? space.size(old) : 0);
    }
    return !wasReceiving
        || round.urgencyWithoutOne(port) <= critical
        || backlog.share(backlog.recordOfCopy(copy)) > 0.5;
  }

  /** Carries out the steps from the asker up to a port, which is left with a stream free. */
  private void flip(int end) {
    for (int port = end; lostCopy[port] >= 0; port = previous[port]) {
      round.drop(lostCopy[port], receivers.at(lostCopy[port]));
    }
    for (int port = end; lostCopy[port] >= 0; port = previous[port]) {
      round.take(gainedCopy[port], gainedSender[port], receivers.at(gainedCopy[port]));
    }
  }

  private void see(int port) {
    if (unseen[port]) {
      unseen[port] = false;
      seen.add(port);
    }
  }

  private void forget(Ints marked) {
    while (!marked.isEmpty()) {
      unseen[marked.pop()] = true;
    }
  }
}
