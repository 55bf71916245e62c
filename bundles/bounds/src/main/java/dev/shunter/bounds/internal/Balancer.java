package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the set of ports with the most unavoidable work per stream, when each job may be split
 * among its own candidate ports.
 *
 * <p>This is a parametric maximum flow. All work is assigned greedily; waves of a preflow then push
 * what exceeds the current level towards ports with room. Ports that cannot reach room are a
 * minimum cut, whose work per stream is the next level. It runs on arrays because a million copies
 * make several million arcs, which as objects would not fit in the heap.
 */
final class Balancer {
  /** After this many arc visits the best set so far is returned, which is still a valid proof. */
  private static final long MOST_WORK = 150_000_000;

  private static final int UNREACHED = -1;

  private final double[] streams;
  private final double[] fixed;
  private final IntLists.Builder choices = IntLists.builder();
  private double[] work = new double[16];
  private int jobs;

  /** Ports, the work that cannot leave them, and their streams. */
  static final class Bottleneck {
    final int[] ports;
    final double work;
    final double streams;

    private Bottleneck(int[] ports, double work, double streams) {
      this.ports = ports;
      this.work = work;
      this.streams = streams;
    }

    double perStream() {
      return work / streams;
    }
  }

  Balancer(double[] streams) {
    this.streams = streams;
    fixed = new double[streams.length];
  }

  /** Adds work that only one port can do. */
  void addFixed(int port, double amount) {
    fixed[port] += amount;
  }

  /** Adds work that the ports in one row of any of the lists can share. */
  void addJob(double amount, int row, IntLists... lists) {
    if (lists.length == 1 && lists[0].count(row) == 1) {
      addFixed(lists[0].at(lists[0].start(row)), amount);
      return;
    }
    for (IntLists ports : lists) {
      for (int at = ports.start(row); at < ports.end(row); at++) {
        choices.add(jobs, ports.at(at));
      }
    }
    if (jobs == work.length) {
      work = Arrays.copyOf(work, 2 * jobs);
    }
    work[jobs++] = amount;
  }

  /**
   * Returns the bottleneck. {@code level} rounds a set's work per stream up to the most that would
   * prove no more; sets within that are not looked for.
   */
  Bottleneck solve(DoubleUnaryOperator level, Context context) {
    return new Flow(level).run(context);
  }

  /** Tells whether some ports are found to have more than {@code limit} for each stream. */
  boolean exceeds(double limit, Context context) {
    return solve(found -> found > limit ? Double.POSITIVE_INFINITY : limit, context).perStream()
        > limit;
  }

  private final class Flow {
    private final DoubleUnaryOperator levelOf;
    private final IntLists candidates = choices.build(jobs);
    private final double[] flow = new double[candidates.total()];
    private final double[] load = fixed.clone();
    private final int[] distance = new int[streams.length];
    private final int[] order = new int[streams.length];
    private final int[] exit = new int[jobs];
    private final int[] jobOf = new int[candidates.total()];
    private final IntLists arcsOfPort;
    private Bottleneck best;
    private double level;

    Flow(DoubleUnaryOperator levelOf) {
      this.levelOf = levelOf;
      for (int job = 0; job < jobs; job++) {
        Arrays.fill(jobOf, candidates.start(job), candidates.end(job), job);
      }
      arcsOfPort = Grouping.of(candidates.total(), candidates::at, streams.length);
      int busiest = 0;
      boolean[] involved = new boolean[streams.length];
      for (int port = 0; port < streams.length; port++) {
        involved[port] = fixed[port] > 0 || arcsOfPort.count(port) > 0;
        busiest = fixed[port] / streams[port] > fixed[busiest] / streams[busiest] ? port : busiest;
      }
      best = new Bottleneck(new int[] {busiest}, fixed[busiest], streams[busiest]);
      level = levelOf.applyAsDouble(best.perStream());
      consider(involved);
    }

    Bottleneck run(Context context) {
      for (int job = 0; job < jobs; job++) {
        assign(job);
      }
      for (long spent = 0; spent < MOST_WORK && overloaded(); spent += flow.length + load.length) {
        context.checkCancelled();
        int reached = label();
        if (!consider(trapped()) && !push(reached)) {
          break;
        }
      }
      return best;
    }

    private double room(int port) {
      return level * streams[port] - load[port];
    }

    private boolean overloaded() {
      return IntStream.range(0, load.length).anyMatch(port -> room(port) < 0);
    }

