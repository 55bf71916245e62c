package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Finds, before a run, whether a file can arrive on a receiver as it is. */
final class ArrivalCheck {
  private static final int LONGEST_PATH = 4095;
  private static final int LONGEST_NAME = 255;

  private final Site site;
  private final IntFunction<Visit> visits;
  private final FolderCheck folders;
  private final Rehearsal rehearsal;

  /** The spelling of each new name on a disk that ignores case, by its folded form. */
  private final Map<FolderBook.Folder, String> spellings = new ConcurrentHashMap<>();

  ArrivalCheck(Site site, IntFunction<Visit> visits) {
    this.site = site;
    this.visits = visits;
    folders = new FolderCheck(site, visits);
    rehearsal = site.fidelity.rehearsal;
  }

  void check(Copy original, int disk) throws IOException {
    String id = site.id(original.item());
    Visit receiver = visits.apply(disk);
    Root root = receiver.root();
    Stat stat = original.stat();
    if (stat.isFile() && !Files.isReadable(original.path())) {
      throw new AccessDeniedException(Names.text(original.path()));
    }
    int longest =
        Math.max(Names.bytes(Ids.name(id)).length, site.partialName(original.item()).length());
    if (longest > LONGEST_NAME
        || Names.bytes(receiver.path(Ids.parent(id))).length + 1 + longest > LONGEST_PATH) {
      throw new ShunterException(root.place(id) + " would be too long a path; shorten it");
    }
    checkNoFileAbove(id, disk);
    checkName(id, disk);
    folders.check(Ids.parent(id), original.disk(), disk);
    if (!stat.isFile() && !rehearsal.takesKind(original, receiver, id)) {
      throw new ShunterException(
          "disk %s cannot take %s, which is %s; choose another disk, or scan with --exclude"
              .formatted(root.disk(), id, stat.kind()));
    }
    if (stat.mayHaveHoles() && stat.allocated() >= 0 && !rehearsal.keepsHoles(receiver, id)) {
      site.fidelity.lose(root, id, "holes", true);
    }
    site.fidelity.foresee(Metadata.of(site.kernel, original.path(), stat), receiver, id);
  }

  private void checkNoFileAbove(String id, int disk) {
    for (String above : Ids.above(id)) {
      int rival = site.problem.migration().findItem(above);
      if (rival >= 0 && site.problem.receivers().find(rival, disk) >= 0) {
        throw new ShunterException(
            "disk %s cannot take both the file %s and %s; rename one of them"
                .formatted(site.problem.diskId(disk), above, id));
      }
    }
  }

  private void checkName(String id, int disk) throws IOException {
    Visit receiver = visits.apply(disk);
    String existing = receiver.existingAbove(id);
    for (String part = id; !part.equals(existing); part = Ids.parent(part)) {
      if (!rehearsal.takesName(receiver, part)) {
        throw new ShunterException(
            "disk %s cannot take the name of %s; rename it, or choose another disk"
                .formatted(receiver.root().disk(), part));
      }
      if (!rehearsal.tellsCaseApart(receiver, part)) {
        String folded = Normalizer.normalize(part, Normalizer.Form.NFC).toUpperCase(Locale.ROOT);
        String twin = spellings.putIfAbsent(new FolderBook.Folder(disk, folded), part);
        if (twin != null && !twin.equals(part)) {
          throw new ShunterException(
              "disk %s ignores case, so it cannot take both %s and %s; rename one of them"
                  .formatted(receiver.root().disk(), twin, part));
        }
      }
    }
  }

  /** Checks a file with several names, once all the names that move are known. */
  void checkLinks(Copy original, List<Step> steps) throws IOException {
    int item = original.item();
    String id = site.id(item);
    HardLinks.Family family = site.links.familyOf(item);
    for (Step step : steps) {
      if (step.kind() != Step.Kind.COPY) {
        continue;
      }
      Visit receiver = visits.apply(step.disk());
      if (family != null && !rehearsal.keepsHardLinks(receiver, id)) {
        site.fidelity.lose(receiver.root(), id, "hard links", false);
      }
      int sibling = family == null ? item : family.items.iterator().next();
      if ((family == null ? 1 : family.items.size()) < original.stat().links()
          || !Arrays.equals(
              site.problem.receivers().row(item), site.problem.receivers().row(sibling))) {
        site.workshop.warnOnce(
            HardLinks.class,
            "%s has hard links that do not go with it, so they become separate files, as do any like it"
                .formatted(site.place(item, original.disk())));
      }
    }
  }
}
