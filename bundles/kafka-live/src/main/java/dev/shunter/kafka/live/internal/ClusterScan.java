package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassigning;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.clients.admin.PartitionReassignment;
import org.apache.kafka.common.Node;

/** Reads a cluster's brokers, racks, free space, replica lists, leaders and sizes. */
final class ClusterScan {
  /** Elastic file systems report an endless amount of space, which is no capacity. */
  private static final long LARGEST_VOLUME = 1L << 56;

  private final Cluster cluster;
  private final Monitor monitor;
  private final Assignment assignment = new Assignment();
  private final Map<Partition, Long> sizes = new HashMap<>();
  private final Map<Integer, Long> free = new HashMap<>();
  private final SortedMap<Integer, Long> used = new TreeMap<>();

  private ClusterScan(Cluster cluster, Monitor monitor) {
    this.cluster = cluster;
    this.monitor = monitor;
  }

  static Layout layout(Cluster cluster, Monitor monitor) {
    return new ClusterScan(cluster, monitor).read();
  }

  private Layout read() {
    SortedMap<Integer, Node> brokers = cluster.brokers();
    monitor.progress("reading sizes", Double.NaN);
    LogDirs.describe(cluster.connection(), brokers.keySet()).forEach(this::addLogDirs);
    monitor.progress("reading partitions", Double.NaN);
    addPartitions();
    brokers.forEach(this::addBroker);
    Set<Integer> down = new TreeSet<>(used.keySet());
    down.removeAll(brokers.keySet());
    if (!down.isEmpty()) {
      monitor.warn(
          "some brokers have replicas but are not running, so their racks are unknown and they can"
              + " receive nothing: "
              + Replicas.text(down));
    }
    return assignment.toLayout(cluster.connection().address());
  }

  /** A partition is as large as its largest replica, since the others may be lagging. */
  private void addLogDirs(int broker, Map<String, LogDirDescription> dirs) {
    dirs.forEach(
        (path, dir) -> {
          if (dir.error() != null) {
            monitor.warn("log directory " + path + " of broker " + broker + " is offline");
          }
          dir.replicaInfos()
              .forEach(
                  (key, replica) ->
                      sizes.merge(
                          new Partition(key.topic(), key.partition()), replica.size(), Math::max));
        });
    List<LogDirDescription> online =
        dirs.values().stream().filter(dir -> dir.error() == null).toList();
    if (!online.isEmpty() && online.stream().allMatch(ClusterScan::knowsItsSpace)) {
      free.put(broker, online.stream().mapToLong(dir -> dir.usableBytes().orElse(0)).sum());
    }
  }

  private static boolean knowsItsSpace(LogDirDescription dir) {
    return dir.usableBytes().orElse(Long.MAX_VALUE) < LARGEST_VOLUME;
  }

  private void addPartitions() {
    Set<String> topics = cluster.topics();
    SortedMap<Partition, PartitionState> states = new TreeMap<>(cluster.describeTopics(topics));
    SortedMap<Partition, PartitionReassignment> reassigning = cluster.reassignments();
    List<Partition> leaderless = new ArrayList<>();
    states.forEach(
        (partition, state) -> {
          PartitionReassignment change = reassigning.get(partition);
          List<Integer> adding = change == null ? List.of() : change.addingReplicas();
          List<Integer> holders = Reassigning.holders(state.replicas(), adding, state.inSync());
          long size = sizes.getOrDefault(partition, 0L);
          assignment.add(partition, Replicas.of(holders), state.leader());
          assignment.size(partition, size);
          holders.forEach(broker -> used.merge(broker, size, Long::sum));
          if (state.leader().isEmpty()) {
            leaderless.add(partition);
          }
        });
    if (!reassigning.isEmpty()) {
      monitor.warn(Reassigning.warning(List.copyOf(reassigning.keySet())));
    }
    if (!leaderless.isEmpty()) {
      monitor.warn(Reassigning.leaderless(leaderless));
    }
  }

  private void addBroker(int id, Node node) {
    Disk.Builder disk = Disk.builder();
    if (node.hasRack()) {
      disk.rack(node.rack());
    }
    Long room = free.get(id);
    if (room != null) {
      disk.capacity(used.getOrDefault(id, 0L) + room);
    }
    assignment.broker(id, disk);
  }
}
