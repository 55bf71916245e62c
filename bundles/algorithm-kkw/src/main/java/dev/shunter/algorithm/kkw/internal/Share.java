package dev.shunter.algorithm.kkw.internal;

import dev.shunter.model.IntLists;
import java.util.Comparator;
import java.util.List;

/**
 * An edge of a fractional assignment. Both roundings, that of step 2(b) and that of Shmoys and
 * Tardos, line up the edges at a node by falling size and cut the line into slots of one unit.
 *
 * @param owner the node at the other end
 * @param size the capacity of the edge, or the length of the job
 * @param amount how much of that size is assigned, above 0
 */
record Share(int owner, int size, int amount) {
  /**
   * Rounding errors below this cannot move a cut. Nor can they spoil the matching, since Hall's
   * condition and the loads are in whole numbers.
   */
  private static final double TOLERANCE = 1e-9;

  /** The owners with a part in each slot, and how many of the slots, from the first, are full. */
  record Slots(IntLists owners, int full) {}

  /** Cuts shares into slots. A share that lies across a cut has a part on both sides. */
  static Slots cut(List<Share> shares) {
    IntLists.Builder owners = IntLists.builder();
    double filled = 0;
    int slots = 0;
    for (Share share : shares.stream().sorted(Comparator.comparingInt(s -> -s.size)).toList()) {
      int first = (int) (filled + TOLERANCE);
      filled += (double) share.amount / share.size;
      slots = Math.max(first + 1, (int) Math.ceil(filled - TOLERANCE));
      for (int slot = first; slot < slots; slot++) {
        owners.add(slot, share.owner);
      }
    }
    return new Slots(owners.build(slots), (int) (filled + TOLERANCE));
  }
}
