package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Flow;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Step 2(b), second part: rounds the flow of a {@link DoublingNetwork} so that each turn serves at
 * most one item.
 *
 * <p>With z the flow of an edge over its capacity, item i splits into ⌊Σz⌋ nodes y_il, each with
 * one unit of z. That is a fractional matching that covers them all, so a whole one does too. The
 * turns that an item gets have a capacity of at least |G_i| − 2^(m' − 1).
 */
final class TurnRounding {
  private TurnRounding() {}

  /** Returns the turns of each item. */
  static IntLists round(DoublingNetwork network, Context context) {
    int items = network.flow().arcs().rows();
    IntLists.Builder turnsOfNode = IntLists.builder();
    List<Integer> itemOfNode = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      Share.Slots slots = Share.cut(shares(network, item));
      for (int slot = 0; slot < slots.full(); slot++) {
        for (int turn : slots.owners().row(slot)) {
          turnsOfNode.add(itemOfNode.size(), turn);
        }
        itemOfNode.add(item);
      }
    }
    int[] matched = Flow.matchRows(turnsOfNode.build(itemOfNode.size()), context);
    IntLists.Builder turns = IntLists.builder();
    for (int node = 0; node < matched.length; node++) {
      turns.add(itemOfNode.get(node), matched[node]);
    }
    return turns.build(items);
  }

  private static List<Share> shares(DoublingNetwork network, int item) {
    Flow flow = network.flow();
    IntLists turns = flow.arcs();
    return IntStream.range(turns.start(item), turns.end(item))
        .filter(at -> flow.amount(at) > 0)
        .mapToObj(at -> new Share(turns.at(at), network.capacity(turns.at(at)), flow.amount(at)))
        .toList();
  }
}
