package dev.shunter.timeline;

import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * What must have ended before each copy of a plan may start, so that the copies can be rearranged
 * freely otherwise. A copy waits for its sender to have the item and for the deletes that make its
 * room. A delete waits for the copies of its item that the plan made before it was safe.
 *
 * <p>The nodes are the copies, then two milestones per delete: it is safe; it and all before it on
 * its disk are safe. Every edge runs forward in the plan, so nothing waits in a circle.
 */
final class Precedences {
  private Precedences() {}

  /** Returns for each node the nodes that wait for it. */
  static IntLists followers(Problem problem, RoundPlan plan, DeferredDeletes deletes) {
    int safe = plan.copies();
    int roomMade = safe + deletes.count();
    IntLists.Builder edges = IntLists.builder();
    IntLists copiesOf = plan.inRoundOrder(plan.item, problem.itemCount());
    IntLists byRound = Grouping.of(deletes.count(), deletes::safeFrom, plan.rounds + 1);
    IntLists deletesOf = Grouping.of(byRound, deletes::item, problem.itemCount());
    int[] arrival = new int[problem.diskCount()];
    Arrays.fill(arrival, -1);
    for (int item = 0; item < problem.itemCount(); item++) {
      int next = deletesOf.start(item);
      for (int at = copiesOf.start(item); at < copiesOf.end(item); at++) {
        int copy = copiesOf.at(at);
        int parent = arrival[plan.from[copy]];
        if (parent >= 0 && plan.item[parent] == item) {
          edges.add(parent, copy);
        }
        arrival[plan.to[copy]] = copy;
        while (next < deletesOf.end(item)
            && deletes.safeFrom(deletesOf.at(next)) <= plan.round[copy]) {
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
    return edges.build(roomMade + deletes.count());
  }
}
