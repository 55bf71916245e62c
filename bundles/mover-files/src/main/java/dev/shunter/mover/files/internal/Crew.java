package dev.shunter.mover.files.internal;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Does a bounded number of things in the background for one thread. Closing it waits for them all
 * and throws the first failure.
 */
final class Crew implements AutoCloseable {
  private final Executor threads;
  private final int width;
  private final Semaphore free;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  /** Something to do with files. */
  interface Work {
    void run() throws IOException;
  }

  Crew(Executor threads, int width) {
    this.threads = threads;
    this.width = width;
    free = new Semaphore(width);
  }

  /** Starts work, after waiting for a free hand. */
  void start(Work work) {
    free.acquireUninterruptibly();
    boolean started = false;
    try {
      threads.execute(() -> perform(work));
      started = true;
    } finally {
      if (!started) {
        free.release();
      }
    }
  }

  private void perform(Work work) {
    try {
      work.run();
    } catch (IOException | RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    } finally {
      free.release();
    }
  }

  boolean idle() {
    return free.availablePermits() == width;
  }

  boolean failed() {
    return failure.get() != null;
  }

  @Override
  public void close() throws IOException {
    free.acquireUninterruptibly(width);
    free.release(width);
    check();
  }

  /** Throws the first failure so far. */
  void check() throws IOException {
    Throwable first = failure.get();
    if (first instanceof IOException thrown) {
      throw thrown;
    }
    if (first instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (first instanceof Error thrown) {
      throw thrown;
    }
  }
}
