package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Least;
import dev.shunter.graphs.Senders;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;

/**
 * Step 1: gives each item one source s_i among its holders, by the flow of the paper's Figure 3.
 * The choice minimises α, the most items for which one disk is the source or a receiver. No plan
 * has fewer than α rounds.
 */
final class Sources {
  private final Least least;

  private Sources(Least least) {
    this.least = least;
  }

  static Sources choose(Problem problem, Context context) {
    IntLists receivers = problem.receivers();
    return new Sources(
        Senders.balance(
            problem.holders(),
            item -> Math.min(receivers.count(item), 1),
            Senders.receiving(receivers, problem.diskCount()),
            context));
  }

  int alpha() {
    return least.value();
  }

  /** Returns the source of an item that has a receiver. */
  int of(int item) {
    return least.flow().units(item)[0];
  }
}
