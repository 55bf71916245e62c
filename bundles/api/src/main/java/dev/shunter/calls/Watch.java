package dev.shunter.calls;

import dev.shunter.api.Context;
import dev.shunter.api.Monitor;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The context of a request or of one call within it. Once closed it reads as cancelled and is
 * silent, so work that was left behind stops and never reaches the caller's monitor again.
 */
public final class Watch implements Context, Monitor, AutoCloseable {
  private final long seed;
  private final @Nullable Duration timeLimit;
  private final long started;
  private volatile @Nullable Monitor monitor;

  private Watch(long seed, @Nullable Duration timeLimit, long started, @Nullable Monitor monitor) {
    this.seed = seed;
    this.timeLimit = timeLimit;
    this.started = started;
    this.monitor = monitor;
  }

  /** Starts the clock of a request. */
  public static Watch start(long seed, Optional<Duration> timeLimit, Monitor monitor) {
    return new Watch(seed, timeLimit.orElse(null), System.nanoTime(), monitor);
  }

  /** Returns a context on the same clock that is closed on its own. */
  public Watch branch() {
    return new Watch(seed, timeLimit, started, monitor);
  }

  /** Returns a branch that has the whole time limit again. */
  public Watch restarted() {
    return new Watch(seed, timeLimit, System.nanoTime(), monitor);
  }

  /** Returns a branch for background work, which neither reports to nor asks the monitor. */
  public Watch background() {
    return new Watch(seed, timeLimit, started, Monitor.NONE);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Returns what is left of the time limit, if there is one. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(timeLimit)
        .map(all -> outOfTime() ? Duration.ZERO : all.minus(elapsed()).abs());
  }

  @Override
  public boolean cancelled() {
    Monitor listener = monitor;
    return listener == null || listener.cancelled();
  }

  @Override
  public void warn(String message) {
    Monitor listener = monitor;
    if (listener != null) {
      listener.warn(message);
    }
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {
    Monitor listener = monitor;
    if (listener == null) {
      throw new CancellationException("cancelled");
    }
    listener.checkCancelled();
  }

  @Override
  public boolean outOfTime() {
    return timeLimit != null && elapsed().compareTo(timeLimit) >= 0;
  }

  @Override
  public void progress(String stage, double fraction) {
    Monitor listener = monitor;
    if (listener != null) {
      listener.progress(String.valueOf(stage), Math.max(0, Math.min(1, fraction)));
    }
  }

  @Override
  public void close() {
    monitor = null;
  }
}
