package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** One run on directories. Unless it is a dry run, it holds the disks' locks until it is closed. */
final class DirectorySession implements MoverSession {
  /** Files in a batch share the syncs of their folders and of the journal. */
  private static final int COPIES_PER_BATCH = 10_000;

  /** Fewer, since the files of a batch are without their names until it ends. */
  private static final int DELETES_PER_BATCH = 2000;

  private final Site site;
  private final Throttle throttle;
  private final DiskLocks locks;

  DirectorySession(Site site) {
    this.site = site;
    throttle = new Throttle(site.job::throttle, site.problem.diskCount(), site.job.monitor());
    locks = new DiskLocks(site);
    if (!site.job.dryRun()) {
      locks.take();
    }
  }

  @Override
  public boolean survived(Step delete) {
    if (!site.reachable(delete.disk())) {
      return true;
    }
    try {
      Visit visit = site.root(delete.disk()).visit();
      return visit.file(site.id(delete.item())) != null
          || visit.file(site.asideId(delete.item(), delete.disk())) != null;
    } catch (IOException failure) {
      throw Faults.cannot("check " + site.id(delete.item()), failure);
    }
  }

  @Override
  public void check(Consumer<ShunterException> problems) {
    site.kernel
        .shortcoming()
        .ifPresent(
            reason ->
                site.job
                    .monitor()
                    .warn(
                        ("the system calls for files are missing (%s), so copies drop ACLs, which may"
                                + " open them to their group, as well as capabilities and all extended"
                                + " attributes but user.*; where the temporary folder forbids programs,"
                                + " name another with -Djna.tmpdir")
                            .formatted(reason)));
    for (int disk = 0; disk < site.problem.diskCount(); disk++) {
      if (!site.reachable(disk)) {
        site.job
            .monitor()
            .warn(
                "disk "
                    + site.problem.diskId(disk)
                    + " is down, so its files are left as they are");
      }
    }
    try {
      if (new Mounts(site).check(problems)) {
        new Inspection(site, problems).run();
        if (!site.job.aborting()) {
          new Drain(site).foresee();
        }
      }
    } catch (IOException failure) {
      throw Faults.cannot("check the directories", failure);
    }
  }

  @Override
  public void begin() {
    try {
      site.book.enterPlan();
      new Mounts(site).record();
      site.book.openAll();
      new Housekeeping(site).recover();
    } catch (IOException failure) {
      throw Faults.cannot("prepare the directories", failure);
    }
  }

  @Override
  public void copy(List<Step> steps) {
    new Copier(site, throttle, steps).run();
  }

  @Override
  public void delete(List<Step> steps) {
    if (site.reachable(steps.get(0).disk())) {
      new Deleter(site, steps).run();
    }
  }

  @Override
  public void end(boolean complete) {
    Drain drain = new Drain(site);
    Closeable restoring = site.book::restoreAll;
    try (restoring) {
      if (complete || site.job.aborting()) {
        new Housekeeping(site).removeEmptiedFolders();
      }
      if (complete) {
        drain.moveFolders();
        drain.checkEmpty();
      }
    } catch (IOException failure) {
      throw Faults.cannot("put the folders in order", failure);
    }
  }

  @Override
  public int batchSize(Step.Kind kind) {
    return kind == Step.Kind.COPY ? COPIES_PER_BATCH : DELETES_PER_BATCH;
  }

  @Override
  public void close() {
    site.workshop.close();
    locks.close();
  }
}
