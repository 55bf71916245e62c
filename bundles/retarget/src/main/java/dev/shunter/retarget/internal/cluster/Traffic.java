package dev.shunter.retarget.internal.cluster;

import dev.shunter.model.IntLists;
import dev.shunter.model.Limits;
import java.util.stream.IntStream;

/**
 * Counts the copies that each disk sends and receives, against a budget of rounds. This is an
 * estimate that steers a search; the planner has the last word.
 */
public final class Traffic {
  /** The budget when rounds are not limited. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final Cluster cluster;
  private final boolean duplex;
  private final double parallel;
  private final double[] streams;
  private final int[] sent;
  private final int[] received;
  private int total;
  private int budget;

  /** Starts with no copies. */
  public Traffic(Cluster cluster, Limits limits, int budget) {
    this.cluster = cluster;
    this.budget = budget;
    duplex = limits.duplex();
    parallel = limits.maxParallel().orElse(Integer.MAX_VALUE);
    streams =
        cluster.disks().stream().mapToDouble(d -> d.streams().orElse(limits.streams())).toArray();
    sent = new int[streams.length];
    received = new int[streams.length];
  }

  /** Returns the rounds that the copies should fit in. */
  public int budget() {
    return budget;
  }

  /** Changes the budget. */
  public void budget(int rounds) {
    budget = rounds;
  }

  /** Counts more copies that a disk sends, or fewer. */
  public void send(int disk, int copies) {
    sent[disk] += copies;
  }

  /** Counts more copies that a disk receives, or fewer. */
  public void receive(int disk, int copies) {
    received[disk] += copies;
    total += copies;
  }

  /** Returns the rounds that a disk would need with one more copy to send. */
  public double afterSending(int disk) {
    return (sent[disk] + 1 + (duplex ? 0 : received[disk])) / streams[disk];
  }

  /** Returns the rounds that a disk would need with one more copy to receive. */
  public double afterReceiving(int disk) {
    return (received[disk] + 1 + (duplex ? 0 : sent[disk])) / streams[disk];
  }

  /** Tells whether the budget lets a disk send one more copy. */
  public boolean canSend(int disk) {
    return afterSending(disk) <= budget;
  }

  /** Tells whether the budget lets a disk receive one more copy. */
  public boolean canReceive(int disk) {
    return afterReceiving(disk) <= budget && total + 1 <= parallel * budget;
  }

  /**
   * Returns the holder that should send the next copy of an item: its source, or the idlest good
   * one.
   */
  public int sender(int item) {
    int source = cluster.source(item);
    if (source >= 0) {
      return source;
    }
    IntLists holders = cluster.holders();
    int idlest = holders.at(holders.start(item));
    double least = Double.POSITIVE_INFINITY;
    for (int at = holders.start(item); at < holders.end(item); at++) {
      int disk = holders.at(at);
      if (afterSending(disk) < least && cluster.good(item, disk)) {
        idlest = disk;
        least = afterSending(disk);
      }
    }
    return idlest;
  }

  /** Tells whether a disk sends and receives on separate streams. */
  public boolean duplex() {
    return duplex;
  }

  /** Returns the copies that a disk takes part in at once. */
  public double streams(int disk) {
    return streams[disk];
  }

  /** Returns the rounds that the busiest disk, or the system as a whole, needs. */
  public int rounds() {
    double busiest =
        IntStream.range(0, streams.length)
            .mapToDouble(
                d -> (duplex ? Math.max(sent[d], received[d]) : sent[d] + received[d]) / streams[d])
            .max()
            .orElse(0);
    return (int) Math.ceil(Math.max(busiest, total / parallel));
  }
}
