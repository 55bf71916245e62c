package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Compares the directories with what a run expects, before it starts. It changes nothing. */
final class Inspection {
  private static final int MOST_READERS = 8;
  private static final int REPORT_EVERY = 1024;

  private final Site site;
  private final Job job;
  private final Problem problem;
  private final Monitor monitor;
  private final Consumer<ShunterException> problems;
  private final IntFunction<Visit> visits;
  private final SpaceCheck space;
  private final BitSet moving = new BitSet();
  private final Map<Integer, List<Step>> stepsOf = new HashMap<>();
  private final Set<Path> writable = new HashSet<>();

  /** The disks on which at least one expected file was found. */
  private final BitSet populated = new BitSet();

  private final Map<Integer, List<Integer>> missingFrom = new HashMap<>();

  private record Found(int disk, Stat stat, boolean expected) {}

  Inspection(Site site, Consumer<ShunterException> problems) {
    this.site = site;
    this.problems = problems;
    job = site.job;
    problem = site.problem;
    monitor = job.monitor();
    visits = site.visits();
    space = new SpaceCheck(site);
    Schedule schedule = job.plan().schedule();
    for (Steps steps : List.of(schedule.copies(), schedule.deletes(), schedule.cleanup())) {
      for (int step = 0; step < steps.count(); step++) {
        moving.set(steps.item(step));
      }
    }
  }

  void run() throws IOException {
    Mounts mounts = new Mounts(site);
    if (!mounts.check(problems)) {
      return;
    }
    List<Step> remaining = job.remaining();
    remaining.forEach(
        step -> stepsOf.computeIfAbsent(step.item(), item -> new ArrayList<>(2)).add(step));
    try (Crew readers =
        site.workshop.crew(Math.max(1, Math.min(MOST_READERS, site.roots().size())))) {
      for (int item = 0; item < problem.itemCount(); item++) {
        monitor.checkCancelled();
        if (item % REPORT_EVERY == 0) {
          monitor.progress("Checking the files", (double) item / problem.itemCount());
        }
        int number = item;
        reporting(item, () -> inspect(number, readers));
      }
    }
    missingFrom.forEach((disk, items) -> reportMissing(disk, items, mounts));
    space.check(remaining, problems);
  }

  private void reporting(int item, Crew.Work work) {
    try {
      work.run();
    } catch (IOException failure) {
      problems.accept(Faults.cannot("check " + problem.itemId(item), failure));
    } catch (ShunterException failure) {
      problems.accept(failure);
    }
  }

  private void inspect(int item, Crew readers) throws IOException {
    String id = problem.itemId(item);
    List<Step> steps = stepsOf.getOrDefault(item, List.of());
    List<Found> files = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int disk : job.holders(item)) {
      if (site.roots().containsKey(disk)) {
        seen.set(disk);
        Stat stat = visits.apply(disk).file(id);
        if (stat != null) {
          populated.set(disk);
          files.add(new Found(disk, stat, true));
        } else if (!site.mayBeDeleted(item, disk)) {
          missingFrom.computeIfAbsent(disk, none -> new ArrayList<>()).add(item);
        }
      }
    }
    for (Step step : steps) {
      Visit visit = visits.apply(step.disk());
      checkWritable(visit, id);
      if (step.kind() == Step.Kind.DELETE) {
        continue;
      }
      checkNoFileAbove(id, step.disk());
      if (!seen.get(step.disk())) {
        seen.set(step.disk());
        Stat stat = visit.file(id);
        if (stat != null) {
          files.add(new Found(step.disk(), stat, false));
        }
      }
    }
    if (!steps.isEmpty() && !files.isEmpty()) {
      files.forEach(file -> checkSize(item, file, files.get(0)));
      files.forEach(file -> site.ledger.saw(item, file.disk(), file.stat()));
      files.forEach(file -> space.found(item, file.disk(), file.stat().size()));
      // A resumed run has passed this once, and compares again before each delete.
      if (files.size() > 1 && !job.resumed()) {
        readers.start(() -> reporting(item, () -> compare(item, files)));
      }
    }
  }

  private void checkWritable(Visit visit, String id) throws IOException {
    String directory = Names.parent(id);
    while (!visit.hasDirectory(directory)) {
      directory = Names.parent(directory);
    }
    Path path = visit.path(directory);
    if (writable.add(path) && !Files.isWritable(path)) {
      throw new ShunterException(
          "disk %s: %s cannot be written to; check its permissions and how it is mounted"
              .formatted(visit.root().disk(), path));
    }
  }

  private void checkNoFileAbove(String id, int disk) {
    for (String above = Names.parent(id); !above.isEmpty(); above = Names.parent(above)) {
      int rival = problem.migration().findItem(above);
      if (rival >= 0 && problem.receivers().find(rival, disk) >= 0) {
        throw new ShunterException(
            "disk %s cannot take both the file %s and %s; rename one of them"
                .formatted(problem.diskId(disk), above, id));
      }
    }
  }

  private void checkSize(int item, Found file, Found first) {
    OptionalLong stated = site.statedSize(item);
    if (file.stat().size() == stated.orElse(first.stat().size())) {
      return;
    }
    if (!file.expected()) {
      throw site.inTheWay(item, file.disk());
    }
    if (stated.isEmpty()) {
      throw site.different(item, first.disk(), file.disk());
    }
    throw site.madeByPlan(item, file.disk())
        ? site.damaged(item, file.disk())
        : new ShunterException(
            "%s has changed: it has %s, and the layout says %s; scan again"
                .formatted(
                    site.place(item, file.disk()),
                    Display.count(file.stat().size(), "byte", "bytes"),
                    Display.number(stated.getAsLong())));
  }

  private void compare(int item, List<Found> files) throws IOException {
    Found first = files.get(0);
    Content content = content(item, first);
    for (Found file : files.subList(1, files.size())) {
      if (!content(item, file).equals(content)) {
        throw file.expected()
            ? site.different(item, first.disk(), file.disk())
            : site.inTheWay(item, file.disk());
      }
    }
  }

  private Content content(int item, Found file) throws IOException {
    Path path = site.root(file.disk()).path().resolve(problem.itemId(item));
    return site.ledger.content(item, file.disk(), path, file.stat());
  }

  private void reportMissing(int disk, List<Integer> items, Mounts mounts) {
    if (!populated.get(disk) && !mounts.sameDirectoryAsBefore(disk)) {
      problems.accept(
          new ShunterException(
              "disk %s: %s has none of its files (%s missing, such as %s); is the disk mounted?"
                  .formatted(
                      problem.diskId(disk),
                      site.root(disk).path(),
                      Display.number(items.size()),
                      problem.itemId(items.get(0)))));
      return;
    }
    List<Integer> bystanders = new ArrayList<>();
    for (int item : items) {
      if (moving.get(item) || (problem.migration().wanted(item) && !job.resumed())) {
        problems.accept(site.missing(item, disk));
      } else {
        bystanders.add(item);
      }
    }
    if (!bystanders.isEmpty()) {
      monitor.warn(
          "disk %s lacks %s that the plan does not touch, such as %s"
              .formatted(
                  problem.diskId(disk),
                  Display.count(bystanders.size(), "file", "files"),
                  problem.itemId(bystanders.get(0))));
    }
  }
}
