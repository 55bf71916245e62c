package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Deletes a batch of files from one disk, each only after proving that its other copies are other
 * files.
 *
 * <p>Paths and inode numbers cannot prove that: a union, bind or network mount may show one file
 * twice. So each file is first set aside under a new name, which the journal's record of the step
 * implies. If the other copies can then be opened afresh, and their folders do not show that new
 * name, they do not depend on it. That also holds against a rival run that no lock has kept out,
 * since each of the two takes its own copy away before it looks for the other. A file that fails is
 * put back.
 */
final class Deleter {
  /** Freeing a file waits for the disk, so several are freed while the next is proved. */
  private static final int UNLINKS_AT_ONCE = 8;

  private final Site site;
  private final List<Step> steps;
  private final int disk;
  private final Visit visit;
  private final Keepers keepers;
  private final Set<String> changed = new HashSet<>();
  private final Set<Place> aside = ConcurrentHashMap.newKeySet();
  private volatile @Nullable ShunterException failure;

  Deleter(Site site, List<Step> steps) {
    this.site = site;
    this.steps = steps;
    disk = steps.get(0).disk();
    visit = site.root(disk).visit();
    keepers = new Keepers(site);
  }

  void run() {
    Closeable puttingBack = this::putRestBack;
    try (puttingBack) {
      // Reading and syncing take long, so they come first, while every file has its name.
      List<Step> compared = each(steps, this::compare);
      keepers.sync();
      List<Step> hidden = each(compared, this::setAside);
      Writers writers = new Writers(site);
      try (Crew unlinkers = site.workshop.crew(UNLINKS_AT_ONCE)) {
        each(hidden, step -> delete(step, writers, unlinkers));
      }
    } catch (IOException fault) {
      throw failure != null
          ? failure
          : Faults.cannot("delete from disk " + visit.root().disk(), fault);
    }
    if (failure != null) {
      throw failure;
    }
    visit.root().checkMounted();
  }

  private void attempt(Step step, Crew.Work work) {
    site.attempt(
        step.item(),
        () -> "delete " + site.id(step.item()) + " from " + visit.root().disk(),
        work,
        fault -> failure = fault);
  }

  private interface Stage {
    void take(Step step) throws IOException;
  }

  /** Takes steps through a stage until one stops the run, and returns those that have passed it. */
  private List<Step> each(List<Step> all, Stage stage) {
    List<Step> passed = new ArrayList<>();
    for (Step step : all) {
      site.job.monitor().checkCancelled();
      if (failure == null) {
        attempt(step, () -> spare(step, stage, passed));
      }
    }
    return passed;
  }

  /**
   * An abort leaves a file that it cannot prove to be surplus. Only a fault of the disk stops it.
   */
  private void spare(Step step, Stage stage, List<Step> passed) throws IOException {
    try {
      stage.take(step);
      passed.add(step);
    } catch (ShunterException doubt) {
      if (!step.undoes()) {
        throw doubt;
      }
      site.roots().values().forEach(Root::checkMounted);
      site.job
          .monitor()
          .warn(
              Display.printable(
                  site.place(step.item(), disk) + " stays, because " + doubt.getMessage()));
    }
  }

  /** Returns null for a file that an earlier run has deleted, or never made. */
  private @Nullable Copy find(Step step) throws IOException {
    String id = site.id(step.item());
    Copy doomed = site.find(step.item(), disk, visit);
    if (doomed == null && !step.interrupted()) {
      throw site.missing(step.item(), disk);
    }
    if (visit.hasFolder(Ids.parent(id))) {
      changed.add(Ids.parent(id));
    }
    return doomed;
  }

  private void compare(Step step) throws IOException {
    Copy doomed = find(step);
    if (doomed != null) {
      keepers.compare(doomed, step.undoes());
    }
  }

  private void setAside(Step step) throws IOException {
    Copy doomed = find(step);
    if (doomed != null) {
      Path hidden = visit.path(site.asideId(step.item(), disk));
      if (site.kernel.find(hidden) != null) {
        throw new ShunterException(bothExist(site, doomed.place()));
      }
      // The file counts as set aside first: a rename that reports a failure may have happened.
      aside.add(doomed.place());
      Files.move(doomed.path(), hidden, StandardCopyOption.ATOMIC_MOVE);
      site.ledger.renamed(doomed);
    }
  }

  private void delete(Step step, Writers writers, Crew unlinkers) throws IOException {
    Place place = new Place(step.item(), disk);
    if (!aside.contains(place)) {
      return;
    }
    String id = site.asideId(step.item(), disk);
    Path path = visit.path(id);
    Copy doomed = new Copy(place, path, site.kernel.stat(path));
    keepers.prove(doomed, id, step.undoes());
    writers.refuse(doomed, id);
    if (!site.kernel.stat(path).equals(doomed.stat())) {
      // Reading it may have done that, or a writer who has closed it since.
      keepers.prove(new Copy(place, path, site.kernel.stat(path)), id, step.undoes());
    }
    if (doomed.stat().links() > 1) {
      unlink(doomed);
    } else {
      unlinkers.start(() -> attempt(step, () -> unlink(doomed)));
    }
  }

  private void unlink(Copy doomed) throws IOException {
    Files.delete(doomed.path());
    aside.remove(doomed.place());
    visit.root().named(visit.path(site.id(doomed.item())), false);
    site.ledger.renamed(doomed);
    site.ledger.forget(doomed);
  }

  private void putRestBack() throws IOException {
    // A crew gets on with the others when one fails.
    try (Crew crew = site.workshop.crew(1)) {
      aside.forEach(place -> crew.start(() -> putBack(site, place)));
    }
    site.folders(disk).sync(changed);
  }

  /** Gives a file that is set aside its name again. If another file has taken that, both stay. */
  static void putBack(Site site, Place place) throws IOException {
    Root root = site.root(place.disk());
    Path hidden = root.path(site.asideId(place.item(), place.disk()));
    Path path = root.path(site.id(place.item()));
    Stat stat = site.kernel.find(hidden);
    if (stat == null || PartialFile.rename(hidden, path)) {
      return;
    }
    Copy named = new Copy(place, path, site.kernel.stat(path));
    if (site.workshop.read(hidden, stat).equals(site.workshop.read(path, named.stat()))) {
      // A crash came between the two halves of a rename.
      Folders.sync(named);
      site.folders(place.disk()).sync(Set.of(Ids.parent(site.id(place.item()))));
      Files.delete(hidden);
    } else {
      site.job.monitor().warn(Display.printable(bothExist(site, place)));
    }
  }

  private static String bothExist(Site site, Place place) {
    return "%s was made anew while the old file was set aside as %s; keep one of them"
        .formatted(
            site.place(place.item(), place.disk()), site.asideId(place.item(), place.disk()));
  }
}
