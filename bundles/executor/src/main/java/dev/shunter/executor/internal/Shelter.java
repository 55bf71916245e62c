package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Runs work on a thread that nobody interrupts. An interrupt closes the file channel that its
 * thread is using, which would release the journal's lock while steps still run. Interrupting the
 * caller cancels the work through its monitor instead.
 */
final class Shelter implements Monitor {
  private final Monitor caller;
  private final BooleanSupplier withdrawn;
  private volatile boolean interrupted;

  Shelter(Monitor caller, BooleanSupplier withdrawn) {
    this.caller = caller;
    this.withdrawn = withdrawn;
  }

  /** Returns, or throws, only once the work has ended. */
  <T> T call(Function<Monitor, T> work) {
    interrupted = Thread.interrupted();
    FutureTask<T> task = new FutureTask<>(() -> work.apply(this));
    new Thread(task, "shunter-apply").start();
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException stop) {
          interrupted = true;
        }
      }
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(failed.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public boolean cancelled() {
    return interrupted || withdrawn.getAsBoolean() || caller.cancelled();
  }

  @Override
  public void progress(String stage, double fraction) {
    caller.progress(stage, fraction);
  }

  @Override
  public void warn(String message) {
    caller.warn(message);
  }

  @Override
  public void inform(String message) {
    caller.inform(message);
  }
}
