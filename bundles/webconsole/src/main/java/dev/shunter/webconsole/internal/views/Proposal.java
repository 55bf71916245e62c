package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Layout;
import dev.shunter.webconsole.internal.jobs.Task;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A proposed target, and what it gains and costs. */
public final class Proposal implements Task.Outcome {
  /** One layout's side of the trade-off. Unless {@code planned}, its rounds are a lower bound. */
  record Side(
      @Nullable Long served,
      double lowestFill,
      double highestFill,
      long copies,
      double copiedSize,
      int rounds,
      boolean planned) {}

  record GoalRow(
      String name,
      String label,
      double before,
      double after,
      double best,
      boolean met,
      @Nullable String obstacle) {}

  record Summary(
      @Nullable Long demand,
      SpaceUnit unit,
      boolean fillIsFraction,
      Side before,
      Side after,
      @Nullable Side fromScratch,
      List<GoalRow> goals,
      double leastCopiedSize) {}

  private final Layout target;
  private final Summary summary;

  /** Copies a result's figures, so that no object of the service's bundle is kept. */
  public Proposal(RetargetResult result) {
    Layout layout = result.target();
    target = layout;
    summary =
        new Summary(
            boxed(result.demand()),
            SpaceUnit.of(layout),
            result.fillIsFraction(),
            side(result.before()),
            side(result.after()),
            result.fromScratch().map(Proposal::side).orElse(null),
            result.goals().stream().map(Proposal::row).toList(),
            result.leastCopiedSize());
  }

  private static GoalRow row(GoalOutcome goal) {
    Finding after = goal.after();
    return new GoalRow(
        goal.name(),
        after.label(),
        goal.before().figure(),
        after.figure(),
        after.best(),
        after.met(),
        goal.obstacle().orElse(null));
  }

  private static Side side(Figures figures) {
    return new Side(
        boxed(figures.served()),
        figures.lowestFill(),
        figures.highestFill(),
        figures.copies(),
        figures.copiedSize(),
        figures.rounds(),
        figures.planned());
  }

  private static @Nullable Long boxed(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  /** Returns the target. */
  public Layout target() {
    return target;
  }

  @Override
  public Record summary() {
    return summary;
  }
}
