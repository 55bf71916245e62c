package dev.shunter.retarget.internal.fill;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Copies on one disk in order of size. Each look goes on where the last one found something, so a
 * disk with a million copies is not searched from the top for every move.
 */
final class Shelf {
  private final Draft draft;
  private final int disk;
  private final int[] copies;
  private int cursor;

  Shelf(Draft draft, int disk, IntStream copies) {
    this.draft = draft;
    this.disk = disk;
    this.copies =
        copies
            .filter(copy -> draft.size(copy) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(draft::size))
            .mapToInt(Integer::intValue)
            .toArray();
    cursor = this.copies.length - 1;
  }

  /**
   * Offers the copies of at most the ideal size, largest first, until enough were of use. If none
   * was, it offers the larger ones below a limit, smallest first, until one is.
   */
  void offer(double ideal, double limit, int enough, IntPredicate ofUse) {
    int fitting = countUpTo(ideal);
    int start = Math.min(cursor, fitting - 1);
    int found = 0;
    for (int step = 0; step < fitting && found < enough; step++) {
      int at = Math.floorMod(start - step, fitting);
      if (draft.disk(copies[at]) == disk && ofUse.test(copies[at]) && found++ == 0) {
        cursor = Math.floorMod(at - 1, fitting);
      }
    }
    for (int at = fitting;
        found == 0 && at < copies.length && draft.size(copies[at]) < limit;
        at++) {
      found += draft.disk(copies[at]) == disk && ofUse.test(copies[at]) ? 1 : 0;
    }
  }

  private int countUpTo(double size) {
    int low = 0;
    int high = copies.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (draft.size(copies[middle]) <= size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
