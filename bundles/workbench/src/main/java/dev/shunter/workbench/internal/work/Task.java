package dev.shunter.workbench.internal.work;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Work as an Eclipse job, which keeps what the work says until the view asks. */
public final class Task<T> extends Job {
  /** Something that the work has said, and whether it is a warning. */
  public record Remark(boolean warning, String text) {}

  private static final int MOST_REMARKS = 100;

  private final Function<Monitor, T> work;
  private final Set<Remark> remarks = new LinkedHashSet<>();
  private volatile String stage = "";
  private volatile double fraction = Double.NaN;
  private volatile @Nullable T outcome;
  private volatile @Nullable String failure;

  /** Creates a job that is not yet scheduled. */
  public Task(String name, Function<Monitor, T> work) {
    super(name);
    this.work = work;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      outcome = work.apply(new Relay(progress));
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (ShunterException refusal) {
      failure = refusal.getMessage();
    } catch (OutOfMemoryError full) {
      failure = "Eclipse is out of memory; raise -Xmx in eclipse.ini";
    } catch (RuntimeException | LinkageError bug) {
      failure = "an internal error, which the Error Log describes: " + bug;
      return Status.error(getName() + " failed", bug);
    }
    return Status.OK_STATUS;
  }

  /** Returns what it is doing, in words. */
  public String progress() {
    double done = fraction;
    return getName()
        + (stage.isEmpty() ? "…" : ": " + stage)
        + (done > 0 ? ", " + Display.percent(done) : "");
  }

  /** Returns what the work has made; nothing if it failed or was cancelled. */
  public Optional<T> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** Returns why it failed. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the first remarks, each once. */
  public synchronized List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  private synchronized void keep(Remark remark) {
    remarks.add(
        remarks.size() < MOST_REMARKS ? remark : new Remark(true, "further remarks are left out"));
  }

  private final class Relay implements Monitor {
    private final IProgressMonitor progress;

    Relay(IProgressMonitor progress) {
      this.progress = progress;
    }

    @Override
    public boolean cancelled() {
      return progress.isCanceled();
    }

    @Override
    public void progress(String now, double done) {
      fraction = done;
      if (!now.equals(stage)) {
        stage = now;
        progress.subTask(now);
      }
    }

    @Override
    public void warn(String message) {
      keep(new Remark(true, message));
    }

    @Override
    public void inform(String message) {
      keep(new Remark(false, message));
    }
  }
}
