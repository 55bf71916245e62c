package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Placement;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses which holder comes first in each item's order, which copies nothing. A disk that should
 * lead less hands an item to another holder, which may hand on one of its own, along a shortest
 * chain. These are the augmenting paths of a flow, so costs that are convex in each disk's count
 * end as low as they can be. Short chains come first, so that few orders change.
 */
final class Reordering {
  /** Ends a goal whose cost falls in circles. */
  private static final int MOST_CHANGES_PER_ITEM = 4;

  private final Draft draft;
  private final Cluster cluster;
  private final List<GuardedMeasure> goals;
  private final Monitor monitor;

  /** The items that each disk leads, by their first copies. */
  private final List<Set<Integer>> led = new ArrayList<>();

  private long changesLeft;

  Reordering(Draft draft, Monitor monitor) {
    this.draft = draft;
    this.monitor = monitor;
    cluster = draft.cluster;
    goals = draft.measures.stream().filter(m -> m.goal.pursued() && m.aboutOrder).toList();
    cluster.disks().forEach(disk -> led.add(new LinkedHashSet<>()));
    changesLeft = (long) MOST_CHANGES_PER_ITEM * cluster.itemCount();
  }

  /** Reorders the draft's copies, and returns the new leader of each item that has one. */
  Map<Integer, Integer> run() {
    int[] firsts =
        IntStream.range(0, goals.isEmpty() ? 0 : draft.copyCount())
            .filter(copy -> draft.first(copy) && !draft.copies.pinned(copy))
            .toArray();
    IntStream.of(firsts).forEach(copy -> led.get(draft.disk(copy)).add(copy));
    for (int reach : new int[] {1, cluster.diskCount()}) {
      for (boolean changed = true; changed && changesLeft > 0; ) {
        changed = round(reach);
      }
    }
    return IntStream.of(firsts)
        .filter(copy -> draft.disk(copy) != draft.copies.home(copy))
        .boxed()
        .collect(Collectors.toMap(draft::item, draft::disk));
  }

  /** Lets each disk hand on one item, those that gain the most first. Tells whether any did. */
  private boolean round(int reach) {
    double[] gain = new double[cluster.diskCount()];
    List<Integer> givers =
        cluster
            .staying()
            .filter(disk -> !led.get(disk).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    givers.forEach(disk -> gain[disk] = costAt(led.get(disk).iterator().next(), disk));
    givers.sort(Comparator.comparingDouble(disk -> -gain[disk]));
    // What a disk with more to gain has searched in vain holds nothing for one with less.
    Map<Integer, Integer> incoming = new HashMap<>();
    boolean changed = false;
    for (int disk : givers) {
      monitor.checkCancelled();
      if (changed && gain[disk] < gain[givers.get(0)] / 2) {
        break;
      }
      if (!incoming.containsKey(disk)
          && !led.get(disk).isEmpty()
          && handOn(disk, reach, incoming)) {
        changed = true;
        incoming.clear();
      } else if (reach == 1) {
        incoming.clear();
      }
    }
    return changed;
  }

  private boolean handOn(int start, int reach, Map<Integer, Integer> incoming) {
    double gain = costAt(led.get(start).iterator().next(), start);
    incoming.put(start, Placement.NONE);
    List<Integer> givers = List.of(start);
    for (int step = 0; step < reach && !givers.isEmpty(); step++) {
      List<Integer> takers = new ArrayList<>();
      int best = Placement.NONE;
      double least = gain - Costs.NOISE;
      for (int giver : givers) {
        for (int first : led.get(giver)) {
          for (int copy = first + 1; copy < draft.start(draft.item(first) + 1); copy++) {
            int disk = draft.disk(copy);
            if (mayLead(copy) && incoming.putIfAbsent(disk, copy) == null) {
              takers.add(disk);
              double cost = costAt(first, disk);
              best = cost < least ? disk : best;
              least = Math.min(least, cost);
            }
          }
        }
      }
      if (best != Placement.NONE) {
        follow(best, incoming);
        return true;
      }
      givers = takers;
    }
    return false;
  }

  private boolean mayLead(int copy) {
    int disk = draft.disk(copy);
    return cluster.open(disk)
        && !cluster.exact(disk)
        && cluster.good(draft.item(copy), disk)
        && draft.classOf(copy) == draft.classOf(draft.start(draft.item(copy)));
  }

  private double costAt(int first, int disk) {
    int from = draft.lift(first);
    double cost = 0;
    for (GuardedMeasure goal : goals) {
      cost += goal.cost(first, disk);
    }
    draft.put(first, from);
    return cost;
  }

  private void follow(int last, Map<Integer, Integer> incoming) {
    for (int copy = incoming.getOrDefault(last, Placement.NONE);
        copy != Placement.NONE;
        changesLeft--) {
      int first = draft.start(draft.item(copy));
      int from = draft.lift(first);
      int to = draft.lift(copy);
      draft.put(first, to);
      draft.put(copy, from);
      led.get(from).remove(first);
      led.get(to).add(first);
      copy = incoming.getOrDefault(from, Placement.NONE);
    }
  }
}
