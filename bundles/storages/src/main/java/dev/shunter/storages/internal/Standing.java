package dev.shunter.storages.internal;

import dev.shunter.api.apply.JournalSummary;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Wording;
import dev.shunter.model.Layout;
import dev.shunter.model.Plan;
import dev.shunter.storages.Event;
import dev.shunter.storages.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a journal says, without its plan, which may be large. */
record Standing(Status.State state, boolean aborting, Status.@Nullable Figures figures) {
  static final Standing UNBEGUN = new Standing(Status.State.UNBEGUN, false, null);

  static Standing of(JournalSummary journal) {
    Status.State ended = journal.aborting() ? Status.State.ABORTED : Status.State.FINISHED;
    return new Standing(
        journal.finished() ? ended : Status.State.STOPPED,
        journal.aborting(),
        figures(journal.plan(), journal.copiesDone()));
  }

  /** Returns the standing of a migration whose log says that it has ended for good. */
  static Optional<Standing> of(List<EventLog.Entry> log) {
    return log.stream()
        .filter(entry -> entry.figures() != null)
        .findFirst()
        .map(
            entry -> {
              boolean aborted = entry.event().kind() == Event.Kind.ABORTED;
              return new Standing(
                  aborted ? Status.State.ABORTED : Status.State.FINISHED, aborted, entry.figures());
            });
  }

  static Status.Figures figures(Plan plan, int copiesDone) {
    Layout current = plan.problem().migration().current();
    return new Status.Figures(
        plan.schedule().rounds(),
        plan.schedule().copies().count(),
        copiesDone,
        SpaceUnit.of(plan.problem()) == SpaceUnit.ITEMS ? null : plan.copiedSize(),
        plan.timed() ? plan.seconds() : null,
        current.unsupported("--throttle").orElse(null),
        Wording.of(current).terms());
  }
}
