package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.calls.Watch;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Plan;
import org.jspecify.annotations.Nullable;

/** Plans a candidate just as {@code plan} will, with the request's algorithm, limits and seed. */
final class Rehearsal {
  private final Planner planner;
  private final RetargetRequest request;
  private final Limits limits;
  private final Watch watch;
  private final Monitor quiet;

  Rehearsal(Planner planner, RetargetRequest request, Watch watch) {
    this.watch = watch;
    this.planner = planner;
    this.request = request;
    limits = request.limits().orElseGet(planner::defaultLimits);
    quiet =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return watch.cancelled();
          }
        };
  }

  Limits limits() {
    return limits;
  }

  /** Returns a monitor that only cancels: warnings about a mere candidate would mislead. */
  Monitor quiet() {
    return quiet;
  }

  Plan plan(Layout target) {
    return plan(request.current(), target, "direct");
  }

  Plan plan(Layout current, Layout target, @Nullable String correspondence) {
    return planner.plan(
        PlanRequest.builder(current, target)
            .algorithm(request.algorithm().orElse(null))
            .correspondence(correspondence)
            .limits(limits)
            .seed(request.seed())
            .timeLimit(watch.timeLeft().orElse(null))
            .build(),
        quiet);
  }
}
