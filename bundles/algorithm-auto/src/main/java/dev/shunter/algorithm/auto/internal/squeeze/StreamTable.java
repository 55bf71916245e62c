package dev.shunter.algorithm.auto.internal.squeeze;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.Arrays;

/**
 * Which copy has each stream of each port in each round, and the least weight that must go to free
 * one. The system's limit on parallel copies is one more port, which every copy uses. A port with
 * more streams than it could use has no cells, and is always free.
 */
final class StreamTable {
  static final int FREE = -1;

  private static final long MOST_CELLS = 24_000_000;

  /** The number of the port that stands for the whole system. */
  final int system;

  /** The weight that must go, at {@link #row} plus the round: 0 where a stream is free. */
  final int[] costs;

  private final int[] width;
  private final int[] row;
  private final int[] base;
  private final int[] cells;
  private final int[] weight;

  /** {@code weight} is the caller's; a copy's weight changes only while it is not in the table. */
  StreamTable(Problem problem, Ports ports, int rounds, int[] weight) {
    this.weight = weight;
    system = ports.count;
    width = widths(problem, ports);
    row = new int[width.length];
    base = new int[width.length + 1];
    int rows = 1;
    for (int port = 0; port < width.length; port++) {
      base[port + 1] = base[port] + rounds * width[port];
      row[port] = width[port] == 0 ? 0 : rounds * rows++;
    }
    cells = new int[base[width.length]];
    costs = new int[rounds * rows];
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
    Arrays.fill(costs, 0);
  }

  int row(int port) {
    return row[port];
  }

  /** Returns about how many cells adding a copy on a port looks at. */
  int work(int port) {
    return 4 * (width[port] + width[system]);
  }

  /** Returns the lightest copy on a port in a round, or {@link #FREE} if a stream is free. */
  int lightest(int port, int round) {
    int cost = costs[row[port] + round];
    if (cost == 0) {
      return FREE;
    }
    int cell = base[port] + round * width[port];
    while (width[port] > 1 && weight[cells[cell]] != cost) {
      cell++;
    }
    return cells[cell];
  }

  void add(int copy, int round, int sending, int receiving) {
    add(sending, round, copy);
    add(receiving, round, copy);
    add(system, round, copy);
  }

  void remove(int copy, int round, int sending, int receiving) {
    remove(sending, round, copy);
    remove(receiving, round, copy);
    remove(system, round, copy);
  }

  /** A port's copies in a round are kept at the start of its cells. */
  private void add(int port, int round, int copy) {
    if (width[port] == 0) {
      return;
    }
    int first = base[port] + round * width[port];
    int last = first + width[port] - 1;
    int cell = first;
    while (cells[cell] != FREE) {
      cell++;
    }
    cells[cell] = copy;
    if (cell == last) {
      int least = weight[copy];
      for (int other = first; other < last; other++) {
        least = Math.min(least, weight[cells[other]]);
      }
      costs[row[port] + round] = least;
    }
  }

  private void remove(int port, int round, int copy) {
    if (width[port] == 0) {
      return;
    }
    int cell = base[port] + round * width[port];
    int last = cell + width[port] - 1;
    while (cells[cell] != copy) {
      cell++;
    }
    System.arraycopy(cells, cell + 1, cells, cell, last - cell);
    cells[last] = FREE;
    costs[row[port] + round] = 0;
  }
}
