package dev.shunter.workbench.internal.work;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.option.Option;
import dev.shunter.api.option.Requests;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Plan;
import dev.shunter.views.PlanView;
import dev.shunter.views.PlanViews;
import java.io.ByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a form's answers into a plan. Each call blocks until it has one. */
public record Planning(Services services, Answers answers) {
  /** The field of the current layout. */
  public static final Option CURRENT =
      Option.file("current", "Where the copies are now, in any installed format.");

  /** The field of the target. */
  public static final Option TARGET =
      Option.file("target", "Where they should be. Leave it empty if the first file holds both.");

  /** Plans from one file to another. */
  public PlanView ofFiles(Monitor monitor) {
    Input current = Input.of(answers.path(CURRENT));
    return plan(current, answers.file(TARGET).orElse(null), monitor);
  }

  /** Chooses a target for a storage, and plans the way there. */
  public PlanView ofScan(Scan scan, Monitor monitor) {
    RetargetRequest request =
        services
            .get(Requests.class)
            .retarget(scan.input(), answers, services.get(Planner.class).defaultLimits())
            .apply(monitor)
            .fromScratch(false)
            .build();
    RetargetResult result = services.get(Retargeter.class).retarget(request, monitor);
    for (GoalOutcome goal : result.goals()) {
      goal.obstacle()
          .ifPresent(clause -> monitor.inform("In the way of " + goal.name() + ": " + clause));
    }
    byte[] target = Scan.json(result.target(), services.get(Formats.class));
    return plan(scan.input(), Input.of("the target", new ByteArrayInputStream(target)), monitor);
  }

  private PlanView plan(Input current, @Nullable Input target, Monitor monitor) {
    Planner planner = services.get(Planner.class);
    PlanRequest.Builder request =
        services
            .get(Requests.class)
            .plan(current, target, answers, planner.defaultLimits())
            .apply(monitor);
    Plan plan = planner.plan(request.advice(true).build(), monitor);
    plan.warnings().forEach(monitor::warn);
    return services.get(PlanViews.class).of(plan);
  }
}
