package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.model.InputException;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.function.Consumer;

/** One run on a cluster: it checks, throttles, hands the steps to {@link Moves}, and tidies up. */
final class KafkaSession implements MoverSession {
  private static final String CLUSTER_NOTE = "kafka.cluster";
  private static final int BATCH = 200;

  private final Job job;
  private final Reassignments lists;
  private final Connection connection;
  private final Cluster cluster;
  private final ReplicaLists replicaLists;
  private final LogDirs logDirs;
  private final Throttles throttles;
  private final Moves moves;
  private List<ShunterException> heldBack = List.of();

  KafkaSession(Job job, Reassignments lists, Connection connection) {
    this.job = job;
    this.lists = lists;
    this.connection = connection;
    cluster = new Cluster(connection);
    replicaLists = new ReplicaLists(cluster);
    logDirs = new LogDirs(connection);
    throttles = new Throttles(job, lists, connection);
    moves = new Moves(job, lists, connection, replicaLists, logDirs);
  }

  /**
   * If a killed run has left a throttle or a reassignment behind, problems are held back until
   * {@link #begin}, so that {@link #end} tidies up even though the plan cannot go on.
   */
  @Override
  public void check(Consumer<ShunterException> problems) {
    String id = cluster.id();
    String known = job.note(CLUSTER_NOTE).orElse(id);
    if (!known.equals(id)) {
      throw new InputException(
          "the journal belongs to cluster %s, but --kafka %s is cluster %s; correct one of the two"
              .formatted(known, connection.address(), id));
    }
    List<ShunterException> found = new Preflight(job, lists, cluster, replicaLists).run();
    Leftovers.warn(job.plan().problem(), lists, cluster, job.monitor());
    if (!job.dryRun() && (throttles.inForce() || replicaLists.anyStarted())) {
      heldBack = found;
    } else {
      found.forEach(problems);
    }
  }

  @Override
  public void begin() {
    if (!heldBack.isEmpty()) {
      throw heldBack.get(0);
    }
    job.note(CLUSTER_NOTE, cluster.id());
    if (job.aborting()) {
      replicaLists.cancel();
    }
    job.throttle().ifPresentOrElse(throttles::set, throttles::restore);
  }

  @Override
  public void copy(List<Step> steps) {
    steps.forEach(moves::copy);
  }

  @Override
  public void delete(List<Step> steps) {
    moves.delete(steps);
  }

  /** A partition's last copy or delete leaves it in order, but not always in its directories. */
  @Override
  public boolean needsSettling(int item) {
    Problem problem = job.plan().problem();
    boolean moved = problem.receivers().count(item) + problem.leavers().count(item) > 0;
    return lists.changes(item) && (!moved || !lists.after(item).withLogDir().isEmpty());
  }

  @Override
  public void settle(List<Step> steps) {
    moves.settle(steps);
  }

  /** Copies are cancelled before the throttle is lifted, or they would go on at full speed. */
  @Override
  public void end(boolean complete) {
    boolean interrupted = Thread.interrupted();
    try {
      if (!complete) {
        replicaLists.cancel();
        cancelLogDirMoves();
      }
      throttles.restore();
    } catch (ShunterException fault) {
      throw new ShunterException(
          fault.getMessage()
              + ". Copies or a throttle may be left in the cluster; the same command tidies up",
          fault);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Only the broker itself can cancel such a move, and it may be the reason that the run ends. */
  private void cancelLogDirMoves() {
    try {
      logDirs.cancel();
    } catch (ShunterException fault) {
      job.monitor().warn(fault.getMessage() + "; a move between directories may go on");
    }
  }

  @Override
  public void close() {
    connection.close();
  }

  @Override
  public int batchSize(Step.Kind kind) {
    return kind == Step.Kind.COPY ? 1 : BATCH;
  }

  /** Kafka runs one reassignment for a partition at a time. */
  @Override
  public boolean oneStepPerItem() {
    return true;
  }

  /** A spare replica is sent every record, and producers wait for it. */
  @Override
  public boolean cleansUpEarly() {
    return true;
  }
}
