package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.Trial;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.Layout;
import dev.shunter.model.Plan;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Comparison;
import dev.shunter.webconsole.internal.views.PlanView;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Turns a request to plan, or to compare, into work. Options are checked at once, files later. */
record PlanTasks(Planner planner, Formats formats) {
  private static final List<String> FIELDS =
      SharedOptions.fieldsWith("target", "correspondence", "timeLimit", "archive", "prune");

  Task plan(Fields request) {
    return task(
        request,
        (ask, monitor) -> {
          Plan plan = planner.plan(ask.advice(true).build(), monitor);
          plan.warnings().forEach(monitor::warn);
          return new PlanView(plan);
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
          return new Comparison(trials);
        });
  }

  private Task task(Fields request, BiFunction<PlanRequest.Builder, Monitor, Task.Outcome> call) {
    request.only(FIELDS);
    Uploads uploads = new Uploads();
    Input current = uploads.required(request, "current");
    Optional<Input> target = uploads.optional(request, "target");
    Optional<Input> sizes = uploads.optional(request, "sizes");
    SharedOptions options = SharedOptions.read(request, planner);
    Optional<String> correspondence =
        request.choice("correspondence", SharedOptions.names(planner.correspondences()));
    Optional<Duration> timeLimit = request.number("timeLimit").map(PlanTasks::timeLimit);
    Optional<String> archive = request.text("archive");
    boolean prune = request.flag("prune").orElse(false);
    return new Task(
        monitor -> {
          LayoutPair pair = formats.readLayouts(current, target.orElse(null), monitor);
          Layout now =
              sizes
                  .map(file -> formats.withSizes(pair.current(), file, monitor))
                  .orElse(pair.current());
          return call.apply(
              PlanRequest.builder(now, pair.target())
                  .algorithm(options.algorithm())
                  .correspondence(correspondence.orElse(null))
                  .limits(options.limits())
                  .seed(options.seed())
                  .timeLimit(timeLimit.orElse(null))
                  .archive(archive.orElse(null))
                  .prune(prune),
              monitor);
        },
        new Culprits(uploads, FIELDS));
  }

  private static Duration timeLimit(double seconds) {
    if (seconds > Duration.ofDays(365).toSeconds()) {
      throw Refusal.ofField("timeLimit", "timeLimit must be at most a year; leave it out for none");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
