package dev.shunter.formats.internal;

import dev.shunter.api.Monitor;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Work on a thread of its own, whose warnings and failure reach the caller when it joins. */
final class Aside<T> implements AutoCloseable {
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Monitor caller;
  private final FutureTask<T> task;

  Aside(Monitor caller, Function<Monitor, T> work) {
    this.caller = caller;
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return caller.cancelled();
          }

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    task = new FutureTask<>(() -> work.apply(quiet));
    Thread thread = new Thread(task, "shunter-reader");
    thread.setDaemon(true);
    thread.start();
  }

  T join() {
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } finally {
      warnings.forEach(caller::warn);
    }
  }

  /** Stops the work if it is still running. */
  @Override
  public void close() {
    task.cancel(true);
  }
}
