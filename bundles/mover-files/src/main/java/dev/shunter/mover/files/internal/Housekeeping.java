package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private final Problem problem;
  private final IntFunction<Visit> visits;

  Housekeeping(Site site) {
    this.site = site;
    problem = site.problem;
    visits = site.visits();
  }

  /** Removes the temporary files and directories of the copies that a crash cut short. */
  void removePartials() throws IOException {
    Map<Integer, Set<String>> changed = new HashMap<>();
    for (Step step : site.job.interrupted()) {
      if (step.kind() != Step.Kind.COPY) {
        continue;
      }
      Visit visit = visits.apply(step.disk());
      String directory = problem.itemId(step.item());
      do {
        directory = Names.parent(directory);
        if (visit.hasDirectory(directory)
            && Folders.removeTemporary(
                visit.path(directory).resolve(site.partialName(step.item())))) {
          changed.computeIfAbsent(step.disk(), disk -> new HashSet<>()).add(directory);
        }
      } while (!directory.isEmpty());
    }
    for (Map.Entry<Integer, Set<String>> entry : changed.entrySet()) {
      site.folders(entry.getKey()).sync(entry.getValue());
    }
  }

  /** Removes the directories that the plan's deletes have emptied, and no others. */
  void removeEmptiedDirectories() throws IOException {
    Map<Integer, NavigableSet<String>> candidates = new HashMap<>();
    Schedule schedule = site.job.plan().schedule();
    for (Steps deletes : List.of(schedule.deletes(), schedule.cleanup())) {
      for (int step = 0; step < deletes.count(); step++) {
        Set<String> directories =
            candidates.computeIfAbsent(deletes.disk(step), disk -> new TreeSet<>());
        String directory = Names.parent(problem.itemId(deletes.item(step)));
        while (!directory.isEmpty() && directories.add(directory)) {
          directory = Names.parent(directory);
        }
      }
    }
    for (Map.Entry<Integer, NavigableSet<String>> entry : candidates.entrySet()) {
      Visit visit = visits.apply(entry.getKey());
      Set<String> changed = new HashSet<>();
      for (String directory : entry.getValue().descendingSet()) {
        if (!visit.hasDirectory(directory) || removeIfEmpty(visit.path(directory))) {
          changed.remove(directory);
          changed.add(Names.parent(directory));
        }
      }
      site.folders(entry.getKey()).sync(changed);
    }
  }

  private static boolean removeIfEmpty(Path directory) throws IOException {
    try {
      Files.delete(directory);
      return true;
    } catch (FileSystemException refused) {
      // It is not empty, or it is a mount point or protected, and does no harm by staying.
      return false;
    }
  }

  /** Warns of anything that would be lost if a drained disk were now taken away. */
  void warnOfLeftovers() {
    int[] kept = new int[problem.diskCount()];
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int disk : site.job.holders(item)) {
        kept[disk]++;
      }
    }
    Set<Integer> drained = new TreeSet<>();
    for (int at = 0; at < problem.leavers().total(); at++) {
      if (kept[problem.leavers().at(at)] == 0) {
        drained.add(problem.leavers().at(at));
      }
    }
    drained.forEach(disk -> warnOfLeftovers(site.root(disk)));
  }

  private void warnOfLeftovers(Root root) {
    Monitor monitor = site.job.monitor();
    try {
      Listing listing = Listing.of(root, Monitor.NONE);
      List<String> left = new ArrayList<>(listing.files().keySet());
      listing.leftOut().values().forEach(left::addAll);
      if (!left.isEmpty()) {
        monitor.warn(
            "disk %s is drained, but still has %s that the layout does not list, such as %s"
                .formatted(root.disk(), Display.count(left.size(), "file", "files"), left.get(0)));
      }
    } catch (IOException failure) {
      monitor.warn(
          Faults.cannot("tell whether disk " + root.disk() + " is empty", failure).getMessage()
              + "; look before you take it away");
    }
  }
}
