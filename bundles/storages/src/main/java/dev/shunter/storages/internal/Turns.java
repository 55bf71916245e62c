package dev.shunter.storages.internal;

import dev.shunter.api.Monitor;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.ManagedMigration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Lets one migration of a storage run at a time, and its latest attempt replace those before it.
 */
final class Turns {
  private static final long WIND_DOWN_SECONDS = 60;

  /** The attempts that have not ended, in order. All but the last have been stopped. */
  private final Deque<Attempt> attempts = new ArrayDeque<>();

  private boolean closed;

  /**
   * Enters an attempt, which {@link #leave} must follow.
   *
   * @param abort is implied if the attempt that it replaces is an abort
   */
  synchronized Attempt enter(ManagedMigration migration, boolean abort, Monitor caller) {
    if (closed) {
      throw new ShunterException(
          "the storage has been configured anew, or withdrawn; begin again with a scan");
    }
    Attempt last = attempts.peekLast();
    if (last != null && !last.migration.equals(migration)) {
      throw new ShunterException(
          "migration "
              + last.migration.id()
              + " is running on this storage; wait for it, or stop it");
    }
    attempts.forEach(Attempt::stop);
    attempts.add(new Attempt(migration, abort || (last != null && last.abort), caller));
    return attempts.getLast();
  }

  synchronized void leave(Attempt attempt) {
    attempts.remove(attempt);
    notifyAll();
  }

  /** Returns the latest attempt, if it is one of this migration. */
  synchronized Optional<Attempt> of(ManagedMigration migration) {
    return Optional.ofNullable(attempts.peekLast())
        .filter(last -> last.migration.equals(migration));
  }

  /** Stops what runs, waits a while for it to wind down, and lets nothing more enter. */
  synchronized void close() {
    closed = true;
    attempts.forEach(Attempt::stop);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(WIND_DOWN_SECONDS);
    try {
      while (!attempts.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }
}
