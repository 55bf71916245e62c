package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.api.LowerBounds;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import org.osgi.service.component.annotations.Component;

/** Tries each bound, the plainest first, and keeps the first that reaches the highest value. */
@Component
public final class ProvenBounds implements LowerBounds {
  @Override
  public LowerBound quick(Problem problem, Context context) {
    boolean timed = problem.limits().rate().isPresent();
    if (problem.receivers().total() == 0) {
      String reason = "nothing needs to be copied";
      LowerBound none = LowerBound.of(0, reason);
      return timed ? none.withSeconds(0, reason) : none;
    }
    LowerBound bound = LoadBound.rounds(problem, context);
    bound = DoublingBound.raise(problem, bound, context);
    for (Cluster cluster : Cluster.of(problem)) {
      bound = ThroughputBound.raise(problem, cluster, bound);
      bound = SpaceBound.raise(problem, cluster, bound);
    }
    bound = ChainBound.raise(problem, bound);
    bound = ThroughputBound.raiseByParallelLimit(problem, bound);
    return timed ? TimeBound.add(problem, bound, context) : bound;
  }

  @Override
  public LowerBound tighten(Problem problem, LowerBound known, int rounds, Context context) {
    LowerBound bound = known;
    if (bound.rounds() < rounds) {
      bound = DensityBound.raise(problem, bound, context);
    }
    if (bound.rounds() < rounds) {
      bound = TimeIndexedBound.raise(problem, bound, rounds, context);
    }
    return bound;
  }
}
