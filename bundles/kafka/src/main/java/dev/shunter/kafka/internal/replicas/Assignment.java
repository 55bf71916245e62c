package dev.shunter.kafka.internal.replicas;

import dev.shunter.api.format.Display;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Disk.State;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects replica lists and makes a layout of them. Brokers and partitions are sorted, so that the
 * order in which a tool happens to print them does not change a plan.
 */
public final class Assignment {
  private static final class Entry {
    final Replicas replicas;
    final int leader;
    List<Integer> stale = List.of();
    @Nullable Long size;

    Entry(Replicas replicas, int leader) {
      this.replicas = replicas;
      this.leader = leader;
    }
  }

  private final SortedMap<Partition, Entry> entries = new TreeMap<>();
  private final SortedMap<Integer, Disk.Builder> brokers = new TreeMap<>();
  private final List<Partition> leaderless = new ArrayList<>();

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
      broker(broker);
    }
    if (leader.isPresent() && !seen.contains(leader.get())) {
      throw new IllegalArgumentException(
          "the leader of " + partition + ", " + leader.get() + ", is not among its replicas");
    }
    if (entries.put(partition, new Entry(replicas, leader.orElse(list.get(0)))) != null) {
      throw new IllegalArgumentException(partition + " is listed twice; keep one entry");
    }
  }

  private Entry entry(Partition partition) {
    return Objects.requireNonNull(entries.get(partition));
  }

  /** Says which of a partition's replicas are in sync. The others are stale. */
  public void inSync(Partition partition, Collection<Integer> good) {
    Entry entry = entry(partition);
    entry.stale = entry.replicas.brokers().stream().filter(id -> !good.contains(id)).toList();
  }

  /** Says that a partition has no leader. Kafka would elect any replica that could be copied. */
  public void leaderless(Partition partition) {
    leaderless.add(partition);
    inSync(partition, List.of());
  }

  /** Gives a partition a size. */
  public void size(Partition partition, long bytes) {
    entry(partition).size = bytes;
  }

  /** Returns the fields of a broker, which joins the layout even if it holds nothing. */
  public Disk.Builder broker(int id) {
    return brokers.computeIfAbsent(id, key -> Disk.builder().id(key.toString()));
  }

  /** Marks every broker but these as down. */
  public void running(Collection<Integer> ids) {
    ids.forEach(this::broker);
    brokers.keySet().stream()
        .filter(id -> !ids.contains(id))
        .forEach(id -> broker(id).state(State.DOWN));
  }

  /** Tells whether no partition was added. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the layout, in which each partition's leader is its source, and warns of its ills. */
  public Layout toLayout(String name, Consumer<String> warnings) {
    Layout.Builder layout =
        Layout.builder(name)
            .attributes(
                Attributes.NONE.with(Field.TERMS, Map.of("disk", "broker", "item", "partition")));
    Map<Integer, String> ids = new HashMap<>();
    Map<State, List<Integer>> byState = new EnumMap<>(State.class);
    brokers.forEach(
        (broker, fields) -> {
          Disk disk = fields.build();
          ids.put(broker, disk.id());
          layout.addDisk(disk);
          byState.computeIfAbsent(disk.state(), none -> new ArrayList<>()).add(broker);
        });
    entries.forEach(
        (partition, entry) -> {
          int item = layout.item(partition.toString());
          List<String> order = entry.replicas.brokers().stream().map(ids::get).toList();
          order.forEach(id -> layout.addCopy(layout.findDisk(id), item));
          layout.attributes(
              item,
              Attributes.NONE
                  .with(Field.ORDER, order)
                  .with(Field.LOG_DIRS, entry.replicas.logDirs())
                  .with(Field.STALE, entry.stale.stream().map(ids::get).toList())
                  .with(Field.COLLECTION, partition.topic())
                  .with(Field.SOURCE, ids.get(entry.leader))
                  .with(Field.SIZE, entry.size));
        });
    if (byState.containsKey(State.DOWN)) {
      warnings.accept(
          "brokers that are down neither send nor receive, and --drain replaces their replicas: "
              + Replicas.text(byState.getOrDefault(State.DOWN, List.of())));
    }
    if (!leaderless.isEmpty()) {
      warnings.accept(
          "there is no leader for "
              + Display.some(leaderless)
              + "; Kafka copies nothing without one, so these cannot be moved");
    }
    return layout.build();
  }
}
