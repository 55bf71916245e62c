package dev.shunter.webconsole.internal.jobs;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The running jobs and the last ones to end, each kind limited in number. Thread-safe. */
public final class Jobs implements AutoCloseable {
  /** Reads a request. It runs only once there is room, which also bounds uploads in memory. */
  @FunctionalInterface
  public interface Intake {
    /** Returns the work that the request asks for. */
    Task read() throws IOException;
  }

  private final Map<String, Job> known = new LinkedHashMap<>();

  /** The ids of ended jobs, the one that was used longest ago first. */
  private final Set<String> ended = new LinkedHashSet<>();

  private int maxRunning;
  private int maxKept;
  private int running;
  private boolean closed;

  /** Starts with no job. */
  public Jobs(int maxRunning, int maxKept) {
    this.maxRunning = maxRunning;
    this.maxKept = maxKept;
  }

  /** Changes the limits. Running jobs go on. */
  public synchronized void limit(int runningJobs, int keptJobs) {
    maxRunning = runningJobs;
    maxKept = keptJobs;
    trim();
  }

  /** Starts a job on a thread of its own; returns nothing if too many are running. */
  public Optional<Job> start(String kind, Intake intake) throws IOException {
    if (!reserve()) {
      return Optional.empty();
    }
    boolean launched = false;
    try {
      Job job = launch(kind, intake.read());
      launched = true;
      return Optional.of(job);
    } finally {
      if (!launched) {
        release();
      }
    }
  }

  private synchronized boolean reserve() {
    if (closed || running >= maxRunning) {
      return false;
    }
    running++;
    return true;
  }

  private synchronized void release() {
    running--;
  }

  private synchronized Job launch(String kind, Task task) {
    Job job = new Job(kind, this::release);
    if (closed) {
      job.cancel();
    }
    Thread thread = new Thread(() -> job.run(task, () -> retire(job)), "shunter-console-" + kind);
    thread.setDaemon(true);
    thread.start();
    known.put(job.id(), job);
    return job;
  }

  private synchronized void retire(Job job) {
    if (known.containsKey(job.id())) {
      ended.add(job.id());
      trim();
    }
  }

  private void trim() {
    for (Iterator<String> oldest = ended.iterator(); ended.size() > maxKept; oldest.remove()) {
      known.remove(oldest.next());
    }
  }

  /** Returns a job, which counts as using it. */
  public synchronized Optional<Job> find(String id) {
    if (ended.remove(id)) {
      ended.add(id);
    }
    return Optional.ofNullable(known.get(id));
  }

  /** Returns the jobs in the order in which they started. */
  public synchronized List<Job> all() {
    return List.copyOf(known.values());
  }

  /** Cancels a job and drops it. It counts as running until its work has stopped. */
  public synchronized void forget(Job job) {
    job.cancel();
    known.remove(job.id());
    ended.remove(job.id());
  }

  /** Cancels and drops every job, without waiting, and starts no more. */
  @Override
  public synchronized void close() {
    closed = true;
    all().forEach(this::forget);
  }
}
