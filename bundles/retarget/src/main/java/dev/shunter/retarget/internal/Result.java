package dev.shunter.retarget.internal;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The answer to a request. */
record Result(
    Layout target,
    OptionalLong demand,
    boolean fillIsFraction,
    Figures before,
    Figures after,
    Optional<Figures> fromScratch,
    List<GoalOutcome> goals,
    double leastCopiedSize)
    implements RetargetResult {
  record Outcome(String name, Finding before, Finding after, Optional<String> obstacle)
      implements GoalOutcome {}
}
