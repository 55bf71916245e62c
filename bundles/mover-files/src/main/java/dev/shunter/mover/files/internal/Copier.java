package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Metadata;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Copies a batch of files from one disk to another.
 *
 * <p>A large file costs bandwidth, so those are read one at a time, and each is synced, verified
 * and renamed while the next is read. A small file costs waiting, so many are copied at once, and
 * {@link GroupSync} syncs them together where it can. Folders are synced once for the whole batch.
 */
final class Copier {
  private static final int FILES_AT_ONCE = 16;

  private final Site site;
  private final Throttle throttle;
  private final List<Step> steps;
  private final int from;
  private final int to;
  private final Visit sender;
  private final Visit receiver;
  private final Writers writers;
  private final FolderCheck folders;
  private final Set<String> filled = ConcurrentHashMap.newKeySet();

  /** A copy that is written and has its metadata, but is not yet synced. */
  private record Draft(Step step, PartialFile partial, Metadata metadata, Content content) {}

  /** Takes a draft over, and sees to it that it is finished or given up. */
  private interface Finisher {
    void take(Draft draft) throws IOException;
  }

  Copier(Site site, Throttle throttle, List<Step> steps) {
    this.site = site;
    this.throttle = throttle;
    this.steps = steps;
    from = steps.get(0).sender();
    to = steps.get(0).disk();
    sender = site.root(from).visit();
    receiver = site.root(to).visit();
    writers = new Writers(site);
    folders = new FolderCheck(site, disk -> disk == from ? sender : receiver);
  }

  void run() {
    Queue<Step> small = new ConcurrentLinkedQueue<>();
    Queue<Step> large = new ArrayDeque<>();
    for (Step step : steps) {
      boolean isSmall = site.statedSize(step.item()).orElse(Long.MAX_VALUE) <= Workshop.CHUNK;
      (isSmall ? small : large).add(step);
    }
    site.provenance.note(steps);
    try {
      try (GroupSync group = new GroupSync(receiver, small.size(), site.workshop);
          Crew crew = site.workshop.crew(FILES_AT_ONCE)) {
        for (int hands = Math.min(FILES_AT_ONCE, small.size()); hands > 0; hands--) {
          crew.start(() -> copyAll(small, crew, draft -> finishInGroup(draft, group)));
        }
        copyAll(large, crew, draft -> crew.start(() -> finishAlone(draft)));
      }
      site.folders(to).sync(filled);
    } catch (IOException failure) {
      throw Faults.cannot("sync disk " + receiver.root().disk(), failure);
    }
    receiver.root().checkMounted();
  }

  /** Takes steps until none is left or one has failed, which closing the crew then throws. */
  private void copyAll(Queue<Step> queue, Crew crew, Finisher finisher) {
    while (!crew.failed()) {
      Step step = queue.poll();
      if (step == null) {
        return;
      }
      site.job.monitor().checkCancelled();
      HardLinks.Family family = site.links.familyOf(step.item());
      if (family == null) {
        attempt(step, () -> copy(step, finisher));
        continue;
      }
      family.copying.lock();
      try {
        attempt(
            step,
            () -> {
              if (family.failed) {
                throw new ShunterException(
                    site.place(step.item(), from) + " is a hard link of a file that has failed");
              }
              copy(step, this::finishAlone);
            });
      } finally {
        family.copying.unlock();
      }
    }
  }

  private void attempt(Step step, Crew.Work work) {
    boolean skipped =
        !site.attempt(
            step.item(),
            () ->
                "copy %s from %s to %s"
                    .formatted(site.id(step.item()), sender.root().disk(), receiver.root().disk()),
            work,
            failure -> {
              sender.root().checkMounted();
              receiver.root().checkMounted();
              throw failure;
            });
    try {
      // The copies that follow count on the room of one that is skipped.
      if (skipped && receiver.hasFolder(Ids.parent(site.id(step.item())))) {
        removePartial(step);
      }
    } catch (IOException | ShunterException stays) {
      // The item has been reported, and the next run tidies up after it.
    }
  }

  private void removePartial(Step step) throws IOException {
    Path path = receiver.path(site.id(step.item()));
    Folders.removeTemporary(path.resolveSibling(site.partialName(step.item())));
  }

  private void copy(Step step, Finisher finisher) throws IOException {
    int item = step.item();
    String id = site.id(item);
    Copy existing = site.find(item, to, receiver);
    Copy original = site.find(item, from, sender);
    if (original == null) {
      if (existing == null || !site.mayBeDeleted(item, from)) {
        throw site.missing(item, from);
      }
      accept(step, existing, existing);
      return;
    }
    if (site.ledger.changed(original)) {
      throw Ledger.changedInUse(sender.root().text(id));
    }
    writers.refuse(original, id);
    folders.check(Ids.parent(id), from, to);
    if (existing != null) {
      accept(step, original, existing);
      return;
    }
    site.folders(to).make(Ids.parent(id), sender, receiver, site.partialName(item));
    if (!link(step, original)) {
      finisher.take(write(step, original));
    }
  }

  private Draft write(Step step, Copy original) throws IOException {
    Metadata metadata = Metadata.of(site.kernel, original.path(), original.stat());
    PartialFile partial =
        new PartialFile(site, original, metadata, receiver.path(site.id(step.item())));
    try {
      Instant started = Instant.now();
      Content content = partial.fill(meter(step));
      site.ledger.checkUnchanged(original, content);
      checkAgainstEarlierCopies(original, content);
      site.ledger.read(original, content, started);
      partial.applyMetadata(receiver.root());
      return new Draft(step, partial, metadata, content);
    } catch (IOException | RuntimeException | Error failure) {
      partial.abandon(failure);
      throw failure;
    }
  }

