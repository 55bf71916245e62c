package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.format.Wording;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.storages.Event;
import dev.shunter.storages.ManagedMigration;
import dev.shunter.storages.ManagedStorage;
import dev.shunter.storages.Order;
import dev.shunter.storages.Status;
import dev.shunter.views.PlanViews;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Replies;
import dev.shunter.webconsole.internal.jobs.Job;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Applied;
import dev.shunter.webconsole.internal.views.MigrationRow;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a request to rehearse, start, resume or abort a migration into work. */
record MigrationTasks(Storages storages, Intakes intakes, PlanViews views) {
  private static final String NO_THROTTLE = "none";

  Task migrate(Fields request, String user) {
    ManagedStorage storage = storages.changeable(request);
    RequestOptions given =
        intakes.options(request, Purpose.PLAN, "current", "target", "storage", "yes", "keepGoing");
    Function<Job, PlanRequest.Builder> ask = intakes.plan(given);
    OptionalLong speed = intakes.requests().throttle(given);
    Long throttle = speed.isPresent() ? speed.getAsLong() : null;
    boolean keepGoing = request.flag("keepGoing").orElse(false);
    Function<String, Order> order = who -> new Order(who, throttle, keepGoing);
    boolean yes = request.flag("yes").orElse(false);
    checkIdle(storage);
    return new Task(
        job -> {
          PlanRequest planning = ask.apply(job).build();
          Wording wording = Wording.of(planning.current());
          ManagedMigration migration = storage.prepare(planning);
          Function<String, Task> start =
              who -> task(migration, wording, monitor -> migration.run(order.apply(who), monitor));
          if (yes) {
            return start.apply(user).work().apply(job);
          }
          Outcome rehearsal = migration.dryRun(order.apply(user), job);
          return new Applied(
              rehearsal,
              views,
              who -> {
                checkIdle(storage);
                return start.apply(who);
              });
        },
        given.culprits());
  }

  /** Resumes or aborts, as the last run went unless the query says otherwise. */
  Task takeUp(ManagedMigration migration, boolean abort, Fields query, String user) {
    Status status = migration.status();
    if (!EnumSet.of(Status.State.RUNNING, Status.State.STOPPING, Status.State.STOPPED)
        .contains(status.state())) {
      throw Refusal.of(409, "this migration is " + Replies.label(status.state()));
    }
    Optional<Event> last =
        status.events().stream()
            .filter(event -> event.user() != null && event.kind() != Event.Kind.STOP)
            .reduce((earlier, later) -> later);
    Long throttle =
        query.text("throttle").isPresent()
            ? throttle(query, status)
            : last.map(Event::throttle).orElse(null);
    Order order =
        new Order(
            user,
            throttle,
            query.flag("keepGoing").or(() -> last.map(Event::keepGoing)).orElse(false));
    return task(
        migration,
        MigrationRow.wording(status),
        monitor -> abort ? migration.abort(order, monitor) : migration.run(order, monitor));
  }

  private @Nullable Long throttle(Fields query, Status status) {
    if (query.text("throttle").filter(NO_THROTTLE::equalsIgnoreCase).isPresent()) {
      return null;
    }
    // The run that is under way would be stopped for one that cannot start.
    if (status.figures() != null && status.figures().noThrottle() != null) {
      throw Refusal.ofField("throttle", status.figures().noThrottle());
    }
    RequestOptions given = intakes.options(query, Purpose.PLAN, "keepGoing", "wait");
    return intakes.requests().throttle(given).orElseThrow();
  }

  private static void checkIdle(ManagedStorage storage) {
    for (ManagedMigration migration : storage.migrations()) {
      Status.State state = migration.status().state();
      if (state == Status.State.RUNNING || state == Status.State.STOPPING) {
        throw Refusal.of(
            409,
            "migration " + migration.id() + " is running on this storage; wait for it, or stop it");
      }
    }
  }

  private Task task(ManagedMigration migration, Wording wording, Function<Monitor, Outcome> call) {
    return new Task(
        job -> {
          job.speak(wording);
          job.carry(migration.id());
          try {
            return new Applied(call.apply(job), views, null);
          } catch (CancellationException stopped) {
            job.cancel();
            throw stopped;
          }
        },
        fault -> null);
  }
}
