package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.calls.Watch;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Scope;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Chooses where the copies of a cluster should be, for some goals.
 *
 * @param even whether copies may move for the goals' sake, or only those that must
 * @param maxMoved the most space that may be copied
 */
public record Search(
    Cluster cluster, List<NamedGoal> goals, boolean even, double maxMoved, Watch watch) {
  /** Returns the goal that keeps folders together. */
  public static NamedGoal together(Scope scope) {
    return new NamedGoal(
        "together",
        placement -> new Gathering(placement, scope),
        true,
        false,
        IllegalStateException::new);
  }

  /**
   * Returns any moves that empty a cluster's drained disks and bring the others within their
   * limits.
   *
   * @throws ShunterException if the copies do not fit
   */
  public static Changes fit(Cluster cluster, Monitor monitor) {
    Draft draft = Draft.asItIs(cluster, List.of());
    Rules rules = new Rules(draft, Double.POSITIVE_INFINITY);
    new ForcedMoves(draft, rules, new Costs(draft, List.of()), new SplittableRandom(0), monitor)
        .run();
    return Steps.of(draft, draft.snapshot(), new Random(0));
  }

  /**
   * Returns the moves. Those that are forced may exceed any budget.
   *
   * @throws ShunterException if the copies do not fit
   */
  public Changes run(Traffic traffic) {
    Draft draft = new Draft(cluster, new Copies(cluster, cluster::wanted), !even, traffic, goals);
    Rules rules = new Rules(draft, maxMoved);
    // Where orders may change, they are chosen afterwards, and so are no reason to copy anything.
    Costs costs =
        new Costs(
            draft,
            draft.measures.stream()
                .filter(m -> m.goal.pursued() && !(even && m.aboutOrder))
                .toList());
    SplittableRandom random = new SplittableRandom(watch.seed());
    new ForcedMoves(draft, rules, costs, random, watch).run();
    int[] forced = draft.snapshot();
    new Annealing(draft, rules, costs, random, watch).run();
    return Steps.of(draft, forced, new Random(watch.seed()));
  }
}
