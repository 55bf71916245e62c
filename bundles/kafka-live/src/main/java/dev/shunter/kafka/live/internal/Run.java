package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the parts of one run share. Any thread may use it. */
final class Run {
  final Job job;
  final Problem problem;
  final Monitor monitor;
  final Reassignments lists;
  final Connection connection;
  final Cluster cluster;

  /** The brokers as they were when the run began. */
  final Brokers brokers;

  final ReplicaLists replicaLists;
  final LogDirs logDirs;
  final Rooms rooms;
  final Throttles throttles;

  Run(Job job, Reassignments lists, Connection connection) {
    this.job = job;
    this.lists = lists;
    this.connection = connection;
    problem = job.plan().problem();
    monitor = job.monitor();
    cluster = new Cluster(connection);
    brokers = new Brokers(cluster);
    replicaLists = new ReplicaLists(cluster, monitor);
    logDirs = new LogDirs(connection);
    rooms = new Rooms(connection, monitor);
    throttles = new Throttles(job, lists, connection);
  }

  long size(int item) {
    return brokers.size(lists.partition(item));
  }

  boolean cordoned(int broker) {
    return brokers.cordoned(broker);
  }

  Map<Partition, Step> byPartition(List<Step> steps) {
    Map<Partition, Step> byPartition = new TreeMap<>();
    steps.forEach(step -> byPartition.put(lists.partition(step.item()), step));
    return byPartition;
  }

  /**
   * Orders the members of a partition's next list. They take the target's order once they are the
   * target's. Until then, and where the layouts give no order, those that stay keep their places.
   */
  List<Integer> arranged(int item, List<Integer> now, List<Integer> members) {
    List<Integer> end = lists.after(item).brokers();
    return lists.ordered(item) && Set.copyOf(end).equals(Set.copyOf(members))
        ? end
        : Replicas.of(now).on(members).brokers();
  }
}
