package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.DeferredDeletes;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.draft.Ports;
import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Lays a draft's copies on a timeline without barriers. Whenever streams come free, their ports
 * choose in order of the work they have left, each taking the ready copy whose rank and partner's
 * work add up to the most.
 */
public final class Dispatcher {
  /** The most free partners that a port compares. */
  private static final int SAMPLE = 256;

  private final Ports ports;
  private final Draft draft;
  private final IntLists followers;
  private final int[] awaited;
  private final double[] durations;
  private final double[] rank;
  private final double[] bias;
  private final Clock clock;
  private final ReadyCopies ready;
  private final IndexedMaxHeap choosing;
  private final IndexedMaxHeap running;
  private final IntArrayList finished = new IntArrayList();
  private final double[] starts;
  private final int[] busy;
  private final boolean[] free;

  /** For each port, the durations of its waiting copies plus the ends of its running ones. */
  private final double[] promised;

  private Gate gate = Gate.OPEN;
  private int inFlight;
  private double now;

  /** Says when a copy that starts at a time is over. */
  interface Clock {
    double end(int copy, double start);
  }

  /** Holds back ready copies that have no room. */
  interface Gate {
    Gate OPEN = copy -> true;

    boolean admits(int copy);

    default void started(int copy) {}

    default void finished(int copy, IntConsumer gainedRoom) {}
  }

  /** {@code rank}, for each copy, and {@code bias}, for each port, are in the unit of time. */
  Dispatcher(
      Ports ports,
      Draft draft,
      Precedences precedences,
      double[] durations,
      double[] rank,
      double[] bias,
      Clock clock) {
    this.ports = ports;
    this.draft = draft;
    this.durations = durations;
    this.rank = rank;
    this.bias = bias;
    this.clock = clock;
    followers = precedences.followers;
    awaited = precedences.awaited();
    ready = new ReadyCopies(ports, draft, rank);
    choosing = new IndexedMaxHeap(ports.count);
    running = new IndexedMaxHeap(draft.copies());
    starts = new double[draft.copies()];
    busy = new int[ports.count];
    free = new boolean[ports.count];
    Arrays.fill(free, true);
    promised = new double[ports.count];
    for (int copy = 0; copy < starts.length; copy++) {
      promised[draft.from[copy]] += durations[copy];
      promised[ports.receiving(draft.to[copy])] += durations[copy];
    }
  }

  /** Returns the draft in rounds: the timeline on which every copy lasts 1. */
  public static Draft inRounds(
      Problem problem, Ports ports, Draft draft, DeferredDeletes deletes, Context context) {
    return inRounds(ports, draft, new Precedences(problem, draft, deletes), context);
  }

  static Draft inRounds(Ports ports, Draft draft, Precedences precedences, Context context) {
    double[] ones = new double[draft.copies()];
    Arrays.fill(ones, 1);
    double[] bias = new double[ports.count];
    double[] starts =
        new Dispatcher(
                ports,
                draft,
                precedences,
                ones,
                precedences.tails(ones),
                bias,
                (copy, at) -> at + 1)
            .run(Gate.OPEN, context);
    return draft.with(draft.from, Arrays.stream(starts).mapToInt(at -> (int) at).toArray());
  }

  /** Returns the start of each copy, unless the gate never admits it. */
  double[] run(Gate through, Context context) {
    gate = through;
    for (int node = 0; node < awaited.length; node++) {
      if (awaited[node] == 0) {
        reach(node);
      }
    }
    releaseFollowers();
    startLongCopies();
    for (int events = 0; !choosing.isEmpty() || !running.isEmpty(); events++) {
      if (events % 1024 == 0) {
        context.checkCancelled();
      }
      while (!choosing.isEmpty() && inFlight < ports.maxParallel) {
        choose(choosing.pop());
      }
      now = running.isEmpty() ? now : -running.topKey();
      while (!running.isEmpty() && -running.topKey() <= now) {
        finish(running.pop());
      }
      releaseFollowers();
    }

    return starts;
  }

  /**
   * Once all ports are busy, two given ones are seldom free together until near the end. So copies
   * too long to be left until then start first.
   */
  private void startLongCopies() {
    double horizon = IntStream.range(0, ports.count).mapToDouble(this::urgency).max().orElse(0);
    double least = Math.max(horizon / 20, 2 * Arrays.stream(durations).average().orElse(0));
    IndexedMaxHeap longest = new IndexedMaxHeap(durations.length);
    for (int copy = 0; copy < durations.length; copy++) {
      if (awaited[copy] == 0 && durations[copy] > least) {
        longest.put(copy, rank[copy]);
      }
    }
    while (!longest.isEmpty() && inFlight < ports.maxParallel) {
      int copy = longest.pop();
      if (free[draft.from[copy]]
          && free[ports.receiving(draft.to[copy])]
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
    double end = clock.end(copy, now);
    ready.remove(copy);
    gate.started(copy);
    starts[copy] = now;
    running.put(copy, -end);
    inFlight++;
    book(draft.from[copy], 1, end - durations[copy]);
    book(ports.receiving(draft.to[copy]), 1, end - durations[copy]);
  }

  private void finish(int copy) {
    inFlight--;
    book(draft.from[copy], -1, -now);
    book(ports.receiving(draft.to[copy]), -1, -now);
    invite(draft.from[copy]);
    invite(ports.receiving(draft.to[copy]));
    gate.finished(copy, disk -> invite(ports.receiving(disk)));
    finished.add(copy);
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

  private void releaseFollowers() {
    while (!finished.isEmpty()) {
      int node = finished.pop();
      for (int at = followers.start(node); at < followers.end(node); at++) {
        if (--awaited[followers.at(at)] == 0) {
          reach(followers.at(at));
        }
      }
    }
  }

  private void reach(int node) {
    if (node >= starts.length) {
      finished.add(node);
    } else {
      ready.add(node);
      invite(draft.from[node]);
      invite(ports.receiving(draft.to[node]));
    }
  }
}
