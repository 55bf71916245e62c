package dev.shunter.algorithm.kkw.internal;

import dev.shunter.graphs.Copy;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 2(c): each representative sends its item to share − 1 other receivers.
 *
 * @param copies those copies, for the transfer graph of step 4
 * @param smallSets the receivers that are left for step 3, fewer than the share for each item
 */
record FanOut(List<Copy> copies, IntLists smallSets) {
  static FanOut of(IntLists receivers, Representatives representatives) {
    IntLists groups = representatives.groups();
    List<Copy> copies = new ArrayList<>();
    IntLists.Builder left = IntLists.builder();
    for (int item = 0; item < receivers.rows(); item++) {
      int[] group = groups.row(item);
      int served = 0;
      for (int disk : receivers.row(item)) {
        if (groups.find(item, disk) >= 0) {
          continue;
        }
        if (served < (representatives.share() - 1) * group.length) {
          copies.add(new Copy(item, group[served++ % group.length], disk));
        } else {
          left.add(item, disk);
        }
      }
    }
    return new FanOut(copies, left.build(receivers.rows()));
  }
}
