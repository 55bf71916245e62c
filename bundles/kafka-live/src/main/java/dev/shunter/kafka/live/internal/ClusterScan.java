package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Directories;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassigning;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.PartitionReassignment;

/** Reads a cluster's brokers, racks, directories, replica lists, leaders and sizes. */
final class ClusterScan {
  private final Cluster cluster;
  private final Monitor monitor;
  private final Brokers brokers;
  private final Assignment assignment = new Assignment();
  private final SortedMap<Integer, Long> used = new TreeMap<>();

  private ClusterScan(Cluster cluster, Monitor monitor) {
    this.cluster = cluster;
    this.monitor = monitor;
    monitor.progress("reading sizes", Double.NaN);
    brokers = new Brokers(cluster);
  }

  static Layout layout(Cluster cluster, Monitor monitor) {
    return new ClusterScan(cluster, monitor).read();
  }

  private Layout read() {
    monitor.progress("reading partitions", Double.NaN);
    SortedMap<Partition, PartitionState> states =
        new TreeMap<>(cluster.describeTopics(cluster.topics()));
    SortedMap<Partition, PartitionReassignment> reassigning = cluster.reassignments();
    boolean choice = brokers.running().stream().anyMatch(id -> brokers.dirs(id).size() > 1);
    states.forEach(
        (partition, state) -> {
          PartitionReassignment change = reassigning.get(partition);
          List<Integer> adding = change == null ? List.of() : change.addingReplicas();
          add(
              partition,
              Reassigning.holders(state.replicas(), adding, state.inSync()),
              state,
              choice);
        });
    if (!reassigning.isEmpty()) {
      monitor.warn(Reassigning.warning(List.copyOf(reassigning.keySet())));
    }
    brokers.running().forEach(id -> used.putIfAbsent(id, 0L));
    used.forEach(this::addBroker);
    assignment.running(brokers.running());
    return assignment.toLayout(cluster.connection().address(), monitor::warn);
  }

  /** The directories of replicas are recorded only where some broker has a choice of them. */
  private void add(
      Partition partition, List<Integer> holders, PartitionState state, boolean choice) {
    List<String> dirs =
        choice ? holders.stream().map(id -> brokers.dirOf(partition, id)).toList() : List.of();
    assignment.add(partition, new Replicas(holders, dirs), state.leader());
    assignment.size(partition, brokers.size(partition));
    assignment.inSync(partition, state.inSync());
    if (state.leader().isEmpty()) {
      assignment.leaderless(partition);
    }
    holders.forEach(broker -> used.merge(broker, brokers.size(partition), Long::sum));
  }

  private void addBroker(int id, long bytes) {
    Disk.Builder disk = assignment.broker(id);
    brokers.rack(id).ifPresent(disk::rack);
    Map<String, Long> free = Brokers.free(brokers.dirs(id));
    brokers
        .dirs(id)
        .forEach(
            (path, dir) -> {
              if (dir.error() != null) {
                monitor.warn("log directory " + path + " of broker " + id + " is offline");
              }
              dir.totalBytes().ifPresent(total -> disk.label(Directories.TOTAL + path, "" + total));
            });
    if (brokers.cordoned(id)) {
      disk.state(Disk.State.CLOSED);
      monitor.warn("broker " + id + " is cordoned, so it is given nothing new");
    } else if (!free.isEmpty() && free.values().stream().allMatch(Brokers::known)) {
      free.forEach((path, room) -> disk.label(Directories.FREE + path, room.toString()));
      disk.capacity(bytes + free.values().stream().mapToLong(Long::longValue).sum());
    }
  }
}
