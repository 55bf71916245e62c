package dev.shunter.testkit;

import dev.shunter.api.PlanningContext;
import dev.shunter.model.LowerBound;
import java.util.concurrent.CancellationException;

/** A context for calling a service without a planner. It knows no bound and has no time limit. */
public class TestContext implements PlanningContext {
  private final long seed;

  /** Creates a context that never cancels. */
  public TestContext(long seed) {
    this.seed = seed;
  }

  /** Returns a context whose caller has given up. */
  public static TestContext cancelled() {
    return new TestContext(0) {
      @Override
      public void checkCancelled() {
        throw new CancellationException();
      }
    };
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {}

  @Override
  public boolean outOfTime() {
    return false;
  }

  @Override
  public void progress(String stage, double fraction) {}

  @Override
  public LowerBound lowerBound() {
    return LowerBound.of(0, "no bound was computed");
  }

  @Override
  public LowerBound tighten(int rounds) {
    return lowerBound();
  }
}
