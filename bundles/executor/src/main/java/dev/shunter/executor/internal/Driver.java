package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.executor.internal.journal.Journal;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/**
 * Runs the pending steps. A step is in the journal as begun before the mover sees it, and as done
 * before anything that waits for it starts. After a failure nothing starts, and the steps in
 * progress may finish.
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
  private final Dispatcher dispatcher;
  private final Gauge gauge;
  private final Set<Call> running = new HashSet<>();
  private final BlockingQueue<Call> returned = new LinkedBlockingQueue<>();
  private int stepsLeft;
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
    BitSet pending = job.pendingSteps();
    stepsLeft = pending.cardinality();
    dispatcher = new Dispatcher(job.agenda(), pending, job.interruptedSteps(), mover);
    gauge = new Gauge(job.agenda(), pending);
  }

  /** Returns once no step is in progress, and tells whether all are done. */
  boolean run() {
    ExecutorService threads =
        Executors.newCachedThreadPool(call -> new Thread(call, "shunter-apply-step"));
    long started = System.nanoTime();
    long reported = started - TICK_NANOS;
    try {
      do {
        try {
          start(threads);
          long now = System.nanoTime();
          if (now - reported >= TICK_NANOS) {
            reported = now;
            List<Task> tasks = running.stream().flatMap(call -> call.tasks.stream()).toList();
            gauge.report(tasks, (now - started) / 1e9, monitor);
          }
        } catch (RuntimeException | Error failure) {
          stop(failure);
        }
      } while (collect());
    } finally {
      threads.shutdown();
    }
    if (stepsLeft > 0 && !stopping) {
      throw new IllegalStateException(stepsLeft + " steps wait for each other");
    }
    return stepsLeft == 0;
  }

  private void start(ExecutorService threads) {
    while (!stopping && stepsLeft > 0) {
      monitor.checkCancelled();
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
      journal.begin(steps);
      for (Call call : calls) {
        threads.execute(call);
        running.add(call);
      }
    }
  }

  /** Waits briefly for calls to return and records them. Returns false if none was running. */
  private boolean collect() {
    if (running.isEmpty()) {
      return false;
    }
    try {
      List<Call> succeeded = new ArrayList<>();
      Map<Integer, String> receipts = new LinkedHashMap<>();
      Call call = returned.poll(TICK_NANOS, TimeUnit.NANOSECONDS);
      while (call != null) {
        running.remove(call);
        if (call.failure != null) {
          stop(call.failure);
        } else {
          succeeded.add(call);
          call.tasks.forEach(task -> receipts.put(task.number(), task.receipt()));
        }
        call = receipts.size() < STEPS_PER_RECORD ? returned.poll() : null;
      }
      if (!succeeded.isEmpty()) {
        journal.done(receipts);
        succeeded.forEach(this::done);
      }
    } catch (InterruptedException interrupted) {
      stop(new CancellationException("interrupted"));
    } catch (RuntimeException | Error failure) {
      stop(failure);
    }
    return true;
  }

  private void done(Call call) {
    dispatcher.done(call.steps);
    call.tasks.forEach(gauge::done);
    stepsLeft -= call.steps.size();
  }

  private void stop(Throwable cause) {
    stopping = true;
    problems.add(cause);
  }
}
