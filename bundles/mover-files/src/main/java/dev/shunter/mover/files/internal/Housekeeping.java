package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.apply.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Removes what a run would otherwise leave behind. */
final class Housekeeping {
  private final Site site;

  Housekeeping(Site site) {
    this.site = site;
  }

  /**
   * Removes the partial copies that a stop left, except those that this run may go on with, and
   * puts back the files that it left set aside.
   */
  void recover() throws IOException {
    IntFunction<Visit> visits = site.visits();
    Map<Integer, Set<String>> changed = new HashMap<>();
    for (Step step : site.reachable(site.job.interrupted())) {
      if (step.kind() != Step.Kind.SETTLE) {
        Set<String> folders = changed.computeIfAbsent(step.disk(), none -> new HashSet<>());
        site.attempt(
            step.item(),
            () -> "tidy up after " + site.id(step.item()),
            () -> recover(step, visits.apply(step.disk()), folders),
            failure -> {
              throw failure;
            });
      }
    }
    for (FolderBook.Folder folder :
        site.job.resumed() ? site.book.folders() : Set.<FolderBook.Folder>of()) {
      Path path = site.root(folder.disk()).path(folder.id());
      if (Files.isDirectory(path, NOFOLLOW_LINKS)
          && Folders.removeTemporary(path.resolve(site.partialFolderName()))) {
        changed.computeIfAbsent(folder.disk(), none -> new HashSet<>()).add(folder.id());
      }
    }
    site.syncFolders(changed);
  }

  private void recover(Step step, Visit visit, Set<String> changed) throws IOException {
    String id = site.id(step.item());
    for (String folder : step.kind() == Step.Kind.COPY ? Ids.above(id) : List.<String>of()) {
      Path partial = visit.path(folder).resolve(site.partialName(step.item()));
      if (visit.hasFolder(folder)
          && (site.job.aborting() || !Remnant.mayBe(site.kernel.find(partial)))
          && Folders.removeTemporary(partial)) {
        changed.add(folder);
      }
    }
    // An abort sets copies aside too.
    if (visit.file(site.asideId(step.item(), step.disk())) != null) {
      Deleter.putBack(site, new Place(step.item(), step.disk()));
      changed.add(Ids.parent(id));
    }
  }

  /**
   * Removes the empty folders that the plan has made, or has taken the files from, and no others.
   */
  void removeEmptiedFolders() throws IOException {
    Map<Integer, NavigableSet<String>> candidates = new HashMap<>();
    for (FolderBook.Folder folder : site.book.folders()) {
      if (site.book.isMade(folder.disk(), folder.id())) {
        candidates.computeIfAbsent(folder.disk(), none -> new TreeSet<>()).add(folder.id());
      }
    }
    for (int item = 0; item < site.problem.itemCount(); item++) {
      for (int disk : site.problem.leavers().row(item)) {
        if (site.reachable(disk) && Arrays.binarySearch(site.job.holders(item), disk) < 0) {
          candidates
              .computeIfAbsent(disk, none -> new TreeSet<>())
              .addAll(Ids.above(site.id(item)));
        }
      }
    }
    for (Map.Entry<Integer, NavigableSet<String>> entry : candidates.entrySet()) {
      site.folders(entry.getKey()).removeEmpty(entry.getValue());
    }
  }
}
