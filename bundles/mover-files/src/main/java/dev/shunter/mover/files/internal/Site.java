package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.apply.Step;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.Root.Visit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;

/** A run's directories and tools, and what it expects to find there. Any thread may use it. */
final class Site {
  final Job job;
  final Problem problem;
  final Workshop workshop;
  final Ledger ledger;
  final Metadata metadata;

  private final Map<Integer, Root> roots;
  private final Map<Integer, Folders> folders = new HashMap<>();
  private final Set<List<Integer>> interruptedDeletes = new HashSet<>();

  /** Takes the root of every disk that has a path, by the disk's number. */
  Site(Job job, Map<Integer, Root> roots) {
    this.job = job;
    this.roots = roots;
    problem = job.plan().problem();
    workshop = new Workshop(job.monitor());
    ledger = new Ledger(workshop);
    metadata = new Metadata(job.monitor());
    roots.forEach((disk, root) -> folders.put(disk, new Folders(root, workshop, metadata)));
    for (Step step : job.interrupted()) {
      if (step.kind() == Step.Kind.DELETE) {
        interruptedDeletes.add(List.of(step.item(), step.disk()));
      }
    }
  }

  Map<Integer, Root> roots() {
    return roots;
  }

  Root root(int disk) {
    return Objects.requireNonNull(roots.get(disk));
  }

  Folders folders(int disk) {
    return Objects.requireNonNull(folders.get(disk));
  }

  /** Returns a visit to each disk, begun when it is first asked for, for one thread. */
  IntFunction<Visit> visits() {
    Map<Integer, Visit> begun = new HashMap<>();
    return disk -> begun.computeIfAbsent(disk, number -> root(number).visit());
  }

  /** Tells whether an earlier run may have deleted a copy without recording it. */
  boolean mayBeDeleted(int item, int disk) {
    return !interruptedDeletes.isEmpty() && interruptedDeletes.contains(List.of(item, disk));
  }

  String partialName(int item) {
    return Names.partial(job.id(), item);
  }

  /** Returns an item's size in bytes, if a layout states one. */
  OptionalLong statedSize(int item) {
    Migration migration = problem.migration();
    Layout current = migration.current();
    if (item < current.itemCount() && current.size(item).isPresent()) {
      return current.size(item);
    }
    int inTarget = migration.target().findItem(problem.itemId(item));
    return inTarget < 0 ? OptionalLong.empty() : migration.target().size(inTarget);
  }

  /** Returns "disk d1: /its/path/item", to start a message with. */
  String place(int item, int disk) {
    return "disk " + problem.diskId(disk) + ": " + root(disk).path().resolve(problem.itemId(item));
  }

  LostCopyException missing(int item, int disk) {
    // An unmounted disk has lost nothing, and must not be filled again.
    root(disk).checkMounted();
    return new LostCopyException(item, disk, place(item, disk) + " is missing");
  }

  ShunterException inTheWay(int item, int disk) {
    return new ShunterException(
        place(item, disk)
            + " exists with different content, and is never overwritten; move it away");
  }

  ShunterException different(int item, int one, int other) {
    return new ShunterException(Faults.different(problem.itemId(item), root(one), root(other)));
  }

  /** Tells whether the plan put an item on a disk that did not have it at the start. */
  boolean madeByPlan(int item, int disk) {
    return problem.holders().find(item, disk) < 0;
  }

  /** Reports a copy that the plan made, and that is no longer as it was written. */
  LostCopyException damaged(int item, int disk) {
    return new LostCopyException(
        item,
        disk,
        place(item, disk) + " is damaged or has changed since it was copied there; move it away");
  }
}
