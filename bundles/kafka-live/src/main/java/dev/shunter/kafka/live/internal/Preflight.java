package dev.shunter.kafka.live.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.PartitionReassignment;
import org.jspecify.annotations.Nullable;

/**
 * Compares the cluster with what the journal expects, for the partitions that still have steps. A
 * new leader or another order of replicas is no difference. An abort passes over a partition that
 * differs, since it is no longer this journal's to put back.
 */
final class Preflight {
  private final Run run;
  private final Job job;
  private final Reassignments lists;
  private final List<ShunterException> problems = new ArrayList<>();
  private final Map<Integer, List<Step>> interrupted;
  private final Map<Integer, List<Step>> remaining;
  private final SortedSet<Integer> needed = new TreeSet<>();
  private final SortedSet<Integer> receiving = new TreeSet<>();
  private final SortedMap<Integer, SortedSet<String>> namedDirs = new TreeMap<>();
  private final List<Partition> abandoned = new ArrayList<>();

  Preflight(Run run) {
    this.run = run;
    job = run.job;
    lists = run.lists;
    interrupted = job.interrupted().stream().collect(Collectors.groupingBy(Step::item));
    remaining = job.remaining().stream().collect(Collectors.groupingBy(Step::item));
  }

  /** Returns the differences, warns of risks, and tells the replica lists what to expect. */
  List<ShunterException> run() {
    List<Integer> items =
        IntStream.range(0, run.problem.itemCount()).filter(job::pending).boxed().toList();
    List<Partition> partitions = items.stream().map(lists::partition).toList();
    Map<Partition, PartitionReassignment> running = run.cluster.reassignments();
    Map<Partition, PartitionState> states = run.cluster.describe(partitions);
    run.replicaLists.noteDeleted(partitions, states);
    Cautions cautions = new Cautions(run);
    for (int item : items) {
      Partition partition = lists.partition(item);
      PartitionState state = states.get(partition);
      PartitionReassignment reassignment = running.get(partition);
      if (state == null) {
        if (!run.replicaLists.isDeleted(partition)) {
          differs(partition, ReplicaLists.missing(partition));
        }
      } else if (reassignment != null && !wasBegun(item, reassignment)) {
        differs(partition, ReplicaLists.foreign(partition, reassignment));
      } else if (agrees(item, state, reassignment)) {
        running.remove(partition);
        checkMovable(item, state);
        cautions.look(item, state, !brokers(remaining, item, Step.Kind.COPY).isEmpty());
      }
    }
    checkBrokers();
    cautions.warn(running.keySet());
    if (!abandoned.isEmpty()) {
      run.monitor.warn("others have moved " + Display.some(abandoned) + ", which is left as it is");
    }
    return problems;
  }

  private void differs(Partition partition, ShunterException difference) {
    if (job.aborting()) {
      abandoned.add(partition);
    } else {
      problems.add(difference);
    }
  }

  /** Tells whether a reassignment is what an interrupted step would have asked for. */
  private boolean wasBegun(int item, PartitionReassignment reassignment) {
    List<Integer> adding = reassignment.addingReplicas();
    List<Integer> removing = reassignment.removingReplicas();
    List<Integer> end = lists.after(item).brokers();
    List<Integer> copies = brokers(interrupted, item, Step.Kind.COPY);
    return adding.isEmpty()
        ? brokers(interrupted, item, Step.Kind.DELETE).stream().anyMatch(removing::contains)
        : adding.stream().anyMatch(copies::contains)
            && adding.stream().allMatch(id -> copies.contains(id) || end.contains(id))
            && removing.stream().noneMatch(end::contains);
  }

  private List<Integer> brokers(Map<Integer, List<Step>> steps, int item, Step.Kind kind) {
    return steps.getOrDefault(item, List.of()).stream()
        .filter(step -> step.kind() == kind)
        .map(step -> lists.broker(step.disk()))
        .toList();
  }

