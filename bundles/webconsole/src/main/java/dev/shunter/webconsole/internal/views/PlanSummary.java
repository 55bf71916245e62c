package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Verdicts;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operator asks of a plan first. */
record PlanSummary(
    String algorithm,
    String correspondence,
    long seed,
    int disks,
    int untouchedDisks,
    int items,
    SpaceUnit unit,
    int rounds,
    @Nullable Double seconds,
    @Nullable Double roundByRoundSeconds,
    Bound lowerBound,
    String verdict,
    int copies,
    int temporaryCopies,
    double copiedSize,
    int deletes,
    int innerMoves,
    DiskIndex.@Nullable Row bottleneck,
    List<Link> links,
    DiskIndex.@Nullable Row fullest,
    List<String> notes) {

  private static final int LINKS_SHOWN = 3;

  /** One direction of a link, and how long it needs for its copies. */
  record Link(String name, double busySeconds) {}

  /** What no plan in a scope can beat, and why. {@code among} is the scope in words. */
  record Bound(
      int rounds,
      String reason,
      String scope,
      String among,
      @Nullable Double seconds,
      @Nullable String secondsReason,
      @Nullable String secondsScope,
      @Nullable String secondsAmong) {
    static Bound of(Plan plan) {
      LowerBound bound = plan.lowerBound();
      boolean timed = plan.timed() && bound.seconds().isPresent();
      return new Bound(
          bound.rounds(),
          bound.reason(),
          bound.scope().label(),
          Verdicts.among(bound.scope()),
          timed ? bound.seconds().getAsDouble() : null,
          timed ? bound.secondsReason() : null,
          timed ? bound.secondsScope().label() : null,
          timed ? Verdicts.among(bound.secondsScope()) : null);
    }
  }

  static PlanSummary of(Plan plan, Usage usage, DiskIndex disks) {
    Problem problem = plan.problem();
    Schedule schedule = plan.schedule();
    Steps copies = schedule.copies();
    boolean timed = plan.timed();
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
        Bound.of(plan),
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
        plan.notes());
  }
}
