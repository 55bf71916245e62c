package dev.shunter.executor.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Keeps a run to the priorities of a plan with shared bandwidth. Such a plan leaves streams idle
 * where one more copy would slow down a more urgent one. So a copy starts only if none of its pipes
 * has more copies than the plan gives it for company.
 *
 * <p>Copies that mostly consist of starting up are left to overlap. A copy that is overdue holds
 * nothing back, since the storage is then slower than the plan assumed.
 */
final class Pacing {
  /** A copy is paced if it lasts this many times as long as it takes to start. */
  private static final double STARTS = 4;

  /** A copy is overdue after this many times as long as it should take. */
  private static final double OVERDUE = 1.5;

  private final Agenda agenda;
  private final Pipes pipes;
  private final double startUp;
  private final DoubleSupplier clock;

  /** For each copy, how many others each pipe of its route has when it starts in the plan. */
  private final IntLists company;

  private final int[] running;
  private final BitSet counted = new BitSet();
  private final Queue<Deadline> deadlines =
      new PriorityQueue<>(Comparator.comparingDouble(Deadline::time));

  /** For each pipe, the senders of the copies that it has held back. */
  private final Map<Integer, BitSet> heldBack = new HashMap<>();

  private record Deadline(double time, int copy) {}

  /** The clock tells seconds. */
  Pacing(Agenda agenda, double startUp, DoubleSupplier clock) {
    this.agenda = agenda;
    this.startUp = startUp;
    this.clock = clock;
    pipes = agenda.problem().migration().pipes();
    running = new int[pipes.count()];
    Queue<Integer> planned = new PriorityQueue<>(Comparator.comparingDouble(agenda::end));
    int[] inPlan = new int[pipes.count()];
    IntLists.Builder others = IntLists.builder();
    for (int copy : agenda.inOrder().filter(step -> agenda.end(step) > 0).toArray()) {
      while (!planned.isEmpty() && agenda.end(planned.element()) <= agenda.start(copy)) {
        IntStream.of(route(planned.remove())).forEach(pipe -> inPlan[pipe]--);
      }
      IntStream.of(route(copy)).forEach(pipe -> others.add(copy, inPlan[pipe]++));
      planned.add(copy);
    }
    company = others.build(agenda.count());
  }

  private int[] route(int copy) {
    return pipes.route(agenda.sender(copy), agenda.disk(copy));
  }

  private boolean paced(int copy) {
    return company.count(copy) > 0 && agenda.seconds(copy) >= STARTS * startUp;
  }

  boolean allows(int copy) {
    int[] route = paced(copy) ? route(copy) : new int[0];
    for (int at = 0; at < route.length; at++) {
      if (running[route[at]] > company.at(company.start(copy) + at)
          && Double.isFinite(pipes.capacity(route[at]))) {
        heldBack.computeIfAbsent(route[at], pipe -> new BitSet()).set(agenda.sender(copy));
        return false;
      }
    }
    return true;
  }

  /** Hears that copies have started one after another between the same two disks. */
  void started(List<Integer> batch) {
    int first = batch.get(0);
    if (paced(first)) {
      counted.set(first);
      int sharers = IntStream.of(route(first)).map(pipe -> ++running[pipe]).max().orElseThrow();
      double seconds = startUp + sharers * batch.stream().mapToDouble(agenda::seconds).sum();
      deadlines.add(new Deadline(clock.getAsDouble() + OVERDUE * seconds, first));
    }
  }

  /** Hears that a batch has ended, and marks the disks whose copies may now start. */
  void ended(int first, BitSet changed) {
    if (counted.get(first)) {
      counted.clear(first);
      for (int pipe : route(first)) {
        running[pipe]--;
        Optional.ofNullable(heldBack.remove(pipe)).ifPresent(changed::or);
      }
    }
  }

  /** Stops waiting for the copies that are overdue. */
  void expire(BitSet changed) {
    while (!deadlines.isEmpty() && deadlines.element().time() <= clock.getAsDouble()) {
      ended(deadlines.remove().copy(), changed);
    }
  }
}
