package dev.shunter.webconsole.internal.jobs;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Wording;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import dev.shunter.webconsole.internal.jobs.Task.Outcome;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One piece of long work: its progress while it runs, and then its outcome. Thread-safe. */
public final class Job implements Monitor {
  private static final int MAX_WARNINGS = 100;

  /** Where a job stands. */
  public enum State {
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  /** The stage of running work, and how much of it is done if that is known. */
  public record Progress(String stage, @Nullable Double fraction) {}

  /** A job at one moment. */
  public record Status(
      String id,
      String kind,
      @Nullable String migration,
      State state,
      double elapsedSeconds,
      @Nullable Progress progress,
      Map<String, String> terms,
      List<String> warnings,
      @Nullable Object result,
      @Nullable Failure error) {}

  private final String id = UUID.randomUUID().toString();
  private final String kind;
  private final Runnable release;
  private final long started = System.nanoTime();
  private final Set<String> warnings = new LinkedHashSet<>();
  private volatile Progress progress = new Progress("reading the files", null);
  private volatile boolean cancelled;
  private volatile Wording wording = Wording.PLAIN;
  private volatile @Nullable String migration;
  private @Nullable Thread worker;
  private State state = State.RUNNING;
  private long ended;
  private @Nullable Outcome outcome;
  private @Nullable Failure failure;

  /** Creates a job that calls {@code release} once it no longer counts against the quota. */
  Job(String kind, Runnable release) {
    this.kind = kind;
    this.release = release;
  }

  /** Returns the id, which cannot be guessed. */
  public String id() {
    return id;
  }

  /** Puts all messages into a storage system's words. */
  public void speak(Wording own) {
    wording = own;
  }

  /**
   * Tells that the work is a run of a migration. That may take days, and each storage has only one,
   * so it leaves its place in the quota to others.
   */
  public void carry(String migrationId) {
    migration = migrationId;
    release.run();
  }

  /** Does the work on this thread, and calls {@code atEnd} before anyone can see it has ended. */
  void run(Task task, Runnable atEnd) {
    Outcome made = null;
    Failure fault = new Failure(Failure.Kind.INTERNAL, "the job broke off; see the log", null);
    synchronized (this) {
      worker = Thread.currentThread();
    }
    try {
      made = task.work().apply(this);
    } catch (InputException e) {
      fault = failure(Failure.Kind.INPUT, e, task.culprit().apply(e));
    } catch (ShunterException | CancellationException e) {
      fault = failure(Failure.Kind.REFUSED, e, null);
    } catch (OutOfMemoryError e) {
      String cure = "the server ran out of memory; start it with a larger heap (-Xmx)";
      fault = new Failure(Failure.Kind.INTERNAL, cure, null);
    } catch (RuntimeException e) {
      System.getLogger(Job.class.getName()).log(Level.ERROR, "A console job failed", e);
    } finally {
      if (migration == null) {
        release.run();
      }
      atEnd.run();
      end(made, fault);
    }
  }

  private Failure failure(Failure.Kind kind, Exception cause, @Nullable String field) {
    return new Failure(kind, wording.display(String.valueOf(cause.getMessage())), field);
  }

  private synchronized void end(@Nullable Outcome made, Failure fault) {
    if (cancelled) {
      state = State.CANCELLED;
    } else if (made != null) {
      state = State.DONE;
      outcome = made;
    } else {
      state = State.FAILED;
      failure = fault;
    }
    worker = null;
    ended = System.nanoTime();
    notifyAll();
  }

  /** Asks running work to stop. A job that has ended stays as it is. */
  public synchronized void cancel() {
    if (state == State.RUNNING) {
      cancelled = true;
      if (worker != null) {
        worker.interrupt();
      }
    }
  }

  /** Returns the status once the job has ended, or when {@code patience} has passed. */
  public synchronized Status await(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (state == State.RUNNING && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return status();
  }

  /** Returns the status now. */
  public synchronized Status status() {
    boolean running = state == State.RUNNING;
    long millis = TimeUnit.NANOSECONDS.toMillis((running ? System.nanoTime() : ended) - started);
    return new Status(
        id,
        kind,
        migration,
        state,
        millis / 1000.0,
        running ? progress : null,
        wording.terms(),
        warnings.stream().map(wording::display).toList(),
        outcome == null ? null : outcome.summary(),
        failure);
  }

  /** Returns the outcome, if the job is done and its outcome is of this type. */
  public synchronized <T extends Outcome> Optional<T> outcome(Class<T> type) {
    return Optional.ofNullable(outcome).filter(type::isInstance).map(type::cast);
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(String stage, double fraction) {
    progress = new Progress(wording.display(stage), Double.isFinite(fraction) ? fraction : null);
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(warnings.size() < MAX_WARNINGS ? message : "further warnings are left out");
  }
}
