package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Gives each copy on a drained disk, largest first, to the first disk that it can find among:
 *
 * <ol>
 *   <li>those that stay within their share: the emptiest while that costs no round beyond what the
 *       senders need anyway, and then the idlest;
 *   <li>those within the budget of rounds: the emptiest;
 *   <li>all: the idlest.
 * </ol>
 */
final class Evacuation {
  private static final int PATIENCE = 64;

  private record Waiting(double excess, int disk) {}

  private final Draft draft;
  private final Shares shares;
  private final List<Integer> copies;
  private final Receivers belowShare;
  private final Receivers emptiest;
  private final Receivers idlest;

  /** The disks that stay within their share only once the copies get smaller. */
  private final PriorityQueue<Waiting> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Waiting::excess));

  /** The size of the copy that is being placed. */
  private long size;

  Evacuation(Draft draft, Shares shares) {
    this.draft = draft;
    this.shares = shares;
    copies =
        IntStream.range(0, draft.cluster.diskCount())
            .filter(draft.cluster::drained)
            .flatMap(draft::residents)
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(draft::size).reversed())
            .toList();
    // Those with no choice of sender go first, so that the others can avoid their senders.
    copies.stream().sorted(Comparator.comparingInt(this::senders)).forEach(draft::bookSender);
    size = copies.isEmpty() ? 0 : draft.size(copies.get(0));
    Traffic traffic = draft.traffic;
    int pace = traffic.rounds();
    belowShare =
        new Receivers(
            draft,
            disk -> inBudget(disk) && shares.withinShare(disk, size),
            disk -> Math.max(pace, Math.ceil(traffic.afterReceiving(disk))),
            shares::receiverKey);
    emptiest =
        new Receivers(
            draft,
            disk -> inBudget(disk) && draft.free(disk) >= shares.smallestSize(disk),
            shares::receiverKey,
            traffic::afterReceiving);
    idlest = new Receivers(draft, disk -> true, traffic::afterReceiving, shares::receiverKey);
    draft.cluster.staying().forEach(this::rankByShare);
  }

  /** Moves the copies, and returns those that found no disk. */
  List<Integer> run(Monitor monitor) {
    List<Integer> stranded = new ArrayList<>();
    for (int copy : copies) {
      monitor.checkCancelled();
      size = draft.size(copy);
      admitWaitingDisks();
      int disk = size == 0 ? -1 : byFill(copy);
      disk = disk < 0 ? idlest.firstFor(copy) : disk;
      if (disk < 0) {
        stranded.add(copy);
      } else {
        draft.move(copy, disk);
        rankByShare(disk);
        emptiest.update(disk);
        idlest.update(disk);
      }
    }
    return stranded;
  }

  private void rankByShare(int disk) {
    belowShare.update(disk);
    if (!shares.withinShare(disk, size)) {
      waiting.add(new Waiting(shares.excess(disk), disk));
    }
  }

  private void admitWaitingDisks() {
    List<Integer> admitted = new ArrayList<>();
    while (!waiting.isEmpty() && waiting.element().excess() + size <= 0) {
      admitted.add(waiting.remove().disk());
    }
    admitted.forEach(this::rankByShare);
  }

  private int byFill(int copy) {
    int below = belowShare.firstFor(copy);
    if (below >= 0) {
      return below;
    }
    // The emptiest disk may be so small that a large item leaves it the fullest.
    int best = -1;
    for (int next = emptiest.firstFor(copy); next >= 0; ) {
      best = next;
      double fill = shares.fill(best, (double) size);
      next =
          shares.equalSizes(best)
              ? -1
              : emptiest.firstFor(copy, disk -> shares.fill(disk, (double) size) < fill, PATIENCE);
    }
    return best;
  }

  private boolean inBudget(int disk) {
    return draft.traffic.afterReceiving(disk) <= draft.traffic.budget();
  }

  private int senders(int copy) {
    int item = draft.item(copy);
    return draft.cluster.source(item) >= 0 ? 1 : draft.cluster.holders().count(item);
  }
}
