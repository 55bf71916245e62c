package dev.shunter.timeline;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The streams in use on each port while a plan is dispatched, and the work that each has left. */
final class PortLoads {
  /** Whether each port has a stream free. */
  final boolean[] free;

  private final Ports ports;
  private final double[] bias;
  private final int[] busy;

  /** For each port, the durations of its waiting copies plus the ends of its running ones. */
  private final double[] promised;

  private final double allStreams;
  private double allPromised;
  private int allBusy;
  double now;

  /** {@code bias} has seconds to add to each port's work. */
  PortLoads(Ports ports, double[] bias) {
    this.ports = ports;
    this.bias = bias;
    busy = new int[ports.count];
    free = new boolean[ports.count];
    Arrays.fill(free, true);
    promised = new double[ports.count];
    allStreams = IntStream.range(0, ports.count).mapToDouble(ports::streams).sum();
  }

  /** Adds the seconds of a waiting copy, or takes them off. */
  void expect(int port, double seconds) {
    book(port, 0, seconds);
  }

  /** Takes a stream for a copy that should end at a time. */
  void take(int port, double end) {
    book(port, 1, end);
  }

  /** Gives back a stream that was taken for that end. */
  void release(int port, double end) {
    book(port, -1, -end);
  }

  private void book(int port, int streams, double time) {
    busy[port] += streams;
    allBusy += streams;
    free[port] = spare(port) > 0;
    promised[port] += time;
    allPromised += time;
  }

  int spare(int port) {
    return ports.streams(port) - busy[port];
  }

  boolean idle(int port) {
    return busy[port] == 0;
  }

  /** Tells whether the system allows one more copy. */
  boolean systemHasRoom() {
    return allBusy / 2 < ports.maxParallel;
  }

  /** Returns the seconds that a port needs if its streams are always in use. */
  double urgency(int port) {
    return (promised[port] - busy[port] * now) / ports.streams(port) + bias[port];
  }

  double meanUrgency() {
    return (allPromised - allBusy * now) / allStreams;
  }
}
