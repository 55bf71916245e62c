package dev.shunter.retarget.internal.fill;

import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Disks in order of preference, for finding the first that may take a copy. They are kept rack by
 * rack, so that a rack which the copy may not enter is passed over in one step.
 */
final class Receivers {
  private record Rank(double key, double tieBreak, int disk) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      int order = Double.compare(key, other.key);
      order = order != 0 ? order : Double.compare(tieBreak, other.tieBreak);
      return order != 0 ? order : Integer.compare(disk, other.disk);
    }
  }

  private final Draft draft;
  private final IntPredicate member;
  private final IntToDoubleFunction key;
  private final IntToDoubleFunction tieBreak;
  private final @Nullable Rank[] ranks;

  /** For each disk, the members of its class in its rack. */
  private final List<NavigableSet<Rank>> neighbours = new ArrayList<>();

  /** For each class, the first member of each rack. */
  private final List<NavigableSet<Rank>> heads = new ArrayList<>();

  Receivers(
      Draft draft, IntPredicate member, IntToDoubleFunction key, IntToDoubleFunction tieBreak) {
    this.draft = draft;
    this.member = member;
    this.key = key;
    this.tieBreak = tieBreak;
    Cluster cluster = draft.cluster;
    ranks = new Rank[cluster.diskCount()];
    Map<List<Integer>, NavigableSet<Rank>> racks = new HashMap<>();
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      neighbours.add(
          racks.computeIfAbsent(
              List.of(cluster.classOf(disk), cluster.rackOf(disk)), rack -> new TreeSet<>()));
    }
    for (int diskClass = 0; diskClass < cluster.classCount(); diskClass++) {
      heads.add(new TreeSet<>());
    }
    cluster.staying().forEach(this::update);
  }

  /** Ranks a disk anew after its fill or its traffic has changed. */
  void update(int disk) {
    NavigableSet<Rank> rack = neighbours.get(disk);
    NavigableSet<Rank> classHeads = heads.get(draft.cluster.classOf(disk));
    if (!rack.isEmpty()) {
      classHeads.remove(rack.first());
    }
    if (ranks[disk] != null) {
      rack.remove(ranks[disk]);
      ranks[disk] = null;
    }
    if (draft.cluster.open(disk) && member.test(disk)) {
      ranks[disk] = new Rank(key.applyAsDouble(disk), tieBreak.applyAsDouble(disk), disk);
      rack.add(ranks[disk]);
    }
    if (!rack.isEmpty()) {
      classHeads.add(rack.first());
    }
  }

  /** Returns the first disk of a class, or -1. */
  int first(int diskClass) {
    return heads.get(diskClass).isEmpty() ? -1 : heads.get(diskClass).first().disk();
  }

  /** Returns the first disk that may take a copy and has room for it, or -1. */
  int firstFor(int copy) {
    return firstFor(copy, disk -> true, Integer.MAX_VALUE);
  }

  /** Returns the first such disk that also suits, or -1 once too many have not. */
  int firstFor(int copy, IntPredicate suits, int patience) {
    Rank best = null;
    int misses = 0;
    for (Rank head : heads.get(draft.classOf(copy))) {
      if (misses > patience || (best != null && head.compareTo(best) > 0)) {
        break;
      }
      if (!draft.keepsRacks(copy, head.disk())) {
        continue;
      }
      for (Rank rank : neighbours.get(head.disk())) {
        if (misses > patience || (best != null && rank.compareTo(best) > 0)) {
          break;
        }
        int disk = rank.disk();
        if (draft.hasItem(disk, copy)) {
          continue;
        }
        if (draft.size(copy) <= draft.free(disk) && suits.test(disk)) {
          best = rank;
          break;
        }
        misses++;
      }
    }
    return best == null ? -1 : best.disk();
  }
}
