package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.Trial;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.model.Plan;
import dev.shunter.views.PlanViews;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Comparison;
import dev.shunter.webconsole.internal.views.Planned;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Turns a request to plan, or to compare, into work. Options are checked at once, files later. */
record PlanTasks(Planner planner, Requests requests, PlanViews views) {
  Task plan(Fields request) {
    return task(
        request,
        (ask, monitor) -> {
          Plan plan = planner.plan(ask.advice(true).build(), monitor);
          plan.warnings().forEach(monitor::warn);
          return new Planned(views.of(plan));
        });
  }

  Task compare(Fields request) {
    return task(
        request,
        (ask, monitor) -> {
          List<Trial> trials = planner.compare(ask.build(), monitor);
          trials.stream()
              .flatMap(trial -> trial.plan().stream())
              .flatMap(plan -> plan.warnings().stream())
              .distinct()
              .forEach(monitor::warn);
          return new Comparison(trials, views);
        });
  }

  private Task task(Fields request, BiFunction<PlanRequest.Builder, Monitor, Task.Outcome> call) {
    RequestOptions given =
        new RequestOptions(request, planner, requests.options(Purpose.PLAN), "current", "target");
    Function<Monitor, PlanRequest.Builder> ask =
        requests.plan(given.current(), given.target().orElse(null), given, planner.defaultLimits());
    return new Task(monitor -> call.apply(ask.apply(monitor), monitor), given.culprits());
  }
}
