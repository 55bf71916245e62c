package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.LowerBounds;
import dev.shunter.bounds.internal.ProvenBounds;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import dev.shunter.testkit.TestContext;

/** A context with the product's own bounds, as the planner gives. */
class BoundedContext extends TestContext {
  private final LowerBounds bounds = new ProvenBounds();
  private final Problem problem;
  private LowerBound bound;

  BoundedContext(Problem problem, long seed) {
    super(seed);
    this.problem = problem;
    bound = bounds.quick(problem, new TestContext(seed));
  }

  @Override
  public LowerBound lowerBound() {
    return bound;
  }

  @Override
  public LowerBound tighten(int rounds) {
    bound = bounds.tighten(problem, bound, rounds, this);
    return bound;
  }
}
