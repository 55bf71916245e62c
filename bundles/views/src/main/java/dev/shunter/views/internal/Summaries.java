package dev.shunter.views.internal;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Verdicts;
import dev.shunter.api.format.Wording;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanSummary.Bound;
import dev.shunter.views.PlanSummary.Link;

/** Gathers the figures of a plan's summary. */
final class Summaries {
  private static final int LINKS_SHOWN = 3;

  private Summaries() {}

  static PlanSummary of(Plan plan, Usage usage, DiskIndex disks) {
    Problem problem = plan.problem();
    Schedule schedule = plan.schedule();
    Steps copies = schedule.copies();
    boolean timed = plan.timed();
    Wording wording = Wording.of(problem.migration().current());
    return new PlanSummary(
        plan.algorithm(),
        plan.correspondence(),
        plan.seed(),
        problem.diskCount(),
        disks.untouched(),
        problem.itemCount(),
        SpaceUnit.of(problem),
        schedule.rounds(),
        timed ? schedule.seconds(problem) : null,
        timed ? usage.roundByRoundSeconds() : null,
        bound(plan, wording),
        Verdicts.onTime(plan).orElseGet(() -> Verdicts.onRounds(plan)),
        copies.count(),
        usage.temporaryCopies(),
        plan.copiedSize(),
        schedule.deletes().count() + schedule.cleanup().count(),
        plan.innerMoves().size(),
        disks.bottleneck().orElse(null),
        usage.busiestLinks().stream()
            .limit(LINKS_SHOWN)
            .map(pipe -> new Link(problem.migration().pipes().name(pipe), usage.pipeSeconds(pipe)))
            .toList(),
        disks.fullest().orElse(null),
        plan.notes().stream().map(wording::display).toList());
  }

  private static Bound bound(Plan plan, Wording wording) {
    LowerBound bound = plan.lowerBound();
    boolean timed = plan.timed() && bound.seconds().isPresent();
    return new Bound(
        bound.rounds(),
        wording.display(bound.reason()),
        bound.scope().label(),
        wording.display(Verdicts.among(bound.scope())),
        timed ? bound.seconds().getAsDouble() : null,
        timed ? wording.display(bound.secondsReason()) : null,
        timed ? bound.secondsScope().label() : null,
        timed ? wording.display(Verdicts.among(bound.secondsScope())) : null);
  }
}
