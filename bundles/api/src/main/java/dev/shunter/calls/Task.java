package dev.shunter.calls;

import dev.shunter.model.ShunterException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on a thread of its own. Its first outcome counts, and waiting never depends on the work. */
public final class Task<R> {
  /** A monitor cannot announce that it has cancelled, so it is asked this often. */
  private static final long POLL_MILLIS = 20;

  private final String title;
  private final Thread thread;
  private final CountDownLatch done = new CountDownLatch(1);
  private final AtomicReference<@Nullable Supplier<R>> outcome = new AtomicReference<>();

  public Task(String title, Supplier<@Nullable R> work) {
    this.title = title;
    thread = new Thread(() -> run(work), "Shunter " + title);
    thread.setDaemon(true);
    thread.setContextClassLoader(Task.class.getClassLoader());
    // Reached only if describing a failure fails in turn, as it may when memory is short.
    Supplier<R> outOfMemory = Failure.outOfMemory("Java heap space");
    Supplier<R> unreadable = Failure.saying(title + " failed with an error that cannot be read");
    thread.setUncaughtExceptionHandler(
        (ended, error) -> settle(error instanceof OutOfMemoryError ? outOfMemory : unreadable));
  }

  private void run(Supplier<@Nullable R> work) {
    try {
      R result = work.get();
      settle(result == null ? Failure.saying(title + " returned nothing") : () -> result);
    } catch (Throwable thrown) {
      settle(Failure.of(title, thrown));
    }
  }

  private void settle(Supplier<R> first) {
    outcome.compareAndSet(null, first);
    done.countDown();
  }

  public Task<R> start() {
    thread.start();
    return this;
  }

  /** Makes those who wait fail at once with a {@link ShunterException}. */
  public void abort(String message) {
    settle(Failure.saying(message));
  }

  /** Asks the work to end, if it has not, and does not wait for it. */
  public void stop() {
    thread.interrupt();
  }

  /** Returns the result or throws the failure, unless the one who waits is cancelled first. */
  public R await(Watch watch) {
    try {
      while (true) {

        Supplier<R> settled = done.await(POLL_MILLIS, TimeUnit.MILLISECONDS) ? outcome.get() : null;
        watch.checkCancelled();
        if (settled != null) {
          return settled.get();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    }
  }
}
