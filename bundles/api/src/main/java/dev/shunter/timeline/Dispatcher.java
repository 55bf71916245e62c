package dev.shunter.timeline;

import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.timeline.Simulator.Gate;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lays a plan's copies on a timeline without barriers. Whenever streams come free, their ports
 * choose in order of the work they have left, each taking the ready copy whose rank and partner's
 * work add up to the most.
 */
final class Dispatcher {
  /** The most free partners that a port compares. */
  private static final int SAMPLE = 256;

  private final Simulator simulator;
  private final Ports ports;
  private final RoundPlan plan;
  private final double[] durations;
  private final double[] rank;
  private final double[] bias;
  private final Gate gate;
  private final ReadyCopies ready;
  private final IndexedMaxHeap choosing;
  private final IndexedMaxHeap running;
  private final double[] starts;
  private final int[] busy;
  private final boolean[] free;

  /** For each port, the durations of its waiting copies plus the ends of its running ones. */
  private final double[] promised;

  private int inFlight;
  private double now;

  /** {@code rank}, for each copy, and {@code bias}, for each port, are in the unit of time. */
  Dispatcher(Simulator simulator, double[] rank, double[] bias, Gate gate) {
    this.simulator = simulator;
    this.rank = rank;
    this.bias = bias;
    this.gate = gate;
    ports = simulator.ports;
    plan = simulator.plan;
    durations = simulator.durations;
    ready = new ReadyCopies(ports, plan, rank);
    choosing = new IndexedMaxHeap(ports.count);
    running = new IndexedMaxHeap(plan.copies());
    starts = new double[plan.copies()];
    busy = new int[ports.count];
    free = new boolean[ports.count];
    Arrays.fill(free, true);
    promised = new double[ports.count];
    for (int copy = 0; copy < starts.length; copy++) {
      promised[plan.from[copy]] += durations[copy];
      promised[simulator.receiving(copy)] += durations[copy];
    }
  }

  /** Returns the start of each copy, unless the gate never admits it. */
  double[] run(Context context) {
    Walk walk = new Walk(simulator.followers, starts.length, this::offer);
    startLongCopies(walk);
    for (int events = 0; !choosing.isEmpty() || !running.isEmpty(); events++) {
      if (events % 1024 == 0) {
        context.checkCancelled();
      }
      while (!choosing.isEmpty() && inFlight < ports.maxParallel) {
        choose(choosing.pop());
      }
      now = running.isEmpty() ? now : -running.topKey();
      while (!running.isEmpty() && -running.topKey() <= now) {
        int copy = running.pop();
        finish(copy);
        walk.end(copy, now);
      }
      walk.advance();
    }
    return starts;
  }

  /**
   * Once all ports are busy, two given ones are seldom free together until near the end. So copies
   * too long to be left until then start first.
   */
  private void startLongCopies(Walk walk) {
    double horizon = IntStream.range(0, ports.count).mapToDouble(this::urgency).max().orElse(0);
    double least = Math.max(horizon / 20, 2 * Arrays.stream(durations).average().orElse(0));
    IndexedMaxHeap longest = new IndexedMaxHeap(durations.length);
    for (int copy = 0; copy < durations.length; copy++) {
      if (!walk.waits(copy) && durations[copy] > least) {
        longest.put(copy, rank[copy]);
      }
    }
    while (!longest.isEmpty() && inFlight < ports.maxParallel) {
      int copy = longest.pop();
      if (free[plan.from[copy]]
          && free[simulator.receiving(copy)]
          && ready.isBest(copy)
          && gate.admits(copy)) {
        start(copy);
      }
    }
  }

  private double urgency(int port) {
    return (promised[port] - busy[port] * now) / ports.streams(port) + bias[port];
  }

  private void choose(int port) {
    IntArrayList partners = ready.partners(port);
    int best = ReadyCopies.NONE;
    double most = 0;
    int index = free[port] ? partners.size() - 1 : -1;
    for (int seen = 0; index >= 0 && seen < SAMPLE; index--) {
      int partner = partners.get(index);
      int copy = free[partner] ? ready.best(port, index) : ReadyCopies.NONE;
      if (copy != ReadyCopies.NONE && gate.admits(copy)) {
        double worth = rank[copy] + urgency(partner);
        if (seen++ == 0 || worth > most) {
          best = copy;
          most = worth;
        }
      }
    }
    if (best != ReadyCopies.NONE) {
      start(best);
      invite(port);
    }
  }

  private void start(int copy) {
    double end = simulator.end(copy, now);
    ready.remove(copy);
    gate.started(copy);
    starts[copy] = now;
    running.put(copy, -end);
    inFlight++;
    book(plan.from[copy], 1, end - durations[copy]);
    book(simulator.receiving(copy), 1, end - durations[copy]);
  }

  private void finish(int copy) {
    inFlight--;
    book(plan.from[copy], -1, -now);
    book(simulator.receiving(copy), -1, -now);
    invite(plan.from[copy]);
    invite(simulator.receiving(copy));
    gate.finished(copy, disk -> invite(ports.receiving(disk)));
  }

  private void book(int port, int streams, double time) {
    busy[port] += streams;
    free[port] = busy[port] < ports.streams(port);
    promised[port] += time;
  }

  private void invite(int port) {
    if (free[port]) {
      choosing.put(port, urgency(port));
    }
  }

  private void offer(int copy) {
    ready.add(copy);
    invite(plan.from[copy]);
    invite(simulator.receiving(copy));
  }
}
