package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Deletes a batch of files from one disk. A file goes only if, at that moment, every other disk
 * that should have the item has the same content, and those are at least its safe number.
 */
final class Deleter {
  private final Site site;
  private final List<Step> steps;
  private final int disk;
  private final IntFunction<Visit> visits;

  private record Copy(int disk, Path path, Stat stat) {}

  Deleter(Site site, List<Step> steps) {
    this.site = site;
    this.steps = steps;
    disk = steps.get(0).disk();
    visits = site.visits();
  }

  void run() {
    String diskId = site.problem.diskId(disk);
    Set<String> directories = new HashSet<>();
    for (Step step : steps) {
      site.job.monitor().checkCancelled();
      String id = site.problem.itemId(step.item());
      try {
        delete(step.item());
        if (visits.apply(disk).hasDirectory(Names.parent(id))) {
          directories.add(Names.parent(id));
        }
      } catch (IOException failure) {
        throw Faults.cannot("delete " + id + " from " + diskId, failure);
      }
    }
    try {
      site.folders(disk).sync(directories);
    } catch (IOException failure) {
      throw Faults.cannot("sync disk " + diskId, failure);
    }
    site.root(disk).checkMounted();
  }

  private void delete(int item) throws IOException {
    Copy doomed = find(item, disk);
    if (doomed == null) {
      return;
    }
    List<Copy> keepers = keepers(item, doomed);
    if (!keepers.isEmpty()) {
      compare(item, doomed, keepers);
    } else if (site.ledger.changed(item, disk, doomed.stat())) {
      throw Ledger.changedInUse(doomed.path());
    }
    Files.delete(doomed.path());
    site.ledger.forget(item, disk);
  }

  /** Returns null for a copy that an earlier run has deleted. */
  private @Nullable Copy find(int item, int holder) throws IOException {
    String id = site.problem.itemId(item);
    Visit visit = visits.apply(holder);
    Stat stat = visit.file(id);
    if (stat == null && !site.mayBeDeleted(item, holder)) {
      throw site.missing(item, holder);
    }
    return stat == null ? null : new Copy(holder, visit.path(id), stat);
  }

  private List<Copy> keepers(int item, Copy doomed) throws IOException {
    List<Copy> keepers = new ArrayList<>();
    if (site.problem.safeCopies(item) == 0) {
      return keepers;
    }
    for (int holder : site.job.holders(item)) {
      Copy keeper = holder == disk ? null : find(item, holder);
      if (keeper != null) {
        if (keeper.stat().sameInode(doomed.stat()) && keeper.stat().links() < 2) {
          throw new ShunterException(
              "%s and %s are one file, reached through two mounts, so it is not deleted"
                  .formatted(doomed.path(), keeper.path()));
        }
        keepers.add(keeper);
      }
    }
    if (keepers.size() < site.problem.safeCopies(item)) {
      throw new ShunterException(
          "%s is not deleted: that would leave %d of the %d copies that it must have"
              .formatted(site.place(item, disk), keepers.size(), site.problem.safeCopies(item)));
    }
    return keepers;
  }

  private void compare(int item, Copy doomed, List<Copy> keepers) throws IOException {
    List<Copy> all = new ArrayList<>(keepers);
    all.add(doomed);
    boolean known =
        all.stream().allMatch(copy -> site.ledger.knows(item, copy.disk(), copy.stat()));
    Content content = content(item, doomed);
    for (Copy keeper : keepers) {
      Content kept = content(item, keeper);
      if (!kept.equals(content)) {
        throw difference(item, keeper, kept);
      }
    }
    // Reading may have taken long, and what counts is the moment of the delete.
    for (Copy copy : known ? List.<Copy>of() : all) {
      if (!Stat.of(copy.path()).sameVersion(copy.stat())) {
        throw Ledger.changedInUse(copy.path());
      }
    }
  }

  private Content content(int item, Copy copy) throws IOException {
    return site.ledger.content(item, copy.disk(), copy.path(), copy.stat());
  }

  /** The receipt of the item's last copy tells which of two different files has changed. */
  private ShunterException difference(int item, Copy keeper, Content kept) {
    Optional<String> receipt = site.job.receipt(item);
    if (receipt.isEmpty()) {
      return site.different(item, disk, keeper.disk());
    }
    boolean keeperIntact = receipt.get().equals(kept.receipt());
    int changed = keeperIntact ? disk : keeper.disk();
    if (site.madeByPlan(item, changed)) {
      return site.damaged(item, changed);
    }
    if (keeperIntact && site.madeByPlan(item, keeper.disk())) {
      return new LostCopyException(
          item,
          keeper.disk(),
          "%s has changed since it was copied, so it is not deleted; move the outdated %s away"
              .formatted(site.place(item, disk), keeper.path()));
    }
    return site.different(item, disk, keeper.disk());
  }
}
