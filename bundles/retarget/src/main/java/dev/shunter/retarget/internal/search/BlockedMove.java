package dev.shunter.retarget.internal.search;

import dev.shunter.model.Layout;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Finds the move that would help a goal the most, and says what stops it. */
final class BlockedMove {
  /** About how many moves are tried. */
  private static final int TRIES = 400_000;

  private final Draft draft;
  private final Cluster cluster;
  private final Rules rules;
  private final List<GuardedMeasure> goals;
  private final int goal;
  private final Optional<String> budget;
  private final Costs costs;
  private int bestRank = -1;
  private double bestGain;
  private String clause = "no single move would help, since the items are too large or too few";

  BlockedMove(
      Draft draft, Rules rules, List<GuardedMeasure> goals, int goal, Optional<String> budget) {
    this.draft = draft;
    this.rules = rules;
    this.goals = goals;
    this.goal = goal;
    this.budget = budget;
    cluster = draft.cluster;
    costs = new Costs(draft, goals);
  }

  String find() {
    Destinations destinations = new Destinations(draft, costs, new SplittableRandom(0));
    for (int copy = 0; copy < draft.copyCount(); copy += 1 + draft.copyCount() / TRIES) {
      costs.begin();
      int from = costs.lift(copy);
      int tries = Math.max(2, TRIES / draft.copyCount());
      for (int left = Math.min(tries, destinations.all(copy).length); left > 0; left--) {
        consider(copy, from, destinations.draw(copy, tries));
      }
      draft.put(copy, from);
    }
    return clause;
  }

  private void consider(int copy, int from, int disk) {
    costs.with(copy, disk);
    if (costs.tried(goal) > -Costs.NOISE || draft.spread.holds(draft.item(copy), disk)) {
      return;
    }
    double gain = -costs.tried(goal) - draft.price(copy);
    Rules.Veto veto = rules.veto(copy, disk);
    // Most moves would break the spread, so that is the cause only if no other move pays.
    int rank = gain <= 0 ? 0 : veto == Rules.Veto.SPREAD ? 1 : 2;
    if (rank > bestRank || (rank == bestRank && gain > bestGain)) {
      bestRank = rank;
      bestGain = gain;
      clause =
          "moving %s from %s to %s would help, but %s"
              .formatted(
                  cluster.current().itemId(draft.item(copy)),
                  cluster.id(from),
                  cluster.id(disk),
                  gain <= 0 ? "it would copy more than it gains" : reason(copy, from, disk, veto));
    }
  }

  private String reason(int copy, int from, int disk, Rules.Veto veto) {
    if (cluster.exact(from) || cluster.exact(disk)) {
      return "--replace fixes what " + cluster.id(cluster.exact(from) ? from : disk) + " holds";
    }
    if (cluster.scope().frozen(draft.item(copy))) {
      return "--only or --except keeps it in place";
    }
    if (draft.copies.pinned(copy)) {
      return cluster.open(from)
          ? "it has no good copy"
          : cluster.id(from) + " is not up, and keeps its copies unless it is drained";
    }
    if (veto != Rules.Veto.NONE) {
      return rules.reason(veto, copy, disk);
    }
    for (int earlier = 0; earlier < goal && budget.isEmpty(); earlier++) {
      if (costs.tried(earlier) > Costs.NOISE) {
        return "the earlier goal " + goals.get(earlier).goal.name() + " would lose";
      }
    }
    if (!cluster.current().labels(draft.item(copy)).getOrDefault(Layout.TOGETHER, "").isEmpty()) {
      return "other items would have to move with it";
    }
    return budget
        .map(flag -> flag + " is used up")
        .orElse("the search has not made it; another --seed may");
  }
}
