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
 * The paper's Unweighted Matching: each round matches as many disks as possible, and each pair
 * sends its item with the most receivers per holder. It has no guarantee on the number of rounds.
 */
@Component
@ShunterAlgorithm(
    name = "unweighted-matching",
    description = "One largest matching per round",
    limits = {Limit.MAX_PARALLEL, Limit.SOURCE})
public final class UnweightedMatching implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    return MatchingRounds.schedule(
        problem, context, backlog -> Matchings.largest(backlog.candidates(context), context));
  }
}
