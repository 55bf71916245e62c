package dev.shunter.algorithm.matching.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Copy;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The copies still to be made: who can send each item (S_i) and who waits for it (D_i). */
final class Backlog {
  private final Problem problem;
  private final Map<Integer, Item> unfinished = new LinkedHashMap<>();
  private final double[] cost;
  private int copiesLeft;

  private record Item(List<Integer> senders, List<Integer> waiting) {}

  Backlog(Problem problem) {
    this.problem = problem;
    cost = new double[problem.itemCount()];
    copiesLeft = problem.receivers().total();
    for (int item = 0; item < problem.itemCount(); item++) {
      int source = problem.source(item);
      if (problem.receivers().count(item) > 0) {
        int[] senders = source < 0 ? problem.holders().row(item) : new int[] {source};
        update(item, new Item(listOf(senders), listOf(problem.receivers().row(item))));
      }
    }
  }

  private static List<Integer> listOf(int[] disks) {
    return new ArrayList<>(Arrays.stream(disks).boxed().toList());
  }

  private void update(int item, Item state) {
    if (state.waiting.isEmpty()) {
      unfinished.remove(item);
    } else {
      unfinished.put(item, state);
      cost[item] =
          StrictMath.log((double) state.waiting.size() / state.senders.size()) / StrictMath.log(2);
    }
  }

  int copiesLeft() {
    return copiesLeft;
  }

  /** Returns the paper's c(i, v, w), which is log2(|D_i| / |S_i|), of an unfinished item. */
  double cost(int item) {
    return cost[item];
  }

  /** Returns the least cost of an unfinished item. */
  double leastCost() {
    return unfinished.keySet().stream().mapToDouble(this::cost).min().orElse(0);
  }

  /** Returns the costliest copy, in either direction, for each pair of disks that has one. */
  List<Copy> candidates(Context context) {
    Map<Long, Copy> best = new LinkedHashMap<>();
    unfinished.forEach(
        (item, state) -> {
          for (int from : state.senders) {
            context.checkCancelled();
            for (int to : state.waiting) {
              long pair = (long) Math.min(from, to) * problem.diskCount() + Math.max(from, to);
              Copy rival = best.get(pair);
              if (rival == null || cost[rival.item()] < cost[item]) {
                best.put(pair, new Copy(item, from, to));
              }
            }
          }
        });
    return List.copyOf(best.values());
  }

  /** Makes a copy, whose receiver may then send the item unless it has a fixed source. */
  void make(Copy copy) {
    Item state = unfinished.get(copy.item());
    if (state == null || !state.waiting.remove(Integer.valueOf(copy.to()))) {
      throw new IllegalArgumentException("nobody waits for " + copy);
    }
    if (problem.source(copy.item()) < 0) {
      state.senders.add(copy.to());
    }
    update(copy.item(), state);
    copiesLeft--;
  }
}
