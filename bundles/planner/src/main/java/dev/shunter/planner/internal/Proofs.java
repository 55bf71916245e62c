package dev.shunter.planner.internal;

import dev.shunter.api.LowerBounds;
import dev.shunter.api.PlanningContext;
import dev.shunter.calls.Task;
import dev.shunter.calls.Watch;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The lower bound of one placement. The quick proofs start at once, beside the algorithm; the
 * costly ones run at most once, for whoever asks first.
 */
final class Proofs implements AutoCloseable {
  private static final String TITLE = "the lower bound";

  private final LowerBounds bounds;
  private final Problem problem;
  private final Watch quickWatch;
  private final Task<LowerBound> quick;
  private @Nullable Watch tightWatch;
  private @Nullable Task<LowerBound> tight;
  private boolean closed;

  Proofs(LowerBounds bounds, Problem problem, Watch request) {
    this.bounds = bounds;
    this.problem = problem;
    Watch watch = request.background();
    quickWatch = watch;
    quick = new Task<>(TITLE, () -> bounds.quick(problem, watch)).start();
  }

  /** Returns the best bound that has been asked for, so the answer does not depend on timing. */
  LowerBound best(Watch waiting) {
    return latest().await(waiting);
  }

  private synchronized Task<LowerBound> latest() {
    return tight == null ? quick : tight;
  }

  /** Tries to prove that {@code rounds} are needed, unless that is known or has been tried. */
  LowerBound tighten(int rounds, Watch waiting) {
    startTightening(rounds, waiting);
    return best(waiting);
  }

  /** Begins what {@link #tighten} does, so that the caller can do something else meanwhile. */
  void startTightening(int rounds, Watch waiting) {
    LowerBound known = quick.await(waiting);
    if (known.rounds() < rounds && !waiting.outOfTime()) {
      startOnce(known, rounds, waiting.background());
    }
  }

  private synchronized void startOnce(LowerBound known, int rounds, Watch watch) {
    if (tight == null && !closed) {
      tightWatch = watch;
      tight = new Task<>(TITLE, () -> bounds.tighten(problem, known, rounds, watch)).start();
    }
  }

  /** Returns what an algorithm is given for the length of one call. */
  PlanningContext context(Watch call) {
    return new PlanningContext() {
      @Override
      public LowerBound lowerBound() {
        return best(call);
      }

      @Override
      public LowerBound tighten(int rounds) {
        return Proofs.this.tighten(rounds, call);
      }

      @Override
      public long seed() {
        return call.seed();
      }

      @Override
      public void checkCancelled() {
        call.checkCancelled();
      }

      @Override
      public boolean outOfTime() {
        return call.outOfTime();
      }

      @Override
      public void progress(String stage, double fraction) {
        call.progress(stage, fraction);
      }
    };
  }

  @Override
  public synchronized void close() {
    closed = true;
    quickWatch.close();
    if (tightWatch != null) {
      tightWatch.close();
    }
  }
}
