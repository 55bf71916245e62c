package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;

import dev.shunter.api.apply.LostCopyException;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Metadata.Part;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Vouches for the copies that stay when one is deleted: every other disk that should have the item
 * has it, durably and with the same content and metadata, and those are at least its safe number.
 */
final class Keepers {
  private final Site site;
  private final IntFunction<Visit> visits;
  private final FolderCheck folders;
  private final List<Copy> unsynced = new ArrayList<>();

  Keepers(Site site) {
    this.site = site;
    visits = site.visits();
    folders = new FolderCheck(site, visits);
  }

  /**
   * Compares the content of a copy with that of the others, and returns them.
   *
   * @param undoing whether an abort takes the copy back
   */
  List<Copy> compare(Copy doomed, boolean undoing) throws IOException {
    int item = doomed.item();
    List<Copy> keepers = find(doomed, undoing);
    if (keepers.isEmpty() && site.ledger.changed(doomed)) {
      throw Ledger.changedInUse(site.root(doomed.disk()).text(site.id(item)));
    }
    Content content = keepers.isEmpty() ? null : site.ledger.content(doomed);
    for (Copy keeper : keepers) {
      Content kept = site.ledger.content(keeper);
      if (!kept.equals(content) && !(undoing && isOutdated(doomed, keeper))) {
        throw undoing
            ? site.different(item, doomed.disk(), keeper.disk())
            : difference(doomed, keeper, kept);
      }
      if (!site.ledger.isDurable(keeper)) {
        unsynced.add(keeper);
      }
    }
    return keepers;
  }

  private List<Copy> find(Copy doomed, boolean undoing) throws IOException {
    int item = doomed.item();
    int needed = Math.max(undoing ? 1 : 0, site.problem.safeCopies(item));
    List<Copy> keepers = new ArrayList<>();
    for (int disk : needed == 0 ? new int[0] : site.holders(item)) {
      Copy keeper = disk == doomed.disk() ? null : site.find(item, disk, visits.apply(disk));
      if (keeper != null) {
        keepers.add(keeper);
      } else if (disk != doomed.disk() && !site.mayBeDeleted(item, disk)) {
        throw site.missing(item, disk);
      }
    }
    if (keepers.size() < needed) {
      throw new ShunterException(
          "%s is not deleted: that would leave %d of the %d copies that it must have"
              .formatted(site.place(item, doomed.disk()), keepers.size(), needed));
    }
    return keepers;
  }

  /** Tells whether a copy is as the run made it, and its original has been written to since. */
  private boolean isOutdated(Copy copy, Copy original) throws IOException {
    return site.provenance.isUntouched(copy, site.ledger.content(copy))
        && original.stat().modified().isAfter(copy.stat().modified());
  }

  /** The receipt of the item's last copy tells which of two different files has changed. */
  private ShunterException difference(Copy doomed, Copy keeper, Content kept) {
    int item = doomed.item();
    Optional<Receipt> receipt = site.receipt(item);
    if (receipt.isEmpty()) {
      return site.different(item, doomed.disk(), keeper.disk());
    }
    boolean keeperIntact = receipt.get().isFor(kept);
    int changed = keeperIntact ? doomed.disk() : keeper.disk();
    if (site.madeByPlan(item, changed)) {
      return site.damaged(item, changed);
    }
    if (keeperIntact && site.madeByPlan(item, keeper.disk())) {
      return new LostCopyException(
          item,
          keeper.disk(),
          "%s has changed since it was copied, so it is not deleted; move the outdated %s away"
              .formatted(
                  site.place(item, doomed.disk()), site.root(keeper.disk()).text(site.id(item))));
    }
    return site.different(item, doomed.disk(), keeper.disk());
  }

  /** Makes the copies that were compared durable, with their names, even if they are old. */
  void sync() throws IOException {
    if (unsynced.isEmpty()) {
      return;
    }
    Map<Integer, Set<String>> parents = new HashMap<>();
    try (Crew crew = site.workshop.crew(Folders.SYNCS_AT_ONCE)) {
      for (Copy keeper : unsynced) {
        crew.start(() -> Folders.sync(keeper));
        parents
            .computeIfAbsent(keeper.disk(), none -> new HashSet<>())
            .add(Ids.parent(site.id(keeper.item())));
      }
    }
    site.syncFolders(parents);
    unsynced.forEach(site.ledger::synced);
    unsynced.clear();
  }

  /**
   * Proves all of it for a file that is set aside.
   *
   * @param id the name that it has now
   */
  void prove(Copy doomed, String id, boolean undoing) throws IOException {
    for (int disk : site.holders(doomed.item())) {
      if (disk != doomed.disk()) {
        checkApart(doomed, disk);
      }
    }
    for (Copy keeper : compare(doomed, undoing)) {
      if (site.workshop.mounts.isMountPoint(keeper.path())
          || (keeper.stat().sameInode(doomed.stat()) && keeper.stat().links() < 2)) {
        throw oneFile(doomed, keeper.disk());
      }
      if (keeper.stat().isFile()) {
        // A mount may answer for a name from its cache, but it must really look to open the file.
        FileChannel.open(keeper.path(), READ, NOFOLLOW_LINKS).close();
      }
      if (!undoing && !site.madeByPlan(doomed.item(), doomed.disk())) {
        compareMetadata(doomed, visits.apply(doomed.disk()).metadata(id), keeper);
      }
    }
    sync();
  }

  /**
   * No cache can know the name that a file has just been given, so asking for it shows the truth.
   */
  private void checkApart(Copy doomed, int disk) throws IOException {
    if (site.kernel.find(site.root(disk).path(site.asideId(doomed.item(), doomed.disk())))
        != null) {
      throw oneFile(doomed, disk);
    }
  }

  private ShunterException oneFile(Copy doomed, int disk) {
    String id = site.id(doomed.item());
    return new ShunterException(
        "%s and %s are one file, reached through two mounts, so it is not deleted"
            .formatted(site.root(doomed.disk()).text(id), site.root(disk).text(id)));
  }

  /**
   * A change to the original since it was copied is carried over; a change to the copy is never
   * undone.
   */
  private void compareMetadata(Copy doomed, Metadata original, Copy keeper) throws IOException {
    int item = doomed.item();
    String id = site.id(item);
    Visit there = visits.apply(keeper.disk());
    Metadata kept = there.metadata(id);
    boolean oneOriginal = site.origins(item).length == 1;
    // Several originals are alike unless the operator has accepted that they are not.
    if (!site.madeByPlan(item, keeper.disk()) || (!oneOriginal && site.fidelity.accepted)) {
      site.fidelity.judgeExisting(original, kept, site.root(doomed.disk()), there, id);
      return;
    }
    Set<Part> lost = original.lostIn(kept);
    if (oneOriginal) {
      folders.check(Ids.parent(id), doomed.disk(), keeper.disk());
    } else {
      // The copy may be of another original, which has times of its own.
      lost.removeAll(Fidelity.TIMES);
    }
    if (lost.isEmpty()) {
      return;
    }
    Content content = site.ledger.content(keeper);
    if (site.receipt(item).filter(receipt -> receipt.isFor(content, original)).isEmpty()) {
      site.fidelity.apply(original, keeper.path(), there.root(), id);
      unsynced.add(keeper);
    } else if (!site.fidelity.isBeyond(lost, original, there, id)) {
      throw new ShunterException(
          "the %s of %s has changed since it was copied, so %s is not deleted; make them agree"
              .formatted(
                  Fidelity.words(lost), there.root().text(id), site.root(doomed.disk()).text(id)));
    }
  }
}
