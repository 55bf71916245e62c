package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.DeferredDeletes;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * What must have ended before each copy of a draft may start, so that the copies can be rearranged
 * freely otherwise. A copy waits for its sender to have the item and for the deletes that make its
 * room. A delete waits for the copies of its item that the draft made before it was safe.
 *
 * <p>The nodes are the copies, then two milestones per delete: it is safe; it and all before it on
 * its disk are safe. Every edge runs forward in the draft, so nothing waits in a circle.
 */
final class Precedences {
  final IntLists followers;
  private final int[] awaited;

  Precedences(Problem problem, Draft draft, DeferredDeletes deletes) {
    int safe = draft.copies();
    int roomMade = safe + deletes.count();
    IntLists.Builder edges = IntLists.builder();
    IntLists copiesOf = draft.inRoundOrder(draft.item, problem.itemCount());
    IntLists byRound = Grouping.of(deletes.count(), deletes::safeFrom, draft.rounds + 1);
    IntLists deletesOf = Grouping.of(byRound, deletes::item, problem.itemCount());
    int[] arrival = new int[problem.diskCount()];
    Arrays.fill(arrival, -1);
    for (int item = 0; item < problem.itemCount(); item++) {
      int next = deletesOf.start(item);
      for (int at = copiesOf.start(item); at < copiesOf.end(item); at++) {
        int copy = copiesOf.at(at);
        int parent = arrival[draft.from[copy]];
        if (parent >= 0 && draft.item[parent] == item) {
          edges.add(parent, copy);
        }
        arrival[draft.to[copy]] = copy;
        while (next < deletesOf.end(item)
            && deletes.safeFrom(deletesOf.at(next)) <= draft.round[copy]) {
          next++;
        }
        if (next < deletesOf.end(item)) {
          edges.add(copy, safe + deletesOf.at(next));
        }
        if (deletes.neededBy(copy) != DeferredDeletes.NONE) {
          edges.add(roomMade + deletes.neededBy(copy), copy);
        }
      }
      for (int at = deletesOf.start(item) + 1; at < deletesOf.end(item); at++) {
        edges.add(safe + deletesOf.at(at - 1), safe + deletesOf.at(at));
      }
    }
    for (int delete = 0; delete < deletes.count(); delete++) {
      edges.add(safe + delete, roomMade + delete);
      if (delete > 0 && deletes.disk(delete - 1) == deletes.disk(delete)) {
        edges.add(roomMade + delete - 1, roomMade + delete);
      }
    }
    followers = edges.build(roomMade + deletes.count());
    awaited = new int[followers.rows()];
    for (int at = 0; at < followers.total(); at++) {
      awaited[followers.at(at)]++;
    }
  }

  /** Returns how many nodes each node waits for. */
  int[] awaited() {
    return awaited.clone();
  }

  /** Returns for each copy the longest chain of durations that starts with it. */
  double[] tails(double[] durations) {
    int[] left = awaited();
    IntArrayList order = new IntArrayList();
    for (int node = 0; node < left.length; node++) {
      if (left[node] == 0) {
        order.add(node);
      }
    }
    for (int k = 0; k < order.size(); k++) {
      for (int at = followers.start(order.get(k)); at < followers.end(order.get(k)); at++) {
        if (--left[followers.at(at)] == 0) {
          order.add(followers.at(at));
        }
      }
    }
    double[] tails = new double[left.length];
    while (!order.isEmpty()) {
      int node = order.pop();
      for (int at = followers.start(node); at < followers.end(node); at++) {
        tails[node] = Math.max(tails[node], tails[followers.at(at)]);
      }
      tails[node] += node < durations.length ? durations[node] : 0;
    }
    return Arrays.copyOf(tails, durations.length);
  }
}
