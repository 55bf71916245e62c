package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.collections.IntArrayList;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The copies picked so far for the round being built, and what they leave free. A pick has a number
 * of its own, so that all there is to know about it stays in the cache.
 */
final class OpenRound {
  /** Whether each port has a stream free. */
  final boolean[] free;

  private final Ports ports;
  private final Backlog backlog;
  private final DiskSpace space;
  private final int[] busy;
  private final IntArrayList[] picksAt;
  private final boolean[] taken;
  private final IntArrayList copies = new IntArrayList();
  private final IntArrayList records = new IntArrayList();
  private final IntArrayList senders = new IntArrayList();
  private final IntArrayList receivers = new IntArrayList();
  private final BitSet dropped = new BitSet();
  private final BitSet locked = new BitSet();
  private int size;

  OpenRound(Ports ports, Backlog backlog, DiskSpace space) {
    this.ports = ports;
    this.backlog = backlog;
    this.space = space;
    free = new boolean[ports.count];
    Arrays.fill(free, true);
    busy = new int[ports.count];
    picksAt = IntArrayList.lists(ports.count);
    taken = new boolean[backlog.left()];
  }

  int size() {
    return size;
  }

  /** Tells whether a copy is in this round. */
  boolean taken(int copy, int to) {
    return busy[ports.receiving(to)] > 0 && taken[copy];
  }

  IntArrayList picksAt(int port) {
    return picksAt[port];
  }

  int copy(int pick) {
    return copies.get(pick);
  }

  int sender(int pick) {
    return senders.get(pick);
  }

  /** Returns the port at the other end of a pick. */
  int opposite(int pick, int port) {
    return sender(pick) == port ? ports.receiving(receivers.get(pick)) : sender(pick);
  }

  boolean locked(int pick) {
    return locked.get(pick);
  }

  /** Keeps a pick in this round. */
  void lock(int pick) {
    locked.set(pick);
  }

  /** Returns the rounds that a port will need after this one if it gets nothing more. */
  double urgency(int port) {
    return (backlog.load(port) - busy[port]) / ports.streams(port);
  }

  /** Returns a port's urgency if it lost one of its copies. */
  double urgencyWithoutOne(int port) {
    return (backlog.load(port) - busy[port] + 1) / ports.streams(port);
  }

  /** Adds a copy and returns its pick. */
  int take(int copy, int record, int from, int to) {
    int pick = copies.size();
    copies.add(copy);
    records.add(record);
    senders.add(from);
    receivers.add(to);
    picksAt[from].add(pick);
    picksAt[ports.receiving(to)].add(pick);
    count(pick, 1);
    space.reserve(record, to, 1);
    return pick;
  }

  void drop(int pick) {
    IntArrayList sending = picksAt[sender(pick)];
    IntArrayList receiving = picksAt[ports.receiving(receivers.get(pick))];
    sending.removeAt(sending.indexOf(pick));
    receiving.removeAt(receiving.indexOf(pick));
    dropped.set(pick);
    count(pick, -1);
    space.reserve(records.get(pick), receivers.get(pick), -1);
  }

  long sizeOf(int pick) {
    return backlog.size(records.get(pick));
  }

  /** Shows the copies, which keep their space, and starts the next round. */
  void close(Backlog.Visitor visitor) {
    for (int pick = 0; pick < copies.size(); pick++) {
      if (!dropped.get(pick)) {
        picksAt[sender(pick)].clear();
        picksAt[ports.receiving(receivers.get(pick))].clear();
        count(pick, -1);
        visitor.visit(copy(pick), records.get(pick), sender(pick), receivers.get(pick));
      }
    }
    copies.clear();
    records.clear();
    senders.clear();
    receivers.clear();
    dropped.clear();
    locked.clear();
  }

  private void count(int pick, int change) {
    int from = sender(pick);
    int to = ports.receiving(receivers.get(pick));
    busy[from] += change;
    busy[to] += change;
    free[from] = busy[from] < ports.streams(from);
    free[to] = busy[to] < ports.streams(to);
    taken[copy(pick)] = change > 0;
    backlog.addRunning(records.get(pick), change);
    size += change;
  }
}