  private PartialFile.Meter meter(Step step) {
    return new PartialFile.Meter() {
      @Override
      public int admit(int bytes) {
        int admitted = Math.min(bytes, throttle.chunk());
        throttle.pass(from, to, admitted);
        return admitted;
      }

      @Override
      public void arrived(long total) {
        step.progress(total);
      }
    };
  }

  private void finishInGroup(Draft draft, GroupSync group) throws IOException {
    PartialFile partial = draft.partial();
    if (partial.canWait() && group.covers(Ids.parent(site.id(draft.step().item())))) {
      try {
        partial.close();
      } catch (IOException failure) {
        partial.abandon(failure);
        throw failure;
      }
      group.add(sync -> finish(draft, sync));
    } else {
      finishAlone(draft);
    }
  }

  private void finishAlone(Draft draft) {
    finish(draft, draft.partial()::sync);
  }

  private void finish(Draft draft, Crew.Work sync) {
    attempt(
        draft.step(),
        () -> {
          publish(draft, sync);
          done(draft.step(), draft.metadata(), draft.content());
        });
  }

  private void publish(Draft draft, Crew.Work sync) throws IOException {
    int item = draft.step().item();
    PartialFile partial = draft.partial();
    try {
      sync.run();
      if (!partial.readBack().equals(draft.content())) {
        throw new ShunterException(
            site.place(item, to)
                + " failed its checksum when it was read back, and was discarded; check the disk");
      }
      if (!partial.publish()) {
        throw site.inTheWay(item, to);
      }
    } catch (IOException | RuntimeException | Error failure) {
      partial.abandon(failure);
      throw failure;
    }
  }

  /** Makes a hard link if the receiver has another name of the file, and tells whether it has. */
  private boolean link(Step step, Copy original) throws IOException {
    String id = site.id(step.item());
    HardLinks.Family family = site.links.familyOf(step.item());
    Integer sibling = family == null ? null : family.onDisk.get(to);
    Copy twin = sibling == null ? null : site.find(sibling, to, receiver.root().visit());
    if (twin == null || !site.fidelity.rehearsal.keepsHardLinks(receiver, id)) {
      return false;
    }
    Copy twinsOriginal = site.find(twin.item(), from, sender);
    Content content = site.ledger.content(original);
    if ((twinsOriginal != null && !twinsOriginal.stat().sameInode(original.stat()))
        || !site.ledger.content(twin).equals(content)) {
      return false;
    }
    checkAgainstEarlierCopies(original, content);
    Metadata metadata = sender.metadata(id);
    if (!site.fidelity.isBeyond(
        metadata.lostIn(Metadata.of(site.kernel, twin.path())), metadata, receiver, id)) {
      if (!site.madeByPlan(twin.item(), to)) {
        return false;
      }
      site.fidelity.apply(metadata, twin.path(), receiver.root(), id);
      Folders.sync(twin);
    } else if (!site.ledger.isDurable(twin)) {
      Folders.sync(twin);
    }
    removePartial(step);
    try {
      Files.createLink(receiver.path(id), twin.path());
    } catch (FileAlreadyExistsException taken) {
      throw site.inTheWay(step.item(), to);
    }
    done(step, metadata, content);
    return true;
  }

  /**
   * Accepts a file that is already there if it has the original's content, and gives it the rest.
   */
  private void accept(Step step, Copy original, Copy existing) throws IOException {
    int item = step.item();
    removePartial(step);
    Content content = site.ledger.content(existing);
    if (!site.ledger.content(original).equals(content)) {
      throw site.inTheWay(item, to);
    }
    checkAgainstEarlierCopies(original, content);
    Metadata metadata = Metadata.of(site.kernel, original.path());
    if (!metadata.lostIn(Metadata.of(site.kernel, existing.path())).isEmpty()) {
      if (site.kernel.stat(existing.path()).links() > 1 && site.links.familyOf(item) == null) {
        throw new ShunterException(
            site.place(item, to)
                + " exists with other metadata, which its hard links share; move it away");
      }
      site.fidelity.apply(metadata, existing.path(), receiver.root(), site.id(item));
    }
    Folders.sync(existing);
    done(step, metadata, content);
  }

  private void done(Step step, Metadata metadata, Content content) throws IOException {
    String id = site.id(step.item());
    Path path = receiver.path(id);
    Copy made = new Copy(new Place(step.item(), to), path, site.kernel.stat(path));
    receiver.root().named(path, true);
    filled.add(Ids.parent(id));
    site.ledger.wrote(made, content);
    site.links.saw(made);
    step.progress(content.size());
    step.receipt(Receipt.of(content, metadata).text());
  }

  /** Keeps a change or damage at a sender from spreading. */
  private void checkAgainstEarlierCopies(Copy original, Content content) {
    int item = original.item();
    if (site.receipt(item).filter(receipt -> !receipt.isFor(content)).isPresent()) {
      throw site.madeByPlan(item, original.disk())
          ? site.damaged(item, original.disk())
          : new ShunterException(
              site.place(item, original.disk())
                  + " has changed since it was first copied; restore it, or move its copies away");
    }
  }
}
