package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.executor.internal.journal.Journal;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pending steps. A step is in the journal as begun before the mover sees it, and as done
 * before anything that waits for it starts. After a failure nothing starts, and the steps in
 * progress may finish. A run that keeps going instead does all that does not wait for the failed
 * steps, and then starts over without their items.
 */
final class Driver {
  /** The most calls to the mover at once, each of which has a thread. */
  private static final int MOST_CALLS = 1024;

  /** A record is closed once it has this many steps, which keeps it far below its longest. */
  private static final int STEPS_PER_RECORD = 50_000;

  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Assignment job;
  private final MoverSession mover;
  private final Journal journal;
  private final Problems problems;
  private final Monitor monitor;
  private final Gauge gauge;
  private final Set<Call> running = new HashSet<>();
  private final BlockingQueue<Call> returned = new LinkedBlockingQueue<>();
  private final long started = System.nanoTime();
  private boolean stopping;

  /** One batch of steps, on its way through the mover. */
  private final class Call implements Runnable {
    final List<Integer> steps;
    final List<Task> tasks;
    @Nullable Throwable failure;

    Call(List<Integer> steps) {
      this.steps = steps;
      tasks = steps.stream().map(job::task).toList();
    }

    @Override
    public void run() {
      try {
        List<Step> batch = List.copyOf(tasks);
        switch (batch.get(0).kind()) {
          case COPY -> mover.copy(batch);
          case DELETE -> mover.delete(batch);
          case SETTLE -> mover.settle(batch);
        }
      } catch (Throwable thrown) {
        failure = thrown;
      } finally {
        returned.add(this);
      }
    }
  }

  Driver(Assignment job, MoverSession mover, Journal journal, Problems problems) {
    this.job = job;
    this.mover = mover;
    this.journal = journal;
    this.problems = problems;
    monitor = job.monitor();
    gauge = new Gauge(job.agenda(), job.pendingSteps());
  }

  /** Returns once no step is in progress, and tells whether all are done. */
  boolean run() {
    ExecutorService threads =
        Executors.newCachedThreadPool(call -> new Thread(call, "shunter-apply-step"));
    try {
      undo();
      BitSet before = new BitSet();
      BitSet runnable = job.runnableSteps();
      while (!stopping && !runnable.isEmpty()) {
        if (runnable.equals(before)) {
          skipStuck(runnable);
        } else {
          pass(
              new Dispatcher(
                  job.agenda(),
                  job.pendingSteps(),
                  runnable,
                  job.interruptedSteps(),
                  job.room(),
                  mover,
                  this::seconds),
              threads);
        }
        before = runnable;
        runnable = job.runnableSteps();
      }
    } finally {
      threads.shutdown();
    }
    return job.pendingSteps().isEmpty() && !problems.anySkipped();
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Skips the items whose copies have had a whole pass in which to start. */
  private void skipStuck(BitSet steps) {
    int[] copies =
        steps.stream().filter(step -> job.agenda().kind(step) == Step.Kind.COPY).toArray();
    if (copies.length == 0 || !problems.anySkipped()) {
      throw new IllegalStateException(steps.cardinality() + " steps wait for each other");
    }
    Arrays.stream(copies).forEach(job::skipForRoom);
  }

  /** Deletes the copies that an abort takes back, before anything needs their room. */
  private void undo() {
    int most = mover.batchSize(Step.Kind.DELETE);
    for (List<Task> tasks :
        job.undoings().stream().collect(Collectors.groupingBy(Task::disk)).values()) {
      for (int from = 0; from < tasks.size(); from += most) {
        monitor.checkCancelled();
        monitor.progress("Taking copies back", Double.NaN);
        List<Step> batch = List.copyOf(tasks.subList(from, Math.min(tasks.size(), from + most)));
        try {
          mover.delete(batch);
        } catch (ShunterException failure) {
          if (!skipped(batch, failure)) {
            throw failure;
          }
        }
      }
    }
  }

  /** Runs steps until none can start. */
  private void pass(Dispatcher dispatcher, ExecutorService threads) {
    long reported = System.nanoTime() - TICK_NANOS;
    do {
      try {
        start(dispatcher, threads);
        long now = System.nanoTime();
        if (now - reported >= TICK_NANOS) {
          reported = now;
          List<Task> tasks = running.stream().flatMap(call -> call.tasks.stream()).toList();
          gauge.report(tasks, seconds(), monitor);
        }
      } catch (RuntimeException | Error failure) {
        stop(failure);
      }
    } while (collect(dispatcher));
  }

  private void start(Dispatcher dispatcher, ExecutorService threads) {
    while (!stopping) {
      List<Call> calls = new ArrayList<>();
      List<Integer> steps = new ArrayList<>();
      while (running.size() + calls.size() < MOST_CALLS && steps.size() < STEPS_PER_RECORD) {
        List<Integer> batch = dispatcher.next();
        if (batch.isEmpty()) {
          break;
        }
        calls.add(new Call(batch));
        steps.addAll(batch);
      }
      if (calls.isEmpty()) {
        return;
      }
      monitor.checkCancelled();
      journal.begin(steps);
      for (Call call : calls) {
        threads.execute(call);
        running.add(call);
      }
    }
  }

  /** Waits briefly for calls to return and records them. Returns false if none was running. */
  private boolean collect(Dispatcher dispatcher) {
    if (running.isEmpty()) {
      return false;
    }
    try {
      List<Call> ended = new ArrayList<>();
      Map<Integer, String> receipts = new LinkedHashMap<>();
      Call call = returned.poll(TICK_NANOS, TimeUnit.NANOSECONDS);
      while (call != null) {
        running.remove(call);
        ended.add(call);
        if (call.failure == null) {
          call.tasks.stream()
              .filter(task -> !problems.skipped(task.item()))
              .forEach(task -> receipts.put(task.number(), task.receipt()));
        } else if (!skipped(call.tasks, call.failure)) {
          stop(call.failure);
        }
        call = receipts.size() < STEPS_PER_RECORD ? returned.poll() : null;
      }
      if (!receipts.isEmpty()) {
        journal.done(receipts);
      }
      for (Call each : ended) {
        dispatcher.ended(each.steps, receipts::containsKey);
        each.tasks.stream()
            .filter(task -> receipts.containsKey(task.number()))
            .forEach(gauge::done);
      }
    } catch (InterruptedException interrupted) {
      stop(new CancellationException("interrupted"));
    } catch (RuntimeException | Error failure) {
      stop(failure);
    }
    return true;
  }

  /** Skips the items of a call that has failed as a whole, if the run keeps going. */
  private boolean skipped(List<? extends Step> steps, Throwable failure) {
    return failure instanceof ShunterException cause
        && steps.stream().allMatch(step -> job.skip(step.item(), cause));
  }

  private void stop(Throwable cause) {
    stopping = true;
    problems.add(cause);
  }
}
