package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.clients.admin.PartitionReassignment;

/**
 * Compares the cluster with what the journal expects, for the partitions that still have steps. A
 * new leader or another order of replicas is no difference.
 */
final class Preflight {
  private final Job job;
  private final Reassignments lists;
  private final Cluster cluster;
  private final ReplicaLists replicaLists;
  private final List<ShunterException> problems = new ArrayList<>();
  private final Map<Integer, List<Step>> interrupted = new HashMap<>();
  private final SortedSet<Integer> needed = new TreeSet<>();
  private final SortedMap<Integer, SortedSet<String>> namedDirs = new TreeMap<>();
  private final List<Partition> lagging = new ArrayList<>();

  Preflight(Job job, Reassignments lists, Cluster cluster, ReplicaLists replicaLists) {
    this.job = job;
    this.lists = lists;
    this.cluster = cluster;
    this.replicaLists = replicaLists;
    for (Step step : job.interrupted()) {
      interrupted.computeIfAbsent(step.item(), item -> new ArrayList<>()).add(step);
    }
  }

  /** Returns the differences, and tells the replica lists what to expect. */
  List<ShunterException> run() {
    List<Integer> items =
        IntStream.range(0, job.plan().problem().itemCount()).filter(job::pending).boxed().toList();
    List<Partition> partitions = items.stream().map(lists::partition).toList();
    Map<Partition, PartitionReassignment> running = cluster.reassignments();
    Map<Partition, PartitionState> states = cluster.describe(partitions);
    for (int item : items) {
      Partition partition = lists.partition(item);
      PartitionState state = states.get(partition);
      PartitionReassignment reassignment = running.remove(partition);
      if (state == null) {
        problems.add(ReplicaLists.missing(partition));
      } else if (reassignment == null) {
        replicaLists.expect(partition, state.replicas());
        compare(item, state.replicas(), state);
      } else if (wasBegun(item, reassignment)) {
        replicaLists.adopt(partition, Cluster.goal(reassignment));
        compare(item, Cluster.goal(reassignment), state);
      } else {
        problems.add(ReplicaLists.foreign(partition, reassignment));
      }
    }
    checkBrokers();
    warn(List.copyOf(running.keySet()));
    return problems;
  }

  /** Tells whether a reassignment is just what an interrupted step would have asked for. */
  private boolean wasBegun(int item, PartitionReassignment reassignment) {
    List<Integer> adding = reassignment.addingReplicas();
    List<Integer> removing = reassignment.removingReplicas();
    return removing.isEmpty()
        ? adding.size() == 1 && begun(item, Step.Kind.COPY).containsAll(adding)
        : adding.isEmpty() && begun(item, Step.Kind.DELETE).stream().anyMatch(removing::contains);
  }

  private List<Integer> begun(int item, Step.Kind kind) {
    return interrupted.getOrDefault(item, List.of()).stream()
        .filter(step -> step.kind() == kind)
        .map(step -> lists.broker(step.disk()))
        .toList();
  }

  private void compare(int item, List<Integer> replicas, PartitionState state) {
    Partition partition = lists.partition(item);
    Replicas after = lists.after(item);
    List<Integer> holders = IntStream.of(job.holders(item)).mapToObj(lists::broker).toList();
    Set<Integer> allowed = new HashSet<>(holders);
    allowed.addAll(begun(item, Step.Kind.COPY));
    Set<Integer> required = new HashSet<>(holders);
    required.removeAll(begun(item, Step.Kind.DELETE));
    if (job.resumed()) {
      // An earlier delete takes with it the leaving replicas that are out of sync.
      required.retainAll(after.brokers());
    }
    if (!allowed.containsAll(replicas) || !replicas.containsAll(required)) {
      problems.add(
          new ShunterException(
              "%s is on brokers %s, but the plan expects it on %s; %s"
                  .formatted(
                      partition,
                      Replicas.text(replicas),
                      Replicas.text(holders),
                      ReplicaLists.PLAN_AGAIN)));
      return;
    }
    List<Integer> receivers =
        after.brokers().stream().filter(broker -> !holders.contains(broker)).toList();
    needed.addAll(receivers);
    if (!receivers.isEmpty() && state.leader().isEmpty()) {
      problems.add(
          new ShunterException(
              partition + " has no leader to copy from; start one of its in-sync replicas"));
    }
    if (holders.stream()
        .anyMatch(broker -> after.brokers().contains(broker) && !state.inSync().contains(broker))) {
      lagging.add(partition);
    }
    for (int broker : after.withLogDir()) {
      needed.add(broker);
      namedDirs.computeIfAbsent(broker, key -> new TreeSet<>()).add(after.logDir(broker));
    }
  }

  private void checkBrokers() {
    Set<Integer> running = cluster.brokers().keySet();
    for (int broker : needed) {
      if (!running.contains(broker)) {
        problems.add(
            new ShunterException(
                "the target needs broker %s, but the running brokers are %s; start it or change the target"
                    .formatted(broker, Replicas.text(running))));
        namedDirs.remove(broker);
      }
    }
    LogDirs.describe(cluster.connection(), namedDirs.keySet()).forEach(this::checkDirs);
  }

  private void checkDirs(int broker, Map<String, LogDirDescription> dirs) {
    List<String> online =
        dirs.entrySet().stream()
            .filter(dir -> dir.getValue().error() == null)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    for (String dir : namedDirs.getOrDefault(broker, new TreeSet<>())) {
      if (!online.contains(dir)) {
        problems.add(
            new ShunterException(
                "broker %s has no working log directory %s; in log_dirs, name any or one of %s"
                    .formatted(broker, dir, String.join(", ", online))));
      }
    }
  }

  private void warn(List<Partition> others) {
    if (!others.isEmpty()) {
      job.monitor()
          .warn(
              "someone else is reassigning "
                  + Display.some(others)
                  + "; that is left alone, but it shares the brokers' bandwidth and throttle");
    }
    if (!lagging.isEmpty()) {
      job.monitor()
          .warn(
              "replicas that the target keeps are out of sync for "
                  + Display.some(lagging)
                  + "; no old replica is dropped until they have caught up");
    }
  }
}
