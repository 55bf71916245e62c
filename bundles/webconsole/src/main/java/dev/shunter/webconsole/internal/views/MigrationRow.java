package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.Wording;
import dev.shunter.storages.Event;
import dev.shunter.storages.Status;
import dev.shunter.webconsole.internal.jobs.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A migration in the words of its storage system. */
public record MigrationRow(
    String id,
    String storage,
    Status.State state,
    boolean aborting,
    Status.@Nullable Figures plan,
    Job.@Nullable Progress progress,
    List<String> warnings,
    List<Event> events) {
  /** Returns the row of a migration. */
  public static MigrationRow of(Status status) {
    Wording wording = wording(status);
    return new MigrationRow(
        status.id(),
        status.storage(),
        status.state(),
        status.aborting(),
        status.figures(),
        status.stage() == null
            ? null
            : new Job.Progress(wording.display(status.stage()), status.fraction()),
        status.warnings().stream().map(wording::display).toList(),
        status.events().stream().map(event -> reworded(event, wording)).toList());
  }

  /** Returns the wording of a migration's plan. */
  public static Wording wording(Status status) {
    return status.figures() == null ? Wording.PLAIN : Wording.of(status.figures().terms());
  }

  private static Event reworded(Event event, Wording wording) {
    return new Event(
        event.time(),
        event.kind(),
        event.user(),
        event.throttle(),
        event.keepGoing(),
        event.messages().stream().map(wording::display).toList());
  }
}
