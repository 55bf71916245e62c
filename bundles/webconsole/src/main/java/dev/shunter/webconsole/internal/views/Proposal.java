package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Wording;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a proposed target gains and costs. It keeps no object of the service's bundle. */
public record Proposal(
    @Nullable Long demand,
    SpaceUnit unit,
    boolean fillIsFraction,
    Side before,
    Side after,
    @Nullable Side fromScratch,
    List<GoalRow> goals,
    double leastCopiedSize,
    LayoutView current,
    LayoutView target) {
  /** One layout's side of the trade-off. Unless {@code planned}, its rounds are a lower bound. */
  public record Side(
      @Nullable Long served,
      double lowestFill,
      double highestFill,
      long copies,
      double copiedSize,
      int rounds,
      boolean planned) {}

  /** How one goal fares. */
  public record GoalRow(
      String name,
      String label,
      double before,
      double after,
      double best,
      boolean met,
      @Nullable String obstacle) {}

  /** Copies a result's figures. */
  public static Proposal of(Layout current, RetargetResult result) {
    Wording wording = Wording.of(current);
    return new Proposal(
        boxed(result.demand()),
        SpaceUnit.of(result.target()),
        result.fillIsFraction(),
        side(result.before()),
        side(result.after()),
        result.fromScratch().map(Proposal::side).orElse(null),
        result.goals().stream().map(goal -> row(goal, wording)).toList(),
        result.leastCopiedSize(),
        LayoutView.of(current),
        LayoutView.of(result.target()));
  }

  private static GoalRow row(GoalOutcome goal, Wording wording) {
    Finding after = goal.after();
    return new GoalRow(
        goal.name(),
        wording.display(after.label()),
        goal.before().figure(),
        after.figure(),
        after.best(),
        after.met(),
        goal.obstacle().map(wording::display).orElse(null));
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
}
