package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run on a cluster: it checks, throttles, hands on the steps, and tidies up. */
final class KafkaSession implements MoverSession {
  private static final String CLUSTER_NOTE = "kafka.cluster";
  private static final int BATCH = 200;

  private final Run run;
  private final Job job;
  private final Moves moves;
  private final Drain drain;
  private final boolean elect;
  private @Nullable Copies copies;
  private @Nullable Map<Partition, PartitionState> atStart;
  private List<ShunterException> heldBack = List.of();

  KafkaSession(Run run, boolean elect) {
    this.run = run;
    this.elect = elect;
    job = run.job;
    moves = new Moves(run);
    drain = new Drain(run.problem, run.lists, run.cluster);
  }

  /** Refuses a journal that was begun on another cluster. */
  static void checkCluster(Job job, Cluster cluster) {
    String id = cluster.id();
    String known = job.note(CLUSTER_NOTE).orElse(id);
    if (!known.equals(id)) {
      throw new InputException(
          "the journal belongs to cluster %s, but --kafka %s is cluster %s; correct one of the two"
              .formatted(known, cluster.connection().address(), id));
    }
  }

  @Override
  public boolean vanished(Step delete) {
    if (atStart == null) {
      atStart =
          run.cluster.describe(
              IntStream.range(0, run.problem.itemCount())
                  .filter(run.lists::changes)
                  .mapToObj(run.lists::partition)
                  .toList());
    }
    PartitionState state = atStart.get(run.lists.partition(delete.item()));
    return state != null && !state.replicas().contains(run.lists.broker(delete.disk()));
  }

  /**
   * If a killed run has left a throttle or a reassignment behind, problems are held back until
   * {@link #begin}, so that {@link #end} tidies up even though the plan cannot go on.
   */
  @Override
  public void check(Consumer<ShunterException> problems) {
    List<ShunterException> found = new Preflight(run).run();
    copies = new Copies(run);
    if (!job.aborting()) {
      drain.foresee(run.monitor);
    }
    if (!job.dryRun() && (run.throttles.inForce() || !run.replicaLists.started().isEmpty())) {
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
    job.note(CLUSTER_NOTE, run.cluster.id());
    job.interrupted().stream()
        .filter(step -> step.kind() == Step.Kind.SETTLE)
        .forEach(
            step ->
                run.logDirs.adopt(
                    run.lists.partition(step.item()), run.lists.newLogDirs(step.item())));
    if (job.aborting()) {
      cancel();
    }
    run.throttles.set();
    run.throttles.list(run.throttles.possible(run.replicaLists.started()));
  }

  @Override
  public double streamShare(Step copy) {
    return Objects.requireNonNull(copies).streamShare(copy);
  }

  @Override
  public void copy(List<Step> steps) {
    Objects.requireNonNull(copies).make(steps);
  }

  @Override
  public void delete(List<Step> steps) {
    moves.delete(steps);
  }

  /** A partition's last copy or delete leaves it in order, but not always in its directories. */
  @Override
  public boolean needsSettling(int item) {
    boolean moved = run.problem.receivers().count(item) + run.problem.leavers().count(item) > 0;
    return run.lists.changes(item) && (!moved || !run.lists.newLogDirs(item).isEmpty());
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
        cancel();
      }
      run.throttles.restore();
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
    if (complete && elect) {
      Election.hold(
          IntStream.range(0, run.problem.itemCount())
              .filter(run.lists::changes)
              .mapToObj(run.lists::partition)
              .filter(partition -> !run.replicaLists.isDeleted(partition))
              .toList(),
          run.cluster,
          run.monitor);
    }
    if (complete) {
      drain.checkEmpty();
    }
  }

  /**
   * Only a broker itself can cancel a move between its directories, and it may be the one that
   * died.
   */
  private void cancel() {
    run.replicaLists.cancel();
    try {
      run.logDirs.cancel();
    } catch (ShunterException fault) {
      run.monitor.warn(fault.getMessage() + "; a move between directories may go on");
    }
  }

  @Override
  public void close() {
    run.connection.close();
  }

  @Override
  public int batchSize(Step.Kind kind) {
    return kind == Step.Kind.COPY ? 1 : BATCH;
  }

  /** A reassignment has to reach the brokers, and its end the controller. */
  @Override
  public double startUp() {
    return 0.5;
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
