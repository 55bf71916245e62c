package dev.shunter.webconsole.internal.routes;

import dev.shunter.storages.ManagedMigration;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.http.Router.Call;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Applied;
import dev.shunter.webconsole.internal.views.MigrationRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The routes that list and scan the configured storages, and steer their migrations. */
record StorageRoutes(Storages storages, JobRoutes jobs, ScanTasks scans, MigrationTasks tasks) {
  private static final String MIGRATION = "migration";
  private static final List<String> ORDER = List.of("throttle", "keepGoing", "wait");

  record Entry(String name, String system, boolean canApply) {}

  record StorageList(List<Entry> storages) {}

  record MigrationList(List<MigrationRow> migrations, List<String> problems) {}

  void addTo(Router router) {
    router.add("GET", Site.API + "storages.json", List.of(), call -> call.reply(entries()));
    jobs.add(router, "scans.json", "scan", (request, user) -> scans.scan(request));
    jobs.add(router, "migrations.json", MIGRATION, tasks::migrate);
    router.add("POST", Site.API + "jobs/*/confirm.json", JobRoutes.WAIT, this::confirm);
    router.add("GET", Site.API + "migrations.json", List.of(), call -> call.reply(migrations()));
    router.add("POST", Site.API + "migrations/*/stop.json", List.of(), this::stop);
    router.add("POST", Site.API + "migrations/*/resume.json", ORDER, call -> takeUp(call, false));
    router.add("POST", Site.API + "migrations/*/abort.json", ORDER, call -> takeUp(call, true));
  }

  private StorageList entries() {
    return new StorageList(
        storages.all().stream()
            .map(storage -> new Entry(storage.name(), storage.system(), storage.canApply()))
            .toList());
  }

  private MigrationList migrations() {
    List<String> problems = new ArrayList<>();
    List<MigrationRow> rows =
        storages.all().stream()
            .flatMap(storage -> Storages.migrations(storage, problems::add).stream())
            .map(migration -> MigrationRow.of(migration.status()))
            .sorted(Comparator.comparing(MigrationRow::id).reversed())
            .toList();
    return new MigrationList(rows, problems);
  }

  private void confirm(Call call) throws IOException {
    Task task =
        jobs.job(call)
            .outcome(Applied.class)
            .flatMap(dryRun -> dryRun.confirmation(call.exchange().user()))
            .orElseThrow(() -> Refusal.of(409, "this job is no dry run that has passed"));
    jobs.start(call, MIGRATION, () -> task);
  }

  private void stop(Call call) throws IOException {
    ManagedMigration migration = storages.migration(call.part(1));
    migration.stop(call.exchange().user());
    call.reply(MigrationRow.of(migration.status()));
  }

  private void takeUp(Call call, boolean abort) throws IOException {
    ManagedMigration migration = storages.migration(call.part(1));
    Task task = tasks.takeUp(migration, abort, call.query(), call.exchange().user());
    jobs.start(call, MIGRATION, () -> task);
  }
}
