package dev.shunter.retarget.internal.cluster;

import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The failure domains of a cluster, and how spread each item is and must stay. Items that keep
 * {@linkplain Field#APART apart} count as one, a <i>unit</i>. Disks without a label share one value
 * of it, unless they are down: then their copies say nothing about where the item is. It serves one
 * thread.
 */
public final class Spread {
  /** The value of a disk that is down and has no label. */
  static final int UNKNOWN = -1;

  /** A label that tells some disks apart, with a number for each disk's value. */
  static final class Level {
    final String label;
    final int[] valueOf;
    final List<String> names;

    Level(String label, int[] valueOf, List<String> names) {
      this.label = label;
      this.valueOf = valueOf;
      this.names = names;
    }
  }

  /**
   * What one level asks of a unit with some copies, which could use some values. It must keep
   * {@code needed} values, at most {@code excess} copies beyond the shares, and at most {@code
   * most} in one.
   */
  record Rule(int level, int copies, int values, int needed, int excess, int most) {
    int share() {
      return (copies + values - 1) / values;
    }

    int ideal() {
      return Math.min(copies, values);
    }
  }

  private final Cluster cluster;
  private final List<Level> levels = new ArrayList<>();
  private final int[] layoutLevels;
  private final Map<String, int[]> collectionLevels = new HashMap<>();
  private final Map<String, List<Integer>> shards = new HashMap<>();
  private final Map<List<Object>, BitSet> openValues = new HashMap<>();
  private final Map<List<Rule>, List<Rule>> known = new HashMap<>();
  private final Occupancy scratch;

  Spread(Cluster cluster) {
    this.cluster = cluster;
    Layout current = cluster.current();
    layoutLevels = levels(current.spread());
    current
        .collections()
        .forEach(
            (id, own) ->
                own.get(Field.SPREAD)
                    .ifPresent(labels -> collectionLevels.put(id, levels(labels))));
    for (int item = 0; item < current.itemCount(); item++) {
      String name = current.get(item, Field.APART).orElse(null);
      if (name != null) {
        shards.computeIfAbsent(name, none -> new ArrayList<>()).add(item);
      }
    }
    scratch = new Occupancy(this);
  }

  private int[] levels(List<String> labels) {
    return labels.stream().mapToInt(this::level).filter(level -> level >= 0).toArray();
  }

  private int level(String label) {
    for (int level = 0; level < levels.size(); level++) {
      if (levels.get(level).label.equals(label)) {
        return level;
      }
    }
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] valueOf =
        cluster.disks().stream()
            .mapToInt(
                disk ->
                    disk.state() == Disk.State.DOWN && disk.label(label).isEmpty()
                        ? UNKNOWN
                        : numbers.computeIfAbsent(
                            disk.label(label).orElse(""), name -> numbers.size()))
            .toArray();
    if (numbers.size() < 2) {
      return -1;
    }
    levels.add(new Level(label, valueOf, List.copyOf(numbers.keySet())));
    return levels.size() - 1;
  }

  Level level(int number) {
    return levels.get(number);
  }

  int diskCount() {
    return cluster.diskCount();
  }

  /** Returns the number of labels that tell some disks apart. */
  public int levelCount() {
    return levels.size();
  }

  /** Tells whether any items keep apart. */
  public boolean anyShards() {
    return !shards.isEmpty();
  }

  /** Returns the items of an item's unit, in ascending order. */
  public List<Integer> unit(int item) {
    return shards.isEmpty()
        ? List.of(item)
        : cluster.current().get(item, Field.APART).map(shards::get).orElse(List.of(item));
  }

  /** Returns a key that two disks share if no item is more spread on one than on the other. */
  public List<Integer> cell(int disk) {
    return levels.stream().map(level -> level.valueOf[disk]).toList();
  }

  /** Returns the number of the layout's widest level, or -1 if there is none. */
  int widest() {
    return layoutLevels.length == 0 ? -1 : layoutLevels[0];
  }

  /** Returns a disk's value at the layout's widest level. */
  public int domain(int disk) {
    return widest() < 0 ? 0 : levels.get(widest()).valueOf[disk];
  }

  /**
   * Returns the rules that keep a unit, which is on some disks, as spread with a number of copies.
   */
  List<Rule> rules(int item, int[] disks, int copies) {
    int[] own =
        collectionLevels.isEmpty()
            ? layoutLevels
            : cluster
                .current()
                .get(item, Field.COLLECTION)
                .map(collectionLevels::get)
                .orElse(layoutLevels);
    List<Rule> rules = new ArrayList<>(own.length);
    for (int level : own) {
      rule(level, disks, copies).ifPresent(rules::add);
    }
    return known.computeIfAbsent(rules, List::copyOf);
  }

  private Optional<Rule> rule(int level, int[] disks, int wanted) {
    int[] valueOf = levels.get(level).valueOf;
    int unknown = 0;
    for (int disk : disks) {
      unknown += valueOf[disk] == UNKNOWN && !cluster.drained(disk) ? 1 : 0;
    }
    // Of fewer copies, those on a dead disk are the first to go.
    int copies = wanted - Math.max(0, Math.min(unknown, unknown + wanted - disks.length));
    int values = values(level, disks);
    if (copies < 2 || values == 0) {
      return Optional.empty();
    }
    // What was within its share of the old number of copies is no excuse with the new one.
    Rule ideal = new Rule(level, copies, values, 0, 0, 0);
    Rule old = new Rule(level, Math.max(copies, disks.length - unknown), values, 0, 0, 0);
    Occupancy now = scratch.of(old, disks, disks.length);
    int lacking = Math.max(0, Math.min(now.placed(), values) - now.distinct());
    int needed = Math.max(Math.min(now.distinct(), copies), ideal.ideal() - lacking);
    int most = ideal.share() + Math.max(0, now.most() - old.share());
    int excess = now.excess();
    if (copies < now.placed()) {
      // Dropping copies cannot do better than to even them over the values that they have.
      excess = Math.max(excess, copies - now.distinct() * ideal.share());
      most = Math.max(most, (copies + now.distinct() - 1) / now.distinct());
    }
    return Optional.of(new Rule(level, copies, values, needed, excess, most));
  }

  /** Counts the values that a unit could use: those of its pools, and of the disks it stays on. */
  private int values(int level, int[] disks) {
    BitSet classes = new BitSet();
    for (int disk : disks) {
      classes.set(cluster.classOf(disk));
    }
    int[] valueOf = levels.get(level).valueOf;
    BitSet values =
        openValues.computeIfAbsent(
            List.of(level, classes),
            key ->
                cluster
                    .staying()
                    .filter(d -> classes.get(cluster.classOf(d)))
                    .map(d -> valueOf[d])
                    .collect(BitSet::new, BitSet::set, BitSet::or));
    for (int disk : disks) {
      if (!cluster.drained(disk) && valueOf[disk] != UNKNOWN && !values.get(valueOf[disk])) {
        values = (BitSet) values.clone();
        values.set(valueOf[disk]);
      }
    }
    return values.cardinality();
  }

  /** Tells whether an item is as spread on some disks as on others, which may be fewer or more. */
  public boolean keeps(int item, int[] before, int[] after) {
    // A copy that goes takes its value with it, so the rules are for no fewer copies than before.
    for (Rule rule : rules(item, before, Math.max(before.length, after.length))) {
      Occupancy then = scratch.of(rule, after, after.length);
      if (then.distinct() < rule.needed() || then.breaks(UNKNOWN)) {
        return false;
      }
    }
    return true;
  }
}
