package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.StoredPlan;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.model.InputException;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code migrate:verify}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "verify")
public final class VerifyCommand extends ShellCommand<VerifyCommand.Options> {
  /** A bound on time may pass the plan by this many seconds, which is rounding. */
  private static final double SLACK = 1e-3;

  @Command(
      name = "verify",
      header = "Replay a JSON plan and name the first broken rule.",
      description =
          "Give the limits that the plan was made for. Speeds and barriers that no flag gives are"
              + " the plan's own.",
      footer = {
        "verify current.json target.json plan.json",
        "verify current.json target.json plan.json --streams 4 --duplex"
      })
  @SuppressWarnings("NullAway.Init") // picocli sets what is required
  static final class Options extends Flags {
    @Parameters(
        arity = "2..3",
        paramLabel = "CURRENT [TARGET] PLAN",
        hideParamSyntax = true,
        description = "The layouts, in one file or two, then the plan; - for standard input.")
    List<Input> files;

    Options(Requests requests) {
      super(requests.options(Purpose.VERIFY));
    }
  }

  private final Planner planner;
  private final Formats formats;
  private final Requests requests;

  @Activate
  public VerifyCommand(
      @Reference Planner planner, @Reference Formats formats, @Reference Requests requests) {
    this.planner = planner;
    this.formats = formats;
    this.requests = requests;
  }

  @Override
  Options options() {
    return new Options(requests);
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    Monitor monitor = call.monitor();
    List<Input> files = options.files;
    Input file = files.get(files.size() - 1);
    Input target = files.size() > 2 ? files.get(1) : null;
    Migration migration =
        requests
            .plan(files.get(0), target, options, planner.defaultLimits().withoutRate())
            .apply(monitor)
            .build()
            .migration(planner::defaultLimits);
    migration.warnings().forEach(monitor::warn);
    StoredPlan stored = formats.readPlan(file, migration, monitor);
    monitor.progress("Replaying the plan", Double.NaN);
    Plan plan;
    try {
      plan = stored.verify();
      stored.lowerBound().ifPresent(bound -> checkBound(bound, plan));
    } catch (ShunterException invalid) {
      throw naming(file, invalid);
    }
    plan.warnings().forEach(monitor::warn);
    call.println(file.name() + " is valid: " + figures(plan));
  }

  /** A plan may beat a bound only from outside its scope. */
  private static void checkBound(LowerBound bound, Plan plan) {
    Schedule schedule = plan.schedule();
    if (bound.scope().covers(plan) && bound.rounds() > schedule.rounds()) {
      throw falseBound(rounds(bound.rounds()), rounds(schedule.rounds()));
    }
    double seconds = schedule.seconds(plan.problem());
    if (schedule.timed()
        && bound.secondsScope().covers(plan)
        && bound.seconds().orElse(0) > seconds * (1 + 1e-9) + SLACK) {
      throw falseBound(bound.seconds().getAsDouble() + " s", seconds + " s");
    }
  }

  private static ShunterException falseBound(String claimed, String taken) {
    return new ShunterException(
        "its lower bound of " + claimed + " is false, since the plan itself takes " + taken);
  }

  private static ShunterException naming(Input file, ShunterException invalid) {
    String message = String.valueOf(invalid.getMessage());
    return invalid instanceof InputException || message.startsWith(file.name() + ":")
        ? invalid
        : new ShunterException(file.name() + ": " + message, invalid);
  }

  private static String figures(Plan plan) {
    Schedule schedule = plan.schedule();
    return String.join(
            ", ",
            rounds(schedule.rounds()),
            Display.count(schedule.copies().count(), "copy", "copies"),
            Display.count(
                (long) schedule.deletes().count() + schedule.cleanup().count(),
                "delete",
                "deletes"))
        + (schedule.timed() ? ", " + Display.duration(schedule.seconds(plan.problem())) : "");
  }

  private static String rounds(int count) {
    return Display.count(count, "round", "rounds");
  }
}
