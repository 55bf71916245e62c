package dev.shunter.kafka.internal.replicas;

import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Collects replica lists and makes a layout of them. Brokers and partitions are sorted, so that the
 * order in which a tool happens to print them does not change a plan.
 */
public final class Assignment {

  private record Entry(Replicas replicas, int leader) {}

  private final SortedMap<Partition, Entry> entries = new TreeMap<>();
  private final SortedMap<Integer, Disk> brokers = new TreeMap<>();
  private final Map<Partition, Long> sizes = new HashMap<>();

  /**
   * Adds a partition, led by its first replica unless a leader is given.
   *
   * @throws IllegalArgumentException that is fit to be shown, if Kafka would refuse the list
   */
  public void add(Partition partition, Replicas replicas, Optional<Integer> leader) {
    List<Integer> list = replicas.brokers();
    if (list.isEmpty()) {
      throw new IllegalArgumentException(partition + " has no replicas; name at least one broker");
    }
    Set<Integer> seen = new HashSet<>();
    for (int broker : list) {
      if (!seen.add(broker)) {
        throw new IllegalArgumentException(
            partition + " has broker " + broker + " twice; a broker holds one replica at most");
      }
      brokers.computeIfAbsent(broker, id -> Disk.of(id.toString()));
    }
    if (leader.isPresent() && !seen.contains(leader.get())) {
      throw new IllegalArgumentException(
          "the leader of " + partition + ", " + leader.get() + ", is not among its replicas");
    }
    if (entries.put(partition, new Entry(replicas, leader.orElse(list.get(0)))) != null) {
      throw new IllegalArgumentException(partition + " is listed twice; keep one entry");
    }
  }

  /** Describes a broker, which may hold nothing. */
  public void broker(int id, Disk.Builder fields) {
    brokers.put(id, fields.id(Integer.toString(id)).build());
  }

  /** Gives a partition a size. */
  public void size(Partition partition, long bytes) {
    sizes.put(partition, bytes);
  }

  /** Tells whether no partition was added. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the layout, in which each partition's leader is its source. */
  public Layout toLayout(String name) {
    Layout.Builder layout = Layout.builder(name);
    Map<Integer, String> ids = new HashMap<>();
    brokers.forEach(
        (broker, disk) -> {
          ids.put(broker, disk.id());
          layout.addDisk(disk);
        });
    entries.forEach(
        (partition, entry) -> {
          int item = layout.item(partition.toString());
          List<String> order = entry.replicas().brokers().stream().map(ids::get).toList();
          order.forEach(id -> layout.addCopy(layout.findDisk(id), item));
          layout.order(item, order, entry.replicas().logDirs());
          layout.set(item, Field.COLLECTION, partition.topic());
          layout.source(item, ids.get(entry.leader()));
          Long size = sizes.get(partition);
          if (size != null) {
            layout.size(item, size);
          }
        });
    return layout.build();
  }
}