    private void assign(int job) {
      int roomiest = candidates.start(job);
      for (int arc = roomiest + 1; arc < candidates.end(job); arc++) {
        roomiest = room(candidates.at(arc)) > room(candidates.at(roomiest)) ? arc : roomiest;
      }
      flow[roomiest] = work[job];
      load[candidates.at(roomiest)] += work[job];
      spill(roomiest);
    }

    /** Moves an arc's flow, as far as its port is overloaded, to the job's ports with room. */
    private void spill(int from) {
      int job = jobOf[from];
      for (int arc = candidates.start(job); arc < candidates.end(job); arc++) {
        shift(from, arc, room(candidates.at(arc)));
      }
    }

    private void shift(int from, int to, double most) {
      double amount = Math.min(Math.min(flow[from], most), -room(candidates.at(from)));
      if (amount > 0) {
        flow[from] -= amount;
        flow[to] += amount;
        load[candidates.at(from)] -= amount;
        load[candidates.at(to)] += amount;
      }
    }

    /** Gives each port its distance from room, and each job the arc that leads there. */
    private int label() {
      Arrays.fill(exit, UNREACHED);
      int reached = 0;
      for (int port = 0; port < load.length; port++) {
        distance[port] = room(port) > 0 ? 0 : UNREACHED;
        if (distance[port] == 0) {
          order[reached++] = port;
        }
      }
      for (int next = 0; next < reached; next++) {
        int port = order[next];
        for (int at = arcsOfPort.start(port); at < arcsOfPort.end(port); at++) {
          int job = jobOf[arcsOfPort.at(at)];
          if (exit[job] != UNREACHED) {
            continue;
          }
          exit[job] = arcsOfPort.at(at);
          for (int arc = candidates.start(job); arc < candidates.end(job); arc++) {
            if (distance[candidates.at(arc)] == UNREACHED && flow[arc] > 0) {
              distance[candidates.at(arc)] = distance[port] + 1;
              order[reached++] = candidates.at(arc);
            }
          }
        }
      }
      return reached;
    }

    /** Pushes overload one step nearer to room, farthest first. Tells whether there was any. */
    private boolean push(int reached) {
      boolean any = false;
      for (int next = reached - 1; next >= 0; next--) {
        int port = order[next];
        for (int at = arcsOfPort.start(port); at < arcsOfPort.end(port) && room(port) < 0; at++) {
          any = true;
          int arc = arcsOfPort.at(at);
          int onward = exit[jobOf[arc]];
          if (flow[arc] > 0 && distance[candidates.at(onward)] < distance[port]) {
            spill(arc);
            if (distance[port] > 1) {
              shift(arc, onward, Double.POSITIVE_INFINITY);
            }
          }
        }
      }
      return any;
    }

    /** Returns the overloaded ports that cannot reach room, and all that they can reach. */
    private boolean[] trapped() {
      boolean[] inside = new boolean[load.length];
      int[] queue = new int[load.length];
      int size = 0;
      for (int port = 0; port < load.length; port++) {
        if (distance[port] == UNREACHED && room(port) < 0) {
          inside[port] = true;
          queue[size++] = port;
        }
      }
      boolean[] followed = new boolean[size == 0 ? 0 : jobs];
      for (int next = 0; next < size; next++) {
        for (int at = arcsOfPort.start(queue[next]); at < arcsOfPort.end(queue[next]); at++) {
          int job = jobOf[arcsOfPort.at(at)];
          if (flow[arcsOfPort.at(at)] > 0 && !followed[job]) {
            followed[job] = true;
            for (int arc = candidates.start(job); arc < candidates.end(job); arc++) {
              if (!inside[candidates.at(arc)]) {
                inside[candidates.at(arc)] = true;
                queue[size++] = candidates.at(arc);
              }
            }
          }
        }
      }
      return inside;
    }

    /** Counts a set's work afresh, without the flow, and keeps the set if it raises the level. */
    private boolean consider(boolean[] inside) {
      int[] ports = IntStream.range(0, inside.length).filter(port -> inside[port]).toArray();
      if (ports.length == 0) {
        return false;
      }
      double confined = Arrays.stream(ports).mapToDouble(port -> fixed[port]).sum();
      for (int job = 0; job < jobs; job++) {
        int arc = candidates.start(job);
        while (arc < candidates.end(job) && inside[candidates.at(arc)]) {
          arc++;
        }
        confined += arc == candidates.end(job) ? work[job] : 0;
      }
      Bottleneck set =
          new Bottleneck(ports, confined, Arrays.stream(ports).mapToDouble(p -> streams[p]).sum());
      if (set.perStream() <= level) {
        return false;
      }
      best = set;
      level = levelOf.applyAsDouble(set.perStream());
      return true;
    }
  }
}
