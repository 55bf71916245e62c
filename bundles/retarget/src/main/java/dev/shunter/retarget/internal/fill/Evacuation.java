package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  private final Draft draft;
  private final Shares shares;
  private final List<Integer> copies;
  private final Receivers belowShare;
  private final Receivers emptiest;
  private final Receivers idlest;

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
    Traffic traffic = draft.traffic;
    int pace = traffic.rounds();
    belowShare =
        new Receivers(
            draft,
            disk -> inBudget(disk) && shares.withinShare(disk, shares.smallestSize(disk)),
            disk -> Math.max(pace, Math.ceil(traffic.afterReceiving(disk))),
            shares::receiverKey);
    emptiest =
        new Receivers(
            draft,
            disk -> inBudget(disk) && draft.free(disk) >= shares.smallestSize(disk),
            shares::receiverKey,
            traffic::afterReceiving);
    idlest = new Receivers(draft, disk -> true, traffic::afterReceiving, shares::receiverKey);
  }

  /** Moves the copies, and returns those that found no disk. */
  List<Integer> run(Monitor monitor) {
    List<Integer> stranded = new ArrayList<>();
    for (int copy : copies) {
      monitor.checkCancelled();
      int disk = draft.size(copy) == 0 ? -1 : byFill(copy);
      disk = disk < 0 ? idlest.firstFor(copy) : disk;
      if (disk < 0) {
        stranded.add(copy);
      } else {
        draft.move(copy, disk);
        belowShare.update(disk);
        emptiest.update(disk);
        idlest.update(disk);
      }
    }
    return stranded;
  }

  private int byFill(int copy) {
    long size = draft.size(copy);
    int below = belowShare.firstFor(copy, disk -> shares.withinShare(disk, size), PATIENCE);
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
