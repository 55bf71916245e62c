package dev.shunter.storages.internal;

import dev.shunter.api.apply.JournalSummary;
import dev.shunter.api.apply.PlanExecutor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Follows a journal, which another process may change too, and reads it again only if it has
 * changed.
 */
final class JournalWatch {
  private final PlanExecutor executor;
  private final Path folder;

  /**
   * Is held to read the journal or to run on it, since the executor lets in one caller at a time.
   */
  private final ReentrantLock inUse = new ReentrantLock();

  private volatile Standing latest = Standing.UNBEGUN;
  private List<String> stamp = List.of();

  JournalWatch(PlanExecutor executor, Path folder) {
    this.executor = executor;
    this.folder = folder;
  }

  /** Waits until nothing else in this process has the journal, and does some work on it. */
  <T> T exclusively(Function<Optional<JournalSummary>, T> work) {
    inUse.lock();
    try {
      return work.apply(read());
    } finally {
      inUse.unlock();
    }
  }

  /** Returns what was last read, without waiting. */
  Standing latest() {
    return latest;
  }

  /** Returns what the journal says now or, while a run has it, what it said before. */
  synchronized Standing current() {
    if (inUse.tryLock()) {
      try {
        if (!stamp().equals(stamp)) {
          read();
        }
      } finally {
        inUse.unlock();
      }
    }
    return latest;
  }

  private Optional<JournalSummary> read() {
    List<String> before = stamp();
    Optional<JournalSummary> summary = executor.summary(folder);
    latest = summary.map(Standing::of).orElse(Standing.UNBEGUN);
    stamp = before;
    return summary;
  }

  /** Tells whether a run has got as far as writing to the journal. */
  boolean exists() {
    return !stamp().isEmpty();
  }

  private List<String> stamp() {
    File[] files = folder.toFile().listFiles(file -> !file.getName().equals(EventLog.FILE));
    return Stream.of(files == null ? new File[0] : files)
        .map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
        .sorted()
        .toList();
  }
}
