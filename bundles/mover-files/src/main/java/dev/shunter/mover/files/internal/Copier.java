package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Copies a batch of files from one disk to another.
 *
 * <p>A large file costs bandwidth, so those are read one at a time, and each is synced, verified
 * and renamed while the next is read. A small file costs waiting, so many are copied at once, and
 * the file system commits them together. Directories are synced once for the whole batch.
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

  Copier(Site site, Throttle throttle, List<Step> steps) {
    this.site = site;
    this.throttle = throttle;
    this.steps = steps;
    from = steps.get(0).sender();
    to = steps.get(0).disk();
    sender = site.root(from).visit();
    receiver = site.root(to).visit();
  }

  void run() {
    Queue<Step> small = new ConcurrentLinkedQueue<>();
    Queue<Step> large = new ArrayDeque<>();
    Set<String> directories = new HashSet<>();
    for (Step step : steps) {
      boolean isSmall = site.statedSize(step.item()).orElse(Long.MAX_VALUE) <= Workshop.CHUNK;
      (isSmall ? small : large).add(step);
      directories.add(Names.parent(id(step)));
    }
    try {
      try (Crew crew = site.workshop.crew(FILES_AT_ONCE)) {
        for (int hands = Math.min(FILES_AT_ONCE, small.size()); hands > 0; hands--) {
          crew.start(() -> copyAll(small, crew, Runnable::run));
        }
        copyAll(large, crew, finish -> crew.start(finish::run));
      }
      site.folders(to).sync(directories);
    } catch (IOException failure) {
      throw Faults.cannot("sync disk " + receiver.root().disk(), failure);
    }
    receiver.root().checkMounted();
  }

  /** Takes steps until none is left or one has failed, which closing the crew then throws. */
  private void copyAll(Queue<Step> queue, Crew crew, Executor finisher) {
    while (!crew.failed()) {
      Step step = queue.poll();
      if (step == null) {
        return;
      }
      site.job.monitor().checkCancelled();
      worded(step, () -> copy(step, finisher));
    }
  }

  private void worded(Step step, Crew.Work work) {
    try {
      work.run();
    } catch (IOException failure) {
      sender.root().checkMounted();
      receiver.root().checkMounted();
      throw Faults.cannot(
          "copy %s from %s to %s".formatted(id(step), sender.root().disk(), receiver.root().disk()),
          failure);
    }
  }

  private String id(Step step) {
    return site.problem.itemId(step.item());
  }

  private void copy(Step step, Executor finisher) throws IOException {
    int item = step.item();
    String id = id(step);
    Stat existing = receiver.file(id);
    Stat original = sender.file(id);
    if (original != null && site.ledger.changed(item, from, original)) {
      throw Ledger.changedInUse(sender.path(id));
    }
    if (existing != null) {
      adopt(step, original, existing);
      return;
    }
    if (original == null) {
      throw site.missing(item, from);
    }
    site.folders(to).make(Names.parent(id), sender, receiver, site.partialName(item));
    PartialFile partial = new PartialFile(receiver.path(id), site.partialName(item), site.workshop);
    try {
      Instant started = Instant.now();
      Content content =
          partial.fill(
              sender.path(id),
              throttle.chunk(),
              (bytes, total) -> {
                throttle.pass(from, to, bytes);
                step.progress(total);
              });
      Ledger.checkUnchanged(sender.path(id), original, content);
      checkAgainstEarlierCopies(item, from, content);
      site.ledger.read(item, from, original, content, started);
      step.receipt(content.receipt());
      finisher.execute(() -> worded(step, () -> finish(step, partial, original, content)));
    } catch (IOException | RuntimeException | Error failure) {
      partial.discard(failure);
      throw failure;
    }
  }

  private void finish(Step step, PartialFile partial, Stat original, Content content)
      throws IOException {
    try {
      site.metadata.copyToFile(sender.path(id(step)), original, partial.path());
      if (!partial.syncAndReadBack().equals(content)) {
        throw new ShunterException(
            site.place(step.item(), to)
                + " failed its checksum when it was read back, and was discarded; check the disk");
      }
      // Reading it back has moved the time of access.
      Metadata.setTimes(partial.path(), original);
      if (!partial.publish()) {
        throw site.inTheWay(step.item(), to);
      }
    } catch (IOException | RuntimeException | Error failure) {
      partial.discard(failure);
      throw failure;
    }
    Stat written = Stat.of(receiver.path(id(step)));
    site.ledger.wrote(step.item(), to, written, content);
  }

  /** Accepts a file that is already there if it is what the copy would be. */
  private void adopt(Step step, @Nullable Stat original, Stat existing) throws IOException {
    int item = step.item();
    Path path = receiver.path(id(step));
    if (original == null && !site.mayBeDeleted(item, from)) {
      throw site.missing(item, from);
    }
    Content content = site.ledger.content(item, to, path, existing);
    if (original != null
        && !site.ledger.content(item, from, sender.path(id(step)), original).equals(content)) {
      throw site.inTheWay(item, to);
    }
    checkAgainstEarlierCopies(item, original == null ? to : from, content);
    Files.deleteIfExists(path.resolveSibling(site.partialName(item)));
    Folders.sync(path);
    step.progress(content.size());
    step.receipt(content.receipt());
  }

  /** Keeps a change or damage at a sender from spreading. */
  private void checkAgainstEarlierCopies(int item, int disk, Content content) {
    Optional<String> receipt = site.job.receipt(item);
    if (receipt.isPresent() && !receipt.get().equals(content.receipt())) {
      throw site.madeByPlan(item, disk)
          ? site.damaged(item, disk)
          : new ShunterException(
              site.place(item, disk)
                  + " has changed since it was first copied; restore it, or move its copies away");
    }
  }
}
