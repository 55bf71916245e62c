package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * Which copy has each stream of each port in each round. The system's limit on parallel copies is
 * one more port, which every copy uses. A port with more streams than it could use has no cells.
 */
final class Grid {
  static final int FREE = -1;

  private static final long MOST_CELLS = 24_000_000;

  private final int system;
  private final int[] width;
  private final int[] base;
  private final int[] cells;
  private final int[] weight;

  /** {@code weight} is the caller's live weight of each copy. */
  Grid(Problem problem, Ports ports, int rounds, int[] weight) {
    this.weight = weight;
    system = ports.count;
    width = widths(problem, ports);
    base = new int[width.length + 1];
    for (int port = 0; port < width.length; port++) {
      base[port + 1] = base[port] + rounds * width[port];
    }
    cells = new int[base[width.length]];
  }

  static boolean affordable(Problem problem, Ports ports, int rounds) {
    return Arrays.stream(widths(problem, ports)).asLongStream().sum() * rounds <= MOST_CELLS;
  }

  private static int[] widths(Problem problem, Ports ports) {
    long[] most = new long[ports.count];
    IntLists receivers = problem.receivers();
    IntLists holders = problem.holders();
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int at = holders.start(item); at < holders.end(item); at++) {
        most[holders.at(at)] += receivers.count(item);
      }
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        most[receivers.at(at)] += receivers.count(item) - 1;
        most[ports.receiving(receivers.at(at))]++;
      }
    }
    int[] widths = new int[ports.count + 1];
    for (int port = 0; port < ports.count; port++) {
      widths[port] = most[port] > ports.streams(port) ? ports.streams(port) : 0;
    }
    widths[ports.count] = ports.maxParallel < receivers.total() ? ports.maxParallel : 0;
    return widths;
  }

  void clear() {
    Arrays.fill(cells, FREE);
  }

  int width(int port) {
    return 1 + (width[port] + width[system]) / 2;
  }

  /** Returns the lightest copy on a port in a round, or {@link #FREE} if a stream is free. */
  int lightest(int port, int round) {
    int streams = width[port];
    if (streams == 1) {
      return cells[base[port] + round];
    }
    int lightest = FREE;
    for (int cell = base[port] + round * streams, end = cell + streams; cell < end; cell++) {
      if (cells[cell] == FREE) {
        return FREE;
      }
      lightest =
          lightest == FREE || weight[cells[cell]] < weight[lightest] ? cells[cell] : lightest;
    }
    return lightest;
  }

  int lightestInSystem(int round) {
    return lightest(system, round);
  }

  /** Returns the weight that must go for a port to have a stream free in a round. */
  int cost(int port, int round) {
    int copy = lightest(port, round);
    return copy == FREE ? 0 : weight[copy];
  }

  void addSystemCosts(long[] costs, int rounds) {
    for (int round = 0; round < rounds && width[system] > 0; round++) {
      costs[round] += cost(system, round);
    }
  }

  void add(int copy, int round, int sending, int receiving) {
    replace(sending, round, FREE, copy);
    replace(receiving, round, FREE, copy);
    replace(system, round, FREE, copy);
  }

  void remove(int copy, int round, int sending, int receiving) {
    replace(sending, round, copy, FREE);
    replace(receiving, round, copy, FREE);
    replace(system, round, copy, FREE);
  }

  private void replace(int port, int round, int old, int with) {
    if (width[port] > 0) {
      int cell = base[port] + round * width[port];
      while (cells[cell] != old) {
        cell++;
      }
      cells[cell] = with;
    }
  }
}
