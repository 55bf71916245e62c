package dev.shunter.algorithm.matching.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.Matchings;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's Random Weighted: {@link WeightedMatching} with a very small random weight added to
 * each edge, so that ties do not send every holder after the same item (section 4.4).
 */
@Component
@ShunterAlgorithm(
    name = "random-weighted",
    description = "One heaviest matching per round, ties broken at random",
    limits = {Limit.MAX_PARALLEL, Limit.SOURCE})
public final class RandomWeighted implements MigrationAlgorithm {
  private static final int NOISE = MatchingRounds.UNIT / 1000;

  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    Random random = new Random(context.seed());
    return MatchingRounds.schedule(
        problem,
        context,
        backlog -> {
          ToIntFunction<Copy> weights = MatchingRounds.weights(backlog);
          return Matchings.heaviest(
              backlog.candidates(context),
              copy -> weights.applyAsInt(copy) + random.nextInt(NOISE),
              context);
        });
  }
}
