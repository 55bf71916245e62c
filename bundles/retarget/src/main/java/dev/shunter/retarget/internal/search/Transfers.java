package dev.shunter.retarget.internal.search;

import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The copies that a draft has to make, and what they cost. Beside its price, a copy costs a little
 * for the work that its sender and its receiver have already. So among equally good targets the
 * search ends at one whose busiest disk has the least to do.
 */
final class Transfers {
  /** What a copy costs at the busiest disk, as a fraction of its work. */
  private static final double HASTE = 0.1;

  /** What it costs to move a copy that leads, so that followers go first. */
  private static final double LEADER = 0.02;

  final Traffic traffic;
  private final Draft draft;
  private final int[] senders;

  /** What each disk sends and receives, over its streams. Count and size weigh the same. */
  private final double[] sending;

  private final double[] receiving;
  private final double[] pace;
  private double haste = HASTE;
  private double size;
  private double price;

  Transfers(Draft draft, Traffic traffic) {
    this.draft = draft;
    this.traffic = traffic;
    senders = new int[draft.copyCount()];
    receiving = new double[draft.cluster.diskCount()];
    pace =
        IntStream.range(0, receiving.length)
            .mapToDouble(disk -> 1 / traffic.streams(disk))
            .toArray();
    sending = traffic.duplex() ? receiving.clone() : receiving;
  }

  /** Hears that a copy is to be made on a disk, with a change of 1, or no longer, with -1. */
  void changed(int copy, int disk, int change) {
    int sender = change > 0 ? sender(copy) : senders[copy];
    senders[copy] = sender;
    traffic.send(sender, change);
    traffic.receive(disk, change);
    sending[sender] += change * work(copy) * pace[sender];
    receiving[disk] += change * work(copy) * pace[disk];
    size += change * (double) draft.size(copy);
    price += change * draft.price(copy);
  }

  int sender(int copy) {
    return traffic.sender(draft.item(copy));
  }

  private double work(int copy) {
    return (1 + draft.price(copy)) / 2;
  }

  /** Returns what it costs to have a lifted copy on a disk. */
  double cost(int copy, int disk) {
    if (!draft.made(copy, disk)) {
      return draft.cluster.leads(disk, draft.item(copy)) ? -LEADER : 0;
    }
    int sender = sender(copy);
    double work = work(copy);
    double delay =
        (receiving[disk] + work / 2 * pace[disk]) * pace[disk]
            + (sending[sender] + work / 2 * pace[sender]) * pace[sender];
    return draft.price(copy) + haste * work * delay;
  }

  /** Takes the work of the busiest disk as the new yardstick. */
  void rescale() {
    haste =
        HASTE
            / DoubleStream.concat(Arrays.stream(sending), Arrays.stream(receiving))
                .reduce(1, Math::max);
  }

  /** Returns the space of all copies to be made. */
  double size() {
    return size;
  }

  /** Returns the price of all copies to be made. */
  double price() {
    return price;
  }
}
