package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Trial;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.model.Plan;
import dev.shunter.views.PlanView;
import dev.shunter.views.PlanViews;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.jobs.Job;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Comparison;
import dev.shunter.webconsole.internal.views.Planned;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Turns a request to plan, or to compare, into work. Options are checked at once, files later. */
record PlanTasks(Intakes intakes, PlanViews views) {
  Task plan(Fields request) {
    return task(
        request,
        (ask, monitor) -> {
          Plan plan = intakes.planner().plan(ask.advice(true).build(), monitor);
          plan.warnings().forEach(monitor::warn);
          PlanView view = views.of(plan);
          return (Planned) () -> view;
        });
  }

  Task compare(Fields request) {
    return task(
        request,
        (ask, monitor) -> {
          List<Trial> trials = intakes.planner().compare(ask.build(), monitor);
          trials.stream()
              .flatMap(trial -> trial.plan().stream())
              .flatMap(plan -> plan.warnings().stream())
              .distinct()
              .forEach(monitor::warn);
          return new Comparison(trials, views);
        });
  }

  private Task task(Fields request, BiFunction<PlanRequest.Builder, Monitor, Task.Outcome> call) {
    RequestOptions given = intakes.options(request, Purpose.PLAN, "current", "target");
    Function<Job, PlanRequest.Builder> ask = intakes.plan(given);
    return new Task(job -> call.apply(ask.apply(job), job), given.culprits());
  }
}
