package dev.shunter.workbench.internal;

import dev.shunter.api.Monitor;
import dev.shunter.workbench.internal.result.Report;
import dev.shunter.workbench.internal.widgets.Jobs;
import dev.shunter.workbench.internal.work.Task;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one task at a time, and reports how it ended. It is used on the display's thread. */
final class Runner {
  private final Report report;
  private final Runnable changed;
  private @Nullable Task<?> running;

  Runner(Report report, Runnable changed) {
    this.report = report;
    this.changed = changed;
  }

  /** Starts some work. Unless it fails or is cancelled, {@code then} is given what it has made. */
  <T> void start(String name, Function<Monitor, T> work, Consumer<T> then) {
    Task<T> task = new Task<>(name, work);
    running = task;
    Jobs.schedule(task, report.control(), () -> finish(task, then));
    changed.run();
  }

  private <T> void finish(Task<T> task, Consumer<T> then) {
    running = null;
    boolean addendum = !report.isEmpty();
    task.failure().ifPresent(report::error);
    task.outcome().ifPresent(then);
    if (task.failure().isEmpty() && task.outcome().isEmpty()) {
      report.add("Cancelled", task.getName() + " was stopped.");
    }
    task.remarks()
        .forEach(remark -> report.remark(remark.warning() ? "Warning" : "Note", remark.text()));
    changed.run();
    if (addendum) {
      report.showEnd();
    }
  }

  /** Returns what the running task is doing; nothing if none runs. */
  Optional<String> progress() {
    return Optional.ofNullable(running).map(Task::progress);
  }

  void cancel() {
    if (running != null) {
      running.cancel();
    }
  }
}