  private boolean agrees(int item, PartitionState state, @Nullable PartitionReassignment underWay) {
    Partition partition = lists.partition(item);
    List<Integer> replicas = underWay == null ? state.replicas() : Cluster.goal(underWay);
    List<Integer> end = lists.after(item).brokers();
    List<Integer> holders = IntStream.of(job.holders(item)).mapToObj(lists::broker).toList();
    Set<Integer> allowed = new HashSet<>(holders);
    allowed.addAll(brokers(interrupted, item, Step.Kind.COPY));
    Set<Integer> required = new HashSet<>(holders);
    required.removeAll(brokers(interrupted, item, Step.Kind.DELETE));
    if (job.resumed()) {
      // One step may have done the work of those that follow it.
      required.retainAll(end);
      allowed.addAll(Set.copyOf(replicas).equals(Set.copyOf(end)) ? end : List.of());
    }
    if (!allowed.containsAll(replicas) || !replicas.containsAll(required)) {
      differs(
          partition,
          new ShunterException(
              "%s is on brokers %s, but the plan expects it on %s; %s"
                  .formatted(
                      partition,
                      Replicas.text(replicas),
                      Replicas.text(holders),
                      ReplicaLists.PLAN_AGAIN)));
      return false;
    }
    if (underWay == null) {
      run.replicaLists.expect(partition, replicas);
    } else {
      List<Integer> origin = lists.before(item).on(Cluster.origin(underWay)).brokers();
      run.replicaLists.adopt(partition, origin, replicas);
    }
    return true;
  }

  /** Finds what Kafka would refuse, or never finish. */
  private void checkMovable(int item, PartitionState state) {
    Partition partition = lists.partition(item);
    List<Integer> receivers = new ArrayList<>(brokers(remaining, item, Step.Kind.COPY));
    receivers.removeAll(state.inSync());
    List<Integer> end = lists.after(item).brokers();
    List<Integer> staying = end.stream().filter(id -> !receivers.contains(id)).toList();
    List<Integer> dead =
        staying.stream().filter(id -> !run.brokers.running().contains(id)).toList();
    List<Integer> cordoned = staying.stream().filter(run::cordoned).toList();
    String obstacle = "";
    if (!receivers.isEmpty() && state.leader().isEmpty()) {
      obstacle = "has no leader to copy from; start one of its in-sync replicas";
    } else if (!receivers.isEmpty() && !dead.isEmpty() && run.brokers.waitsForAll()) {
      obstacle =
          "keeps a replica on broker %s, which is down, and before version 4 Kafka would never finish moving it; start that broker, or drain it too"
              .formatted(dead.get(0));
    } else if (!cordoned.isEmpty() && !job.aborting() && !end.equals(state.replicas())) {
      obstacle =
          "keeps a replica on broker %s, and Kafka changes no list that has a cordoned broker; uncordon it, or drain it too"
              .formatted(cordoned.get(0));
    }
    if (!obstacle.isEmpty()) {
      ShunterException problem = new ShunterException(partition + " " + obstacle);
      if (!job.skip(item, problem)) {
        problems.add(problem);
      }
      return;
    }
    receiving.addAll(receivers);
    needed.addAll(receivers);
    if (!job.aborting() || !receivers.isEmpty()) {
      lists
          .newLogDirs(item)
          .forEach(
              (broker, dir) -> {
                needed.add(broker);
                namedDirs.computeIfAbsent(broker, key -> new TreeSet<>()).add(dir);
              });
    }
  }

  private void checkBrokers() {
    Set<Integer> running = run.brokers.running();
    for (int broker : needed) {
      if (!running.contains(broker)) {
        refuse(
            "the target needs broker %s, but the running brokers are %s; start it or change the target"
                .formatted(broker, Replicas.text(running)));
      } else if (receiving.contains(broker) && run.cordoned(broker)) {
        refuse(
            "the target gives replicas to broker %s, which is cordoned; change the target"
                .formatted(broker));
      } else {
        Set<String> open = Brokers.free(run.brokers.dirs(broker)).keySet();
        for (String dir : namedDirs.getOrDefault(broker, new TreeSet<>())) {
          if (!open.contains(dir)) {
            refuse(
                "broker %s has no working log directory %s that takes replicas; in log_dirs, name any or one of %s"
                    .formatted(broker, dir, String.join(", ", open)));
          }
        }
      }
    }
  }

  private void refuse(String reason) {
    problems.add(new ShunterException(reason));
  }
}
