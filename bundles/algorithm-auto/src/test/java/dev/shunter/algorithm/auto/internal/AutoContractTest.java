package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.testkit.AlgorithmContract;
import java.util.EnumSet;
import java.util.Set;

class AutoContractTest extends AlgorithmContract {
  @Override
  protected MigrationAlgorithm algorithm() {
    return new AutoAlgorithm();
  }

  @Override
  protected Set<Limit> limits() {
    return EnumSet.allOf(Limit.class);
  }

  @Override
  protected PlanningContext context(Problem problem, long seed) {
    return new BoundedContext(problem, seed);
  }
}
