package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.format.Display;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Names;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Sees to it that a disk which the target empties can be unplugged. Its folders without files are
 * no items, so they move here, at the end. Anything else that is still on it fails the run.
 */
final class Drain {
  private final Site site;
  private final Problem problem;
  private final List<Integer> drained = new ArrayList<>();

  /** The disks that may take a folder: first those that the plan fills, then the others. */
  private final List<Integer> heirs = new ArrayList<>();

  Drain(Site site) {
    this.site = site;
    problem = site.problem;
    int[] emptied = problem.emptied();
    IntLists arriving = problem.receivers().transpose(problem.diskCount());
    for (int disk : site.roots().keySet()) {
      if (Arrays.binarySearch(emptied, disk) >= 0) {
        drained.add(disk);
      } else if (disk != problem.migration().archive().orElse(-1)
          && problem.migration().disks().get(disk).state() == Disk.State.UP) {
        heirs.add(disk);
      }
    }
    heirs.sort(Comparator.comparingInt(disk -> -arriving.count(disk)));
  }

  private Listing list(int disk) throws IOException {
    return Listing.of(site.root(disk), site.kernel, site.job.monitor());
  }

  /**
   * Refuses a journal on a drained disk, and warns of all else that will keep one from ending
   * empty.
   */
  void foresee() throws IOException {
    IntFunction<Visit> visits = site.visits();
    FolderCheck folders = new FolderCheck(site, visits);
    for (int disk : drained) {
      checkJournal(site.root(disk));
      try {
        Listing listing = list(disk);
        Set<String> filled = new HashSet<>();
        listing.files().keySet().forEach(id -> filled.addAll(Ids.above(id)));
        listing.files().keySet().removeIf(id -> isPlanned(id, disk));
        if (site.job.resumed()) {
          listing.unfinished().clear();
        }
        List<String> left = leftovers(listing, disk);
        if (!left.isEmpty()) {
          throw new ShunterException("the plan does not move " + Display.some(left));
        }
        for (String id : listing.folders()) {
          int heir = filled.contains(id) ? -1 : heir(id, visits);
          if (heir >= 0 && !visits.apply(heir).hasFolder(id)) {
            folders.check(id, disk, heir);
          }
        }
      } catch (IOException failure) {
        warn(disk, Faults.cannot("look through it", failure));
      } catch (ShunterException obstacle) {
        warn(disk, obstacle);
      }
    }
  }

  private void warn(int disk, ShunterException obstacle) {
    site.job
        .monitor()
        .warn("disk " + problem.diskId(disk) + " will not end empty: " + obstacle.getMessage());
  }

  private boolean isPlanned(String id, int disk) {
    int item = problem.migration().findItem(id);
    return item >= 0 && (problem.holders().find(item, disk) >= 0 || site.job.resumed());
  }

  private void checkJournal(Root root) throws IOException {
    Path given = site.job.journal().map(Path::toAbsolutePath).orElse(null);
    if (given == null || site.job.resumed()) {
      return;
    }
    Path existing = given;
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    String id = Names.text(existing.relativize(given).normalize());
    for (Path above = existing.toRealPath(); above != null; above = above.getParent()) {
      if (site.kernel.stat(above).sameInode(root.stat())) {
        if (!root.excludes(id, true)) {
          throw new InputException(
              "the journal %s is on disk %s, which is being drained; name a --journal elsewhere"
                  .formatted(given, root.disk()));
        }
      }
      id = id.isEmpty() ? root.name(above) : Ids.child(root.name(above), id);
    }
  }

  /**
   * Returns the first heir with most of the folders that lead to one, or -1 if there is no heir.
   */
  private int heir(String id, IntFunction<Visit> visits) throws IOException {
    int best = -1;
    int longest = -1;
    for (int disk : heirs) {
      try {
        int length = visits.apply(disk).existingFrom(id).length();
        if (length > longest) {
          best = disk;
          longest = length;
        }
      } catch (ShunterException | AccessDeniedException inTheWay) {
        // Another heir may have room for the name. If none has, the folder stays and is reported.
      }
    }
    return best;
  }

  /** Moves the folders that are left on the drained disks, with all that they must keep. */
  void moveFolders() throws IOException {
    for (int disk : drained) {
      IntFunction<Visit> visits = site.visits();
      NavigableMap<String, Integer> heirOf = new TreeMap<>();
      for (String id : list(disk).folders()) {
        int heir = heir(id, visits);
        if (heir >= 0) {
          heirOf.put(id, heir);
          for (String folder : Ids.upFrom(id)) {
            site.book.enter(new FolderBook.Folder(disk, folder), new int[0], false, visits);
            site.book.enter(new FolderBook.Folder(heir, folder), new int[] {disk}, false, visits);
          }
        }
      }
      site.book.write();
      site.book.openAll();
      FolderCheck check = new FolderCheck(site, visits);
      Map<Integer, Set<String>> made = new HashMap<>();
      for (Map.Entry<String, Integer> entry : heirOf.entrySet()) {
        site.job.monitor().checkCancelled();
        String id = entry.getKey();
        int heir = entry.getValue();
        if (!visits.apply(heir).hasFolder(id)) {
          check.check(id, disk, heir);
          site.folders(heir)
              .make(id, visits.apply(disk), visits.apply(heir), site.partialFolderName());
        }
        made.computeIfAbsent(heir, none -> new HashSet<>()).add(id);
      }
      site.syncFolders(made);
      site.folders(disk).removeEmpty(heirOf.navigableKeySet());
    }
  }

  /** Throws if a drained disk holds anything that would be lost with it. */
  void checkEmpty() throws IOException {
    IntFunction<Visit> visits = site.visits();
    List<String> findings = new ArrayList<>();
    for (int disk : drained) {
      Listing listing = list(disk);
      List<String> left = leftovers(listing, disk);
      for (String id : left.isEmpty() ? listing.folders() : Set.<String>of()) {
        int heir = heir(id, visits);
        if (heir < 0 || !visits.apply(heir).hasFolder(id)) {
          left.add(id + '/');
        }
      }
      if (!left.isEmpty()) {
        findings.add("disk %s still holds %s".formatted(problem.diskId(disk), Display.some(left)));
      }
    }
    if (!findings.isEmpty()) {
      throw new ShunterException(
          String.join("; ", findings)
              + "; do not unplug it, but scan and drain it again with a new --journal");
    }
  }

  private List<String> leftovers(Listing listing, int disk) {
    List<String> left = new ArrayList<>(listing.files().keySet());
    left.removeIf(
        id ->
            Scope.isLitter(id)
                && site.roots().keySet().stream()
                    .anyMatch(
                        other ->
                            other != disk
                                && Files.exists(site.root(other).path(id), NOFOLLOW_LINKS)));
    left.addAll(listing.unfinished());
    listing
        .mounts()
        .forEach(id -> left.add(id + " (another file system: unmount, exclude or cross it)"));
    return left;
  }
}
