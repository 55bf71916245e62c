package dev.shunter.algorithm.matching.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.graphs.Matchings;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's Weighted Matching: each round is a maximum-weight matching of disks that favours the
 * items with the most receivers per holder. It has no guarantee on the number of rounds.
 */
@Component
@ShunterAlgorithm(
    name = "weighted-matching",
    description = "One heaviest matching per round, scarce items first",
    limits = {Limit.MAX_PARALLEL, Limit.SOURCE})
public final class WeightedMatching implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    return MatchingRounds.schedule(
        problem,
        context,
        backlog ->
            Matchings.heaviest(
                backlog.candidates(context), MatchingRounds.weights(backlog), context));
  }
}
