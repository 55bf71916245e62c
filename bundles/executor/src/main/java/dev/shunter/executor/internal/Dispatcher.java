package dev.shunter.executor.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;

/** Decides which batch of steps may start next. It does no I/O and knows no threads. */
final class Dispatcher {
  private final Agenda agenda;
  private final int deletesPerBatch;
  private final int settlesPerBatch;
  private final Streams streams;
  private final Precedence precedence;
  private final Comparator<Integer> choreOrder;

  /** The deletes that are free to run on each disk, and under -1 the settling steps. */
  private final Map<Integer, Queue<Integer>> chores = new HashMap<>();

  private final Set<Integer> busy = new HashSet<>();
  private final Set<Integer> idleWithChores = new LinkedHashSet<>();

  /** The clock tells seconds. */
  Dispatcher(
      Agenda agenda,
      BitSet pending,
      BitSet runnable,
      BitSet interrupted,
      long[] room,
      MoverSession mover,
      DoubleSupplier clock) {
    this.agenda = agenda;
    choreOrder =
        Comparator.<Integer>comparingInt(agenda::innerRound).thenComparingInt(step -> step);
    deletesPerBatch = mover.batchSize(Kind.DELETE);
    settlesPerBatch = mover.batchSize(Kind.SETTLE);
    streams = new Streams(agenda, interrupted, mover, new Pacing(agenda, mover.startUp(), clock));
    precedence = new Precedence(agenda, pending, runnable, room, mover, this::ready);
  }

  private void ready(int step) {
    if (agenda.kind(step) == Kind.COPY) {
      streams.add(step);
      return;
    }
    int disk = agenda.disk(step);
    chores.computeIfAbsent(disk, none -> new PriorityQueue<>(choreOrder)).add(step);
    if (!busy.contains(disk)) {
      idleWithChores.add(disk);
    }
  }

  /** Returns steps of one kind that may start now as one call; empty if there are none. */
  List<Integer> next() {
    if (idleWithChores.isEmpty()) {
      return streams.take();
    }
    Integer disk = idleWithChores.iterator().next();
    idleWithChores.remove(disk);
    busy.add(disk);
    Queue<Integer> waiting = chores.getOrDefault(disk, new ArrayDeque<>());
    List<Integer> batch = new ArrayList<>();
    do {
      batch.add(waiting.remove());
    } while (!waiting.isEmpty()
        && batch.size() < (disk < 0 ? settlesPerBatch : deletesPerBatch)
        && agenda.innerRound(waiting.element()) == agenda.innerRound(batch.get(0)));
    if (waiting.isEmpty()) {
      chores.remove(disk);
    }
    return batch;
  }

  /** Hears that a batch has ended. What waits for a step that failed is never started. */
  void ended(List<Integer> batch, IntPredicate succeeded) {
    int first = batch.get(0);
    if (agenda.kind(first) == Kind.COPY) {
      streams.release(batch);
    } else {
      int disk = agenda.disk(first);
      busy.remove(disk);
      if (chores.containsKey(disk)) {
        idleWithChores.add(disk);
      }
    }
    batch.stream().filter(succeeded::test).forEach(precedence::done);
  }
}
