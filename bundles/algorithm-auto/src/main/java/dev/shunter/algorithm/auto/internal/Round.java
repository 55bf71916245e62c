package dev.shunter.algorithm.auto.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The copies chosen so far for the round being built, and what they leave free. */
final class Round {
  private static final int NOT_TAKEN = -1;

  /** Whether each port has a stream free. */
  final boolean[] free;

  private final Ports ports;
  private final Backlog backlog;
  private final Space space;
  private final double[] bias;
  private final Ints[] copiesAt;
  private final int[] sender;
  private final Ints touched = new Ints();
  private int size;

  /** Is told of each copy of a finished round. */
  interface Sink {
    void accept(int copy, int from, int to);
  }

  Round(Ports ports, Backlog backlog, Space space, double[] bias) {
    this.ports = ports;
    this.backlog = backlog;
    this.space = space;
    this.bias = bias;
    free = new boolean[ports.count];
    Arrays.fill(free, true);
    copiesAt = Ints.lists(ports.count);
    sender = new int[backlog.left()];
    Arrays.fill(sender, NOT_TAKEN);
  }

  int size() {
    return size;
  }

  boolean taken(int copy) {
    return sender[copy] != NOT_TAKEN;
  }

  int sender(int copy) {
    return sender[copy];
  }

  Ints copiesAt(int port) {
    return copiesAt[port];
  }

  /** Returns the rounds that a port will need after this one if it gets nothing more. */
  double urgency(int port) {
    return (backlog.load(port) - copiesAt[port].size()) / ports.streams(port) + bias[port];
  }

  /** Returns a port's urgency if it lost one of its copies. */
  double urgencyWithoutOne(int port) {
    return (backlog.load(port) - copiesAt[port].size() + 1) / ports.streams(port) + bias[port];
  }

  void take(int copy, int from, int to) {
    sender[copy] = from;
    touched.add(copy);
    occupy(from, copy);
    occupy(ports.receiving(to), copy);
    backlog.addRunning(backlog.recordOfCopy(copy), 1);
    space.reserve(copy, to, 1);
    size++;
  }

  void drop(int copy, int to) {
    vacate(sender[copy], copy);
    vacate(ports.receiving(to), copy);
    sender[copy] = NOT_TAKEN;
    backlog.addRunning(backlog.recordOfCopy(copy), -1);
    space.reserve(copy, to, -1);
    size--;
  }

  /** Hands over the copies, which keep their space, and starts the next round. */
  void close(IntUnaryOperator receiverOf, Sink sink) {
    for (int k = 0; k < touched.size(); k++) {
      int copy = touched.get(k);
      int from = sender[copy];
      if (from != NOT_TAKEN) {
        int to = receiverOf.applyAsInt(copy);
        reopen(from);
        reopen(ports.receiving(to));
        sender[copy] = NOT_TAKEN;
        backlog.addRunning(backlog.recordOfCopy(copy), -1);
        sink.accept(copy, from, to);
      }
    }
    touched.clear();
    size = 0;
  }

  private void occupy(int port, int copy) {
    copiesAt[port].add(copy);
    free[port] = copiesAt[port].size() < ports.streams(port);
  }

  private void vacate(int port, int copy) {
    copiesAt[port].removeAt(copiesAt[port].indexOf(copy));
    free[port] = true;
  }

  private void reopen(int port) {
    copiesAt[port].clear();
    free[port] = true;
  }
}
