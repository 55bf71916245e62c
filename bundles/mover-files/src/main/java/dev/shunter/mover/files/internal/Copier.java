package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies a batch of files from one disk to another. The sender is read one file at a time. Written
 * files are synced, verified and renamed in the background, many at once, so that the file system
 * can commit them together; their directories are synced once for the whole batch.
 */
final class Copier {
  private static final int FINISHING_AT_ONCE = 32;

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
    Set<String> directories = new HashSet<>();
    try {
      try (Crew finishers = site.workshop.crew(FINISHING_AT_ONCE)) {
        for (int at = 0; at < steps.size() && !finishers.failed(); at++) {
          Step step = steps.get(at);
          site.job.monitor().checkCancelled();
          directories.add(Names.parent(id(step)));
          worded(step, () -> copy(step, finishers));
        }
      }
      site.folders(to).sync(directories);
    } catch (IOException failure) {
      throw Faults.cannot("sync disk " + receiver.root().disk(), failure);
    }
    receiver.root().checkMounted();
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

  private void copy(Step step, Crew finishers) throws IOException {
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
      finishers.start(() -> worded(step, () -> finish(step, partial, original, content)));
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
