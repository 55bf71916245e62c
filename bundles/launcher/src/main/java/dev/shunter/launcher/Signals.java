package dev.shunter.launcher;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/**
 * Turns Ctrl-C and SIGTERM into an interrupt of the work in hand, and keeps the JVM alive until
 * that work has wound down and the container is closed.
 */
final class Signals implements AutoCloseable {
  /** Longer than any command waits for its own work. */
  private static final long PATIENCE_SECONDS = 75;

  private final Thread main = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean working;
  private boolean signalled;

  Signals() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::windDown, "migrate shutdown"));
  }

  /** Runs work that an interrupt cancels. After a signal it is not started at all. */
  int cancelling(IntSupplier work) {
    synchronized (this) {
      if (signalled) {
        return 1;
      }
      working = true;
    }
    try {
      return work.getAsInt();
    } finally {
      synchronized (this) {
        working = false;
        // An interrupt that came too late for the work must not hit the closing of the container.
        signalled |= Thread.interrupted();
      }
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private void windDown() {
    synchronized (this) {
      signalled = true;
      if (working) {
        main.interrupt();
      }
    }
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("error: the work did not stop in time");
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }
}
