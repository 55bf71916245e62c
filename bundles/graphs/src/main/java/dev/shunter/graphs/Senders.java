package dev.shunter.graphs;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Shares work among the disks that can do it, so that the busiest disk has as little as can be. */
public final class Senders {
  private Senders() {}

  /**
   * Returns the least load of the busiest disk, and the flow from items to disks that achieves it.
   *
   * @param candidates the disks that can take each item's work; at least one if it has any
   * @param work the units of work of each item
   * @param fixedLoad what each disk has to do besides
   */
  public static Least balance(
      IntLists candidates, IntUnaryOperator work, int[] fixedLoad, Context context) {
    int busiest = Arrays.stream(fixedLoad).max().orElse(0);
    int total = IntStream.range(0, candidates.rows()).map(work).sum();
    return Least.between(
        busiest,
        busiest + total,
        load -> Flow.find(candidates, work, disk -> load - fixedLoad[disk], context));
  }

  /**
   * Returns a copy for each receiver of each item, straight from one of its holders. Together with
   * the copies that are {@code given}, they make a transfer graph of the least maximum degree.
   */
  public static List<Copy> direct(
      IntLists holders, IntLists receivers, List<Copy> given, int disks, Context context) {
    int[] load = receiving(receivers, disks);
    for (Copy copy : given) {
      load[copy.from()]++;
      load[copy.to()]++;
    }
    Flow flow = balance(holders, receivers::count, load, context).flow();
    List<Copy> copies = new ArrayList<>();
    for (int item = 0; item < receivers.rows(); item++) {
      int at = receivers.start(item);
      for (int sender : flow.units(item)) {
        copies.add(new Copy(item, sender, receivers.at(at++)));
      }
    }
    return copies;
  }

  /** Returns how many items each disk receives, the paper's β_j. */
  public static int[] receiving(IntLists receivers, int disks) {
    int[] count = new int[disks];
    for (int at = 0; at < receivers.total(); at++) {
      count[receivers.at(at)]++;
    }
    return count;
  }
}
