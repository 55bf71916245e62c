package dev.shunter.storages.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.JournalSummary;
import dev.shunter.api.apply.Outcome;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.Event;
import dev.shunter.storages.ManagedMigration;
import dev.shunter.storages.Order;
import dev.shunter.storages.Status;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder with a journal and a log, and the runs on it. */
final class DefaultMigration implements ManagedMigration {
  private final Site site;
  private final Path folder;
  private final List<String> unfinished;
  private final Consumer<DefaultMigration> enrol;
  private final EventLog log;
  private final JournalWatch journal;

  /**
   * The request and its plan. Both go with the first run, unless another replaces it before it has
   * a journal.
   */
  private volatile @Nullable Proposal proposal;

  private volatile @Nullable Plan plan;

  /**
   * Creates a migration that is proposed, or one that was found in its folder.
   *
   * @param unfinished the ids of the stopped migrations that it would come after
   * @param enrol is told before each run
   */
  DefaultMigration(
      Site site,
      Path folder,
      @Nullable Proposal proposal,
      List<String> unfinished,
      Consumer<DefaultMigration> enrol) {
    this.site = site;
    this.folder = folder;
    this.proposal = proposal;
    this.unfinished = unfinished;
    this.enrol = enrol;
    log = new EventLog(site.name(), folder);
    journal = new JournalWatch(site.executor(), folder);
  }

  /** Tells whether it began with this very request, and is not being given up. */
  boolean began(Proposal again) {
    return !journal.latest().aborting()
        && log.read().stream().anyMatch(entry -> again.digest().equals(entry.digest()));
  }

  @Override
  public String id() {
    return folder.getFileName().toString();
  }

  @Override
  public Status status() {
    // A run logs its end before it leaves, so this order never shows a run as killed.
    Optional<Attempt> running = site.turns().of(this);
    List<Event> events = List.of();
    try {
      List<EventLog.Entry> entries = log.read();
      events = entries.stream().map(EventLog.Entry::event).toList();
      return running.isPresent()
          ? status(running.get(), events)
          : status(Standing.of(entries).orElseGet(journal::current), List.of(), events);
    } catch (ShunterException unreadable) {
      Standing none = new Standing(Status.State.UNREADABLE, false, null);
      return status(none, List.of(String.valueOf(unreadable.getMessage())), events);
    }
  }

  private Status status(Standing standing, List<String> warnings, List<Event> events) {
    return new Status(
        id(),
        site.name(),
        standing.state(),
        standing.aborting(),
        standing.figures(),
        null,
        null,
        warnings,
        events);
  }

  private Status status(Attempt attempt, List<Event> events) {
    Standing before = journal.latest();
    Plan made = plan;
    Attempt.Stage stage = attempt.stage();
    return new Status(
        id(),
        site.name(),
        attempt.cancelled() ? Status.State.STOPPING : Status.State.RUNNING,
        attempt.abort || before.aborting(),
        before.figures() == null && made != null ? Standing.figures(made, 0) : before.figures(),
        stage.text(),
        stage.fraction(),
        attempt.messages(),
        events);
  }

  @Override
  public Outcome dryRun(Order order, Monitor monitor) {
    if (site.turns().of(this).isPresent()) {
      throw new ShunterException("migration " + id() + " is running");
    }
    return journal.exclusively(begun -> apply(request(begun, order, monitor), monitor));
  }

  @Override
  public Outcome run(Order order, Monitor monitor) {
    return attempt(order, false, monitor);
  }

  @Override
  public Outcome abort(Order order, Monitor monitor) {
    return attempt(order, true, monitor);
  }

  private Outcome attempt(Order order, boolean abort, Monitor monitor) {
    Attempt attempt = site.turns().enter(this, abort, monitor);
    try {
      enrol.accept(this);
      return journal.exclusively(begun -> carryOut(begun, order, attempt));
    } finally {
      site.turns().leave(attempt);
    }
  }

  private Outcome carryOut(Optional<JournalSummary> begun, Order order, Attempt attempt) {
    attempt.checkCancelled();
    boolean abort = attempt.abort || begun.filter(JournalSummary::aborting).isPresent();
    Event.Kind kind =
        abort ? Event.Kind.ABORT : begun.isPresent() ? Event.Kind.RESUME : Event.Kind.START;
    Proposal asked = proposal;
    log.append(
        new EventLog.Entry(
            new Event(now(), kind, order.user(), order.throttle(), order.keepGoing(), List.of()),
            asked == null ? null : asked.digest(),
            null));
    try {
      Outcome outcome = apply(request(begun, order, attempt).confirmed(true).abort(abort), attempt);
      Plan whole = outcome.plan();
      note(
          abort ? Event.Kind.ABORTED : Event.Kind.FINISHED,
          null,
          attempt.messages(),
          Standing.figures(whole, abort ? 0 : whole.schedule().copies().count()));
      return outcome;
    } catch (CancellationException stopped) {
      note(Event.Kind.STOPPED, null, attempt.messages(), null);
      throw stopped;
    } catch (ShunterException failure) {
      Stream<String> why = Stream.of(String.valueOf(failure.getMessage()));
      note(Event.Kind.FAILED, null, Stream.concat(why, attempt.messages().stream()).toList(), null);
      throw failure;
    } finally {
      if (journal.exists() || site.turns().of(this).equals(Optional.of(attempt))) {
        proposal = null;
        plan = null;
      }
    }
  }

  private ApplyRequest.Builder request(
      Optional<JournalSummary> begun, Order order, Monitor monitor) {
    Proposal asked = proposal;
    PlanRequest planning =
        asked != null
            ? asked.planning()
            : Proposal.resuming(
                begun
                    .orElseThrow(
                        () ->
                            new ShunterException(
                                "migration " + id() + " never began; plan it again"))
                    .plan());
    ApplyRequest.Builder request =
        ApplyRequest.builder(planning, site.settings().forApply())
            .journal(folder)
            .keepGoing(order.keepGoing());
    if (order.throttle() != null) {
      request.throttle(order.throttle());
    }
    if (begun.isEmpty()) {
      for (String id : unfinished) {
        monitor.warn(
            "migration %s is unfinished, and may have left surplus copies; resume or abort it first"
                .formatted(id));
      }
      if (plan == null) {
        plan = site.planner().plan(planning, monitor);
      }
      request.plan(plan);
    }
    return request;
  }

  private Outcome apply(ApplyRequest.Builder request, Monitor monitor) {
    return site.secrets().guard(monitor, own -> site.executor().apply(request.build(), own));
  }

  @Override
  public void stop(String user) {
    Optional<Attempt> running = site.turns().of(this);
    if (running.isPresent()) {
      note(Event.Kind.STOP, user, List.of(), null);
      running.get().stop();
    }
  }

  /** A log that cannot be written keeps a run from starting, but not from stopping. */
  private void note(
      Event.Kind kind,
      @Nullable String user,
      List<String> messages,
      Status.@Nullable Figures figures) {
    try {
      log.append(
          new EventLog.Entry(new Event(now(), kind, user, null, false, messages), null, figures));
    } catch (ShunterException failure) {
      System.getLogger(DefaultMigration.class.getName()).log(Level.WARNING, failure.getMessage());
    }
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
