package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** One run on directories. */
final class DirectorySession implements MoverSession {
  /** Files in a batch share the syncs of their directories and of the journal. */
  private static final int BATCH = 2000;

  private final Site site;
  private final Throttle throttle;

  DirectorySession(Site site) {
    this.site = site;
    throttle = new Throttle(site.job.throttle(), site.problem.diskCount(), site.job.monitor());
  }

  @Override
  public void check(Consumer<ShunterException> problems) {
    try {
      new Inspection(site, problems).run();
    } catch (IOException failure) {
      throw Faults.cannot("check the directories", failure);
    }
  }

  @Override
  public void begin() {
    try {
      new Mounts(site).record();
      new Housekeeping(site).removePartials();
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
    new Deleter(site, steps).run();
  }

  @Override
  public void end(boolean complete) {
    if (!complete) {
      return;
    }
    try {
      Housekeeping housekeeping = new Housekeeping(site);
      housekeeping.removeEmptiedDirectories();
      housekeeping.warnOfLeftovers();
    } catch (IOException failure) {
      throw Faults.cannot("remove the emptied directories", failure);
    }
  }

  @Override
  public int batchSize(Step.Kind kind) {
    return BATCH;
  }

  @Override
  public void close() {
    site.workshop.close();
  }
}
