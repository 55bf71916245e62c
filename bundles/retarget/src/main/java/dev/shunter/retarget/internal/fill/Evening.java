package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One pass of moves from the fullest disk to the emptiest that may take one of its copies. Since
 * donors only fall towards the level that receivers rise to, hardly any data moves in vain.
 *
 * <p>A donor gives copies that have moved already, then those that it does not lead, then the rest.
 * Among a few of the largest that do not overshoot, it picks one with an idle sender.
 */
final class Evening {
  private static final int CHOICES = 16;
  private static final int PATIENCE = 64;

  private record Donor(double key, int disk) {}

  private record Move(int copy, int to, int sender, double fill, double senderRounds) {}

  private static final Comparator<Move> PREFERENCE =
      Comparator.comparingDouble(Move::fill).thenComparingDouble(Move::senderRounds);

  private final Draft draft;
  private final Shares shares;
  private final Traffic traffic;
  private final boolean relief;
  private final Receivers receivers;
  private final Map<Integer, List<Shelf>> shelves = new HashMap<>();
  private @Nullable Move best;

  private Evening(Draft draft, Shares shares, boolean relief) {
    this.draft = draft;
    this.shares = shares;
    this.relief = relief;
    traffic = draft.traffic;
    receivers =
        new Receivers(
            draft,
            disk -> draft.free(disk) >= shares.smallestSize(disk) && traffic.canReceive(disk),
            shares::receiverKey,
            traffic::afterReceiving);
  }

  /** Moves copies off the disks that are too full, as far as single moves can. */
  static void relieve(Draft draft, Shares shares, Monitor monitor) {
    new Evening(draft, shares, true).run(monitor);
  }

  /** Makes the moves that even out the fill, each as a step. Tells whether there was any. */
  static boolean even(Draft draft, Shares shares, Monitor monitor) {
    return new Evening(draft, shares, false).run(monitor);
  }

  private boolean run(Monitor monitor) {
    PriorityQueue<Donor> donors =
        new PriorityQueue<>(Comparator.comparingDouble(Donor::key).thenComparingInt(Donor::disk));
    draft.cluster.staying().forEach(disk -> donors.add(new Donor(shares.donorKey(disk), disk)));
    boolean moved = false;
    while (!donors.isEmpty()) {
      monitor.checkCancelled();
      int from = donors.remove().disk();
      Move move = relief && draft.free(from) >= 0 ? null : choose(from);
      if (move != null) {
        draft.move(move.copy(), move.to());
        if (!relief) {
          draft.changes.endStep();
        }
        IntStream.of(from, move.to(), move.sender()).filter(d -> d >= 0).forEach(receivers::update);
        donors.add(new Donor(shares.donorKey(from), from));
        moved = true;
      }
    }
    return moved;
  }

  private @Nullable Move choose(int from) {
    int emptiest = receivers.first(draft.cluster.classOf(from));
    if (emptiest < 0
        || (!relief
            && !(traffic.canReceive(emptiest)
                && shares.evens(from, emptiest, shares.smallestSize(from))))) {
      return null;
    }
    double gap = shares.gap(from, emptiest);
    double toShare = Math.min(shares.excess(from), -shares.excess(emptiest));
    double ideal = Math.max((double) shares.smallestSize(from), toShare > 0 ? toShare : gap / 2);
    best = null;
    for (Shelf shelf : shelves.computeIfAbsent(from, this::shelve)) {
      shelf.offer(ideal, relief ? Double.POSITIVE_INFINITY : gap, CHOICES, this::consider);
      if (best != null) {
        break;
      }
    }
    return best;
  }

  private boolean consider(int copy) {
    int from = draft.disk(copy);
    long size = draft.size(copy);
    int sender = draft.senderNeeded(copy);
    if (!relief && sender >= 0 && !traffic.canSend(sender)) {
      return false;
    }
    int to =
        relief
            ? receivers.firstFor(copy)
            : receivers.firstFor(
                copy,
                disk -> shares.evens(from, disk, size),
                shares.equalSizes(from) ? 0 : PATIENCE);
    if (to < 0) {
      return false;
    }
    Move move =
        new Move(
            copy,
            to,
            sender,
            shares.receiverKey(to),
            sender < 0 ? 0 : traffic.afterSending(sender));
    if (best == null || PREFERENCE.compare(move, best) < 0) {
      best = move;
    }
    return true;
  }

  private List<Shelf> shelve(int disk) {
    return List.of(
        new Shelf(draft, disk, draft.arrivals(disk)),
        new Shelf(draft, disk, draft.residents(disk).filter(copy -> !leads(copy))),
        new Shelf(draft, disk, draft.residents(disk).filter(this::leads)));
  }

  private boolean leads(int copy) {
    return draft.cluster.leads(draft.home(copy), draft.item(copy));
  }
}
