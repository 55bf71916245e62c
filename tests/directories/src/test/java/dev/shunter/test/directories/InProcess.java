package dev.shunter.test.directories;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.Storage;
import dev.shunter.executor.internal.DefaultPlanExecutor;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.mover.files.internal.DirectoryMover;
import dev.shunter.mover.files.internal.DirectoryScanner;
import dev.shunter.mover.files.internal.fs.Kernel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The executor and the directory services without a container. It keeps their warnings. */
final class InProcess implements Monitor {
  /** Lets every change through. */
  static final Watcher UNHINDERED = (change, action) -> action.run();

  final List<String> warnings = new CopyOnWriteArrayList<>();
  private final DefaultPlanExecutor executor = new DefaultPlanExecutor(null);

  InProcess() {
    this(Pool.KERNEL);
  }

  InProcess(Kernel kernel) {
    Map<String, Object> properties = Map.of("service.id", 1L, "shunter.name", Storage.DIRECTORIES);
    executor.addMover(new DirectoryMover(() -> WatchedFiles.watch(kernel)), properties);
    executor.addScanner(new DirectoryScanner(() -> kernel), properties);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  static Storage storage(Path base, String... directories) {
    Storage storage = Storage.of(Storage.DIRECTORIES).withBase(base);
    for (String directory : directories) {
      storage = storage.with(Storage.DIR, directory);
    }
    return storage;
  }

  Layout scan(Path base, String... directories) {
    return scan(storage(base, directories));
  }

  Layout scan(Storage storage) {
    return executor.scan(storage, this);
  }

  /** Starts a confirmed request whose journal is in {@code base}/journal. */
  static ApplyRequest.Builder request(Plan plan, Path base, String... directories) {
    return request(plan, storage(base, directories)).journal(base.resolve("journal"));
  }

  static ApplyRequest.Builder request(Plan plan, Storage storage) {
    Migration migration = plan.problem().migration();
    PlanRequest planning =
        PlanRequest.builder(migration.current(), migration.target())
            .prune(migration.prune())
            .build();
    return ApplyRequest.builder(planning, storage).plan(plan).confirmed(true);
  }

  Outcome apply(ApplyRequest.Builder request) {
    return executor.apply(request.build(), this);
  }

  Outcome apply(Farm farm, Watcher watcher) {
    return apply(request(farm.plan, new WatchedFiles(watcher).wrap(farm.base)));
  }
}
