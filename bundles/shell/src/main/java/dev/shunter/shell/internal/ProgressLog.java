package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Writes a line of progress now and then, for work of hours whose standard error is a log. */
final class ProgressLog implements Monitor {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Invocation call;
  private final AtomicLong written = new AtomicLong(System.nanoTime());

  private ProgressLog(Invocation call) {
    this.call = call;
  }

  /** Returns a monitor that shows progress whether or not there is a terminal. */
  static Monitor of(Invocation call) {
    return call.showsProgress() ? call.monitor() : new ProgressLog(call);
  }

  @Override
  public boolean cancelled() {
    return call.monitor().cancelled();
  }

  @Override
  public void progress(String stage, double fraction) {
    long last = written.get();
    long now = System.nanoTime();
    if (now - last >= PAUSE_NANOS && written.compareAndSet(last, now)) {
      call.note(Double.isNaN(fraction) ? stage : stage + " (" + (int) (100 * fraction) + "%)");
    }
  }

  @Override
  public void warn(String message) {
    call.monitor().warn(message);
  }

  @Override
  public void inform(String message) {
    call.monitor().inform(message);
  }
}
