package dev.shunter.experiments.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs jobs on all cores. The first failure, or the caller giving up, stops them all. */
final class Batch implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Runtime.getRuntime().availableProcessors(),
          work -> {
            Thread thread = new Thread(work, "Shunter experiment");
            thread.setDaemon(true);
            return thread;
          });
  private final CompletionService<Object> finished = new ExecutorCompletionService<>(threads);
  private int jobs;

  /**
   * Queues a job, which must end when its thread is interrupted. The result is there to be taken
   * after {@link #await}.
   */
  <T> Supplier<T> add(Supplier<T> job) {
    CompletableFuture<T> result = new CompletableFuture<>();
    var unused = finished.submit(() -> result.complete(job.get()));
    jobs++;
    return result::join;
  }

  /** Waits for every job, and throws what the first to fail threw. */
  void await(Monitor monitor) {
    try {
      for (int done = 0; done < jobs; ) {
        monitor.checkCancelled();
        monitor.progress(
            "running " + Display.count(jobs, "instance", "instances"), (double) done / jobs);
        Future<Object> next = finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          next.get();
          done++;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new ShunterException("an experiment failed: " + failed.getCause(), failed.getCause());
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
