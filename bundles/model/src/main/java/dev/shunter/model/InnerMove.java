package dev.shunter.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A copy that stays on its disk, but that the target wants at another place inside it, as a {@link
 * Field.Kind#PER_COPY} field says. It takes one of the disk's streams. Such moves follow the last
 * copy, in rounds of their own.
 */
public final class InnerMove {
  private final int item;
  private final int disk;
  private final String from;
  private final String to;
  private int round;

  private InnerMove(int item, int disk, String from, String to) {
    this.item = item;
    this.disk = disk;
    this.from = from;
    this.to = to;
  }

  /** Returns a problem's moves in the order of their rounds. Those of one item share a round. */
  public static List<InnerMove> of(Problem problem, Limits limits) {
    // For each disk, and last for the system: the round that is being filled, and its moves.
    int system = problem.diskCount();
    int[] open = new int[system + 1];
    int[] taken = new int[system + 1];
    int[] placement = problem.placement();
    List<InnerMove> all = new ArrayList<>();
    Layout target = problem.migration().target();
    for (int own = 0; own < (target.mayHave(Field.ORDER) ? target.itemCount() : 0); own++) {
      List<InnerMove> moves = ofItem(problem, placement, own);
      int round = open[system];
      for (InnerMove move : moves) {
        round = Math.max(round, open[move.disk]);
      }
      for (InnerMove move : moves) {
        move.round = round;
        Disk disk = problem.migration().disks().get(move.disk);
        book(move.disk, round, disk.streams().orElse(limits.streams()), open, taken);
        limits.maxParallel().ifPresent(most -> book(system, move.round, most, open, taken));
        all.add(move);
      }
    }
    all.sort(Comparator.comparingInt(InnerMove::round));
    return List.copyOf(all);
  }

  private static void book(int port, int round, int streams, int[] open, int[] taken) {
    taken[port] = round > open[port] ? 1 : taken[port] + 1;
    open[port] = Math.max(open[port], round);
    if (taken[port] == streams) {
      open[port]++;
      taken[port] = 0;
    }
  }

  private static List<InnerMove> ofItem(Problem problem, int[] placement, int own) {
    Layout current = problem.migration().current();
    Layout target = problem.migration().target();
    List<String> order = target.order(own);
    int item = order.isEmpty() ? -1 : current.findItem(target.itemId(own));
    if (item < 0) {
      return List.of();
    }
    List<InnerMove> moves = new ArrayList<>();
    for (Field<?> field : Field.of(Field.Owner.ITEM)) {
      for (int at = 0; field.kind() == Field.Kind.PER_COPY && at < order.size(); at++) {
        String id = order.get(at);
        String from = place(current, item, field, id);
        String to = place(target, own, field, id);
        int disk = current.findDisk(id);
        int entry = target.findDisk(id);
        if (!to.equals(Field.ANY)
            && !to.equals(from)
            && entry >= 0
            && placement[entry] == disk
            && problem.holders().find(item, disk) >= 0
            && problem.leavers().find(item, disk) < 0) {
          moves.add(new InnerMove(item, disk, from, to));
        }
      }
    }
    return moves;
  }

  private static String place(Layout layout, int item, Field<?> field, String disk) {
    int at = layout.order(item).indexOf(disk);
    return at >= 0 && layout.get(item, field).orElse(null) instanceof List<?> places
        ? String.valueOf(places.get(at))
        : Field.ANY;
  }

  /** Returns the number of the item. */
  public int item() {
    return item;
  }

  /** Returns the number of the disk. */
  public int disk() {
    return disk;
  }

  /** Returns where the copy is, or {@link Field#ANY} if the current layout does not say. */
  public String from() {
    return from;
  }

  /** Returns where it should be. */
  public String to() {
    return to;
  }

  /** Returns its round among these moves, from 0. */
  public int round() {
    return round;
  }
}
