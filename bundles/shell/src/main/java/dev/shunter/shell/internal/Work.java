package dev.shunter.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One call of a command, on a thread of its own, so that Ctrl-C never interrupts its I/O. */
final class Work {
  /** Some graph algorithms recurse as deep as their graph. Only the pages in use cost memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final Set<Work> RUNNING = ConcurrentHashMap.newKeySet();

  /** What a command does. */
  interface Task {
    void run() throws IOException;
  }

  private final ErrorChannel errors;
  private final Duration windDown;
  private final Thread thread;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final CompletableFuture<Void> cancelled = new CompletableFuture<>();

  private Work(Task task, ErrorChannel errors, Duration windDown) {
    this.errors = errors;
    this.windDown = windDown;
    // Without Gogo's thread-local streams, what an add-on prints cannot end up among the results.
    thread = new Thread(null, () -> perform(task), "migrate", STACK_BYTES, false);
    thread.setDaemon(true);
  }

  /** Starts a task. Once cancelled, it is given the wind-down to end by itself. */
  static Work start(Task task, ErrorChannel errors, Duration windDown) {
    Work work = new Work(task, errors, windDown);
    RUNNING.add(work);
    work.thread.start();
    return work;
  }

  /** Cancels the work of every shell, and waits for it. */
  static void cancelAll() {
    List<Work> all = List.copyOf(RUNNING);
    all.forEach(Work::cancel);
    all.forEach(Work::await);
  }

  /** Asks the task to stop, and returns at once. */
  void cancel() {
    errors.cancel();
    cancelled.complete(null);
  }

  /** Returns the exit code. A first interrupt cancels the task, and a second gives up on it. */
  int await() {
    try {
      CompletableFuture.anyOf(exitCode, cancelled).get();
    } catch (InterruptedException | ExecutionException controlC) {
      cancel();
    }
    try {
      return exitCode.get(windDown.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException | TimeoutException | ExecutionException impatient) {
      thread.interrupt();
      errors.warn("the work did not stop when asked, and is no longer waited for");
      return ExitCode.CANCELLED;
    }
  }

  private void perform(Task task) {
    int code = ExitCode.NO;
    try {
      task.run();
      code = ExitCode.DONE;
    } catch (Throwable failure) {
      code = Failures.report(failure, errors);
    } finally {
      errors.close();
      RUNNING.remove(this);
      exitCode.complete(code);
    }
  }
}
