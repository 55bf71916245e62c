package dev.shunter.retarget.internal.cluster;

import dev.shunter.model.Attributes;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The layout after a step of a search. A disk lists the items that it keeps, then those it gains.
 * In an order of replicas, a new holder takes the place of the one that it replaces.
 */
public final class Target {

  private final Cluster cluster;
  private final Layout current;
  private final Map<Integer, List<Integer>> changed;
  private final Layout layout;

  /** Builds the layout. */
  public Target(Cluster cluster, Changes changes, int step) {
    this.cluster = cluster;
    current = cluster.current();
    changed = new TreeMap<>(changes.holdersAfter(step, cluster));
    Layout.Builder builder = Layout.builder("the target").itemsOf(current);
    cluster.disks().forEach(builder::addDisk);
    addKeptCopies(builder);
    changed.forEach((item, holders) -> addGainedCopies(builder, item, holders));
    layout = cluster.expand(builder.build());
  }

  /** Returns the layout. */
  public Layout layout() {
    return layout;
  }

  /** Returns a target in which some items' first holders trade places with other disks. */
  public static Layout withLeaders(Layout target, Map<Integer, Integer> leaders) {
    if (leaders.isEmpty()) {
      return target;
    }
    Layout.Builder changed = target.toBuilder();
    leaders.forEach(
        (item, disk) -> {
          List<String> order = new ArrayList<>(target.order(item));
          Collections.swap(order, 0, order.indexOf(target.disks().get(disk).id()));
          changed.follow(item, order);
          target.source(item).ifPresent(old -> changed.source(item, order.get(0)));
        });
    return changed.build();
  }

  /** Returns the items that end with fewer copies, or in fewer racks, than they have now. */
  public List<String> weakenedItems() {
    return changed.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().size() < cluster.holders().count(entry.getKey())
                    || !cluster
                        .spread()
                        .keeps(
                            entry.getKey(),
                            cluster.holders().row(entry.getKey()),
                            entry.getValue().stream().mapToInt(Integer::intValue).toArray()))
        .map(entry -> current.itemId(entry.getKey()))
        .toList();
  }

  private void addKeptCopies(Layout.Builder builder) {
    BitSet touched = new BitSet(current.itemCount());
    changed.keySet().forEach(touched::set);
    IntLists contents = current.contents();
    for (int disk = 0; disk < contents.rows(); disk++) {
      for (int at = contents.start(disk); at < contents.end(disk); at++) {
        int item = contents.at(at);
        if (!touched.get(item) || changed.getOrDefault(item, List.of()).contains(disk)) {
          builder.addCopy(disk, item);
        }
      }
    }
  }

  private void addGainedCopies(Layout.Builder builder, int item, List<Integer> holders) {
    List<Integer> gained = new ArrayList<>(holders);
    gained.removeIf(disk -> cluster.holders().find(item, disk) >= 0);
    gained.forEach(disk -> builder.addCopy(disk, item));
    if (current.attributes(item).equals(Attributes.NONE)) {
      return;
    }
    List<Integer> lost =
        IntStream.of(cluster.holders().row(item))
            .filter(d -> !holders.contains(d))
            .boxed()
            .toList();
    Map<String, String> heirs = takeHeirs(lost, gained);
    List<String> ids = holders.stream().map(cluster::id).toList();
    List<String> order = current.order(item).isEmpty() ? ids : reorder(item, heirs, ids);
    builder.follow(item, order);
    current
        .source(item)
        .filter(source -> !ids.contains(source))
        .ifPresent(
            source ->
                builder.source(
                    item,
                    current.order(item).isEmpty()
                        ? heirs.getOrDefault(source, order.get(0))
                        : order.get(0)));
  }

  /** Pairs lost holders with gained ones, the most alike first. */
  private Map<String, String> takeHeirs(List<Integer> lost, List<Integer> gained) {
    record Pair(int lost, int gained) {}
    Map<String, String> heirs = new HashMap<>();
    BitSet taken = new BitSet();
    lost.stream()
        .flatMap(from -> gained.stream().map(to -> new Pair(from, to)))
        .sorted(
            Comparator.<Pair, Boolean>comparing(
                    pair -> cluster.successor(pair.lost()) != pair.gained())
                .thenComparing(
                    pair -> cluster.classOf(pair.lost()) != cluster.classOf(pair.gained()))
                .thenComparing(
                    pair ->
                        cluster.spread().domain(pair.lost())
                            != cluster.spread().domain(pair.gained())))
        .forEachOrdered(
            pair -> {
              if (!taken.get(pair.lost()) && !taken.get(pair.gained())) {
                taken.set(pair.lost());
                taken.set(pair.gained());
                heirs.put(cluster.id(pair.lost()), cluster.id(pair.gained()));
              }
            });
    return heirs;
  }

  private List<String> reorder(int item, Map<String, String> heirs, List<String> holders) {
    List<String> before = current.order(item);
    List<String> order = new ArrayList<>();
    before.stream()
        .map(id -> heirs.getOrDefault(id, id))
        .filter(holders::contains)
        .forEach(order::add);
    holders.stream().filter(id -> !order.contains(id)).forEach(order::add);
    return order;
  }
}
