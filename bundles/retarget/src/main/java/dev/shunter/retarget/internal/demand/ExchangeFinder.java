package dev.shunter.retarget.internal.demand;

import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.demand.Shortlists.Shortlist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the exchange for one overloaded disk that serves the most requests for its price. */
final class ExchangeFinder {
  /** Prices, in copies. The first keeps an exchange that needs no copy from winning at any gain. */
  private static final double STEP = 1;

  private static final double LOST_COPY = 1.5;
  private static final double MOVED_LEADER = 0.5;

  private final Assignment assignment;
  private final Cluster cluster;
  private final Shortlists shortlists;
  private final int donor;
  private final long excess;
  private final List<Integer> refuges;
  private @Nullable Exchange best;
  private double bestValue;
  private boolean overBudget;

  /** Prepares a search in which evicted copies may go to the donor or to one of the refuges. */
  ExchangeFinder(Assignment assignment, Shortlists shortlists, int donor, List<Integer> refuges) {
    this.assignment = assignment;
    this.shortlists = shortlists;
    this.donor = donor;
    this.refuges = refuges;
    cluster = assignment.cluster;
    excess = assignment.excess(donor);
  }

  /** Returns the best exchange with the receivers tried so far. */
  @Nullable Exchange best() {
    return best;
  }

  /** Tells whether a larger budget of rounds would have allowed a better exchange. */
  boolean overBudget() {
    return overBudget;
  }

  void tryReceiver(int receiver) {
    long spare = -assignment.excess(receiver);
    if (Math.min(spare, excess) <= bestValue * STEP) {
      return;
    }
    Shortlist offer = shortlists.of(receiver);
    for (Copy given : shortlists.of(donor).copies()) {
      if (given.requests <= bestValue * STEP || !assignment.mayTake(receiver, given.item)) {
        continue;
      }
      long size = assignment.size(given);
      if (size <= offer.room()) {
        long requests = Math.min(given.requests, Math.min(excess, spare));
        requests = given.isNew() && given.requests <= spare ? given.requests : requests;
        consider(
            new Exchange(given, receiver, requests, false, null, Exchange.DROPPED),
            Math.min(requests, excess),
            roomPrice(receiver, size));
      }
      if (size > offer.harmless()) {
        for (Copy evicted : offer.copies()) {
          if (size <= assignment.free(receiver) + assignment.size(evicted)) {
            tryEviction(given, evicted);
          }
        }
      }
    }
  }

  private void tryEviction(Copy given, Copy evicted) {
    double leader = cluster.leads(evicted.disk, evicted.item) ? MOVED_LEADER : 0;
    Copy sibling = assignment.idlestSibling(evicted);
    if (sibling != null) {
      double lost = assignment.isExtra(evicted) ? 0 : LOST_COPY;
      tryHeir(given, evicted, sibling.disk, Exchange.DROPPED, leader + lost);
    }
    long size = assignment.size(evicted);
    if (mayMove(evicted, donor)) {
      if (size <= shortlists.of(donor).room()) {
        tryHeir(given, evicted, donor, donor, leader + roomPrice(donor, size));
      } else {
        trySwap(given, evicted, leader);
      }
    }
    for (int refuge : refuges) {
      if (refuge != donor && size <= shortlists.of(refuge).room() && mayMove(evicted, refuge)) {
        tryHeir(given, evicted, refuge, refuge, leader + roomPrice(refuge, size));
      }
    }
  }

  /** Tries an exchange after which the evicted copy's requests go to the disk {@code heir}. */
  private void tryHeir(Copy given, Copy evicted, int heir, int refuge, double price) {
    long returned = heir == donor ? evicted.requests : 0;
    long spare = evicted.requests - assignment.excess(evicted.disk);
    long requests = Math.min(given.requests, Math.min(excess + returned, spare));
    long lost = Math.max(0, evicted.requests + Math.min(0, assignment.excess(heir)));
    if (requests > lost) {
      consider(
          new Exchange(given, evicted.disk, requests, false, evicted, refuge),
          requests - lost,
          price);
    }
  }

  private void trySwap(Copy given, Copy evicted, double price) {
    long net = given.requests - evicted.requests;
    long gain = Math.min(net, excess) - Math.max(0, net + assignment.excess(evicted.disk));
    if (gain > 0
        && assignment.size(evicted) <= assignment.free(donor) + assignment.size(given)
        && (fitsBeside(given, evicted.disk) || fitsBeside(evicted, donor))
        && assignment.keepsRacks(given, evicted.disk)) {
      consider(
          new Exchange(given, evicted.disk, given.requests, true, evicted, donor),
          gain,
          price + (cluster.leads(donor, given.item) ? MOVED_LEADER : 0));
    }
  }

  /** Two disks can swap only if one of them can hold both copies for a while. */
  private boolean fitsBeside(Copy copy, int disk) {
    return assignment.size(copy) - assignment.free(disk) <= cluster.headroom();
  }

  private boolean mayMove(Copy copy, int disk) {
    return assignment.mayTake(disk, copy.item) && assignment.keepsRacks(copy, disk);
  }

  private double roomPrice(int disk, long size) {
    return size <= shortlists.of(disk).harmless() ? 0 : LOST_COPY;
  }

  private void consider(Exchange exchange, long gain, double extraPrice) {
    Copy given = exchange.given();
    Copy evicted = exchange.evicted();
    int copies = given.isNew() && exchange.requests() == given.requests ? 0 : 1;
    if (evicted != null && exchange.refuge() != Exchange.DROPPED && !evicted.isNew()) {
      copies++;
    }
    double value = gain / (STEP + copies + extraPrice);
    if (value > bestValue) {
      if (exchange.affordable(assignment)) {
        best = exchange;
        bestValue = value;
      } else {
        overBudget = true;
      }
    }
  }
}
