package dev.shunter.formats.internal.json;

import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.api.format.ShunterPlanFormat;
import dev.shunter.model.InnerMove;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Writes shunter-plan/1, with a line for each step. */
@Component
@ShunterPlanFormat(
    name = "json",
    description = "Every step, for scripts, verify and apply",
    extension = "json",
    mediaType = "application/json")
public final class JsonPlanFormat implements PlanFormat {
  @Override
  public void write(Plan plan, PlanOutput output) throws IOException {
    JsonOutput out = new JsonOutput(output.stream());
    boolean timed = plan.timed();
    Usage usage = plan.problem().limits().barriers() ? Usage.of(plan) : null;
    head(plan, usage, out);
    StepWriter steps = new StepWriter(plan.problem(), out);
    Schedule schedule = plan.schedule();
    out.raw(",\n \"rounds\": [");
    for (int round = 0; round < schedule.rounds(); round++) {
      out.raw(round == 0 ? "\n" : ",\n").raw("  {");
      if (timed && usage != null) {
        out.raw("\"seconds\": ").decimal(Problem.tick(usage.roundSeconds(round))).raw(", ");
      }
      out.raw("\"deletes\": ");
      steps.write(schedule.deletes(), round, timed);
      out.raw(",\n   \"copies\": ");
      steps.write(schedule.copies(), round, timed);
      out.raw("}");
    }
    out.raw("],\n \"cleanup\": ");
    steps.write(schedule.cleanup(), 0, false);
    innerMoves(plan, out);
    out.raw("}\n").finish();
  }

  private static void innerMoves(Plan plan, JsonOutput out) throws IOException {
    boolean any = false;
    for (InnerMove move : plan.innerMoves()) {
      out.raw(any ? "," : ",\n \"innerMoves\": [").raw("\n    {\"item\": ");
      out.text(plan.problem().itemId(move.item()));
      out.field("disk").text(plan.problem().diskId(move.disk()));
      out.field("from").text(move.from()).field("to").text(move.to());
      out.field("round").whole(move.round() + 1L).raw("}").spill();
      any = true;
    }
    out.raw(any ? "]" : "");
  }

  /** Takes the usage of a plan with barriers. */
  private static void head(Plan plan, @Nullable Usage usage, JsonOutput out) {
    boolean timed = plan.timed();
    Problem problem = plan.problem();
    out.raw("{\"format\": \"shunter-plan/1\"");
    out.field("algorithm").text(plan.algorithm());
    out.field("correspondence").text(plan.correspondence());
    out.field("seed").whole(plan.seed());
    if (usage != null) {
      out.field("barriers").raw("true");
    }
    if (timed) {
      speeds(problem.limits(), out);
      out.field("seconds").decimal(plan.schedule().seconds(problem));
    } else if (usage != null) {
      out.field("largest").decimal(Math.rint(usage.roundByRoundSeconds()));
    }
    out.raw(",\n \"placement\": ");
    out.value(Arrays.stream(problem.placement()).mapToObj(problem::diskId).toList());
    LowerBound bound = plan.lowerBound();
    out.raw(",\n \"lowerBound\": {\"rounds\": ").whole(bound.rounds());
    out.field("reason").text(bound.reason());
    scope("scope", bound.scope(), out);
    if (timed) {
      out.field("seconds").decimal(bound.seconds().orElse(0));
      out.field("secondsReason").text(bound.secondsReason());
      scope("secondsScope", bound.secondsScope(), out);
    } else if (usage != null) {
      out.field("largest").decimal(Math.rint(bound.seconds().orElse(0)));
    }
    out.raw("}");
  }

  private static void speeds(Limits limits, JsonOutput out) {
    limits.rate().ifPresent(rate -> out.field("rate").decimal(rate));
    limits.bandwidth().ifPresent(bandwidth -> out.field("bandwidth").decimal(bandwidth));
    String before = ", \"links\": {";
    for (Map.Entry<String, Double> link : limits.links().entrySet()) {
      out.raw(before).text(link.getKey()).raw(": ").decimal(link.getValue());
      before = ", ";
    }
    out.raw(limits.links().isEmpty() ? "" : "}");
  }

  private static void scope(String field, Scope scope, JsonOutput out) {
    if (scope != Scope.UNCHECKED) {
      out.field(field).text(scope.label());
    }
  }

  private static final class StepWriter {
    private final Problem problem;
    private final JsonOutput out;

    /** Each disk's part of a step, worded once. */
    private final String[] asSender;

    private final String[] asReceiver;
    private final String[] asDeleter;
    private final String[] items = new String[JsonOutput.BATCH];

    StepWriter(Problem problem, JsonOutput out) {
      this.problem = problem;
      this.out = out;
      asSender = fields("from");
      asReceiver = fields("to");
      asDeleter = fields("disk");
    }

    private String[] fields(String name) {
      String[] fields = new String[problem.diskCount()];
      Arrays.setAll(
          fields, disk -> ", \"" + name + "\": " + JsonOutput.quoted(problem.diskId(disk)));
      return fields;
    }

    void write(Steps steps, int round, boolean timed) throws IOException {
      out.raw("[");
      int first = steps.first(round);
      int end = steps.first(round + 1);
      for (int step = first; step < end; step++) {
        int slot = (step - first) % JsonOutput.BATCH;
        if (slot == 0) {
          out.fetch(items, step, end, next -> problem.itemId(steps.item(next)));
        }
        out.raw(step == first ? "\n    {\"item\": " : ",\n    {\"item\": ").text(items[slot]);
        if (steps.sender(step) < 0) {
          out.raw(asDeleter[steps.disk(step)]);
        } else {
          out.raw(asSender[steps.sender(step)]).raw(asReceiver[steps.disk(step)]);
        }
        if (timed) {
          out.raw(", \"start\": ").decimal(steps.start(step));
        }
        if (timed && !Double.isNaN(steps.end(step))) {
          out.raw(", \"end\": ").decimal(steps.end(step));
        }
        out.raw("}").spill();
      }
      out.raw("]");
    }
  }
}
