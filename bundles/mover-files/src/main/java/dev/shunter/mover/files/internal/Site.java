package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.apply.Step;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's directories and tools, and what it expects to find there. Any thread may use it. */
final class Site {
  final Job job;
  final Problem problem;
  final Workshop workshop;
  final Kernel kernel;

  /** The number of the user whom the run acts for. */
  final int user;

  final Ledger ledger;
  final Provenance provenance;
  final HardLinks links;
  final FolderBook book;
  final Fidelity fidelity;

  private final Map<Integer, Root> roots;
  private final Map<Integer, Folders> folders = new HashMap<>();
  private final Set<Place> interruptedDeletes = new HashSet<>();

  /** Takes the root of every disk that has a path, by the disk's number. */
  Site(Job job, Map<Integer, Root> roots, Workshop workshop) throws IOException {
    this.job = job;
    this.roots = roots;
    this.workshop = workshop;
    problem = job.plan().problem();
    kernel = workshop.kernel;
    user = kernel.user();
    ledger = new Ledger(workshop);
    provenance = new Provenance(this);
    links = new HardLinks(problem.migration().current());
    book = new FolderBook(this);
    fidelity = new Fidelity(this, job.storage().toggle(Fidelity.ACCEPT_LOSS));
    roots.forEach((disk, root) -> folders.put(disk, new Folders(root, this)));
    for (Step step : job.interrupted()) {
      if (step.kind() == Step.Kind.DELETE) {
        interruptedDeletes.add(new Place(step.item(), step.disk()));
      }
    }
  }

  /** Returns the plan's copies, deletes and cleanup. */
  static List<Steps> allSteps(Job job) {
    Schedule schedule = job.plan().schedule();
    return List.of(schedule.copies(), schedule.deletes(), schedule.cleanup());
  }

  /** Tells whether a disk may be looked at. A delete from one that is down counts as done. */
  boolean reachable(int disk) {
    return disk < 0 || !DirectoryMover.isDown(problem.migration(), disk);
  }

  /** Returns the reachable disks that hold an item after the steps recorded as done. */
  int[] holders(int item) {
    return reachableOf(job.holders(item));
  }

  /** Returns the reachable disks that held an item at the start. */
  int[] origins(int item) {
    return reachableOf(problem.holders().row(item));
  }

  private int[] reachableOf(int[] disks) {
    for (int disk : disks) {
      if (!reachable(disk)) {
        return IntStream.of(disks).filter(this::reachable).toArray();
      }
    }
    return disks;
  }

  /** Returns those of some steps whose disks are reachable. */
  List<Step> reachable(List<Step> steps) {
    return steps.stream().filter(step -> reachable(step.disk())).toList();
  }

  /** Returns the reachable disks that the plan copies to or deletes from. */
  BitSet changedDisks() {
    BitSet disks = new BitSet();
    for (Steps steps : allSteps(job)) {
      IntStream.range(0, steps.count())
          .map(steps::disk)
          .filter(this::reachable)
          .forEach(disks::set);
    }
    return disks;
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

  /** Syncs some folders of each disk, by its number. */
  void syncFolders(Map<Integer, Set<String>> byDisk) throws IOException {
    for (Map.Entry<Integer, Set<String>> disk : byDisk.entrySet()) {
      folders(disk.getKey()).sync(disk.getValue());
    }
  }

  String id(int item) {
    return problem.itemId(item);
  }

  /** Returns a visit to each disk, begun when it is first asked for. */
  IntFunction<Visit> visits() {
    Map<Integer, Visit> begun = new ConcurrentHashMap<>();
    return disk -> begun.computeIfAbsent(disk, number -> root(number).visit());
  }

  /** Returns a disk's copy of an item, or null if it has none. */
  @Nullable Copy find(int item, int disk, Visit visit) throws IOException {
    Stat stat = visit.file(id(item));
    return stat == null ? null : new Copy(new Place(item, disk), visit.path(id(item)), stat);
  }

  /** Tells whether an earlier run may have deleted a copy without recording it. */
  boolean mayBeDeleted(int item, int disk) {
    return !interruptedDeletes.isEmpty() && interruptedDeletes.contains(new Place(item, disk));
  }

  String partialName(int item) {
    return Ids.partial(job.id(), item);
  }

  /** Returns the temporary name of a folder that is made for no item. */
  String partialFolderName() {
    return partialName(problem.itemCount());
  }

  String asideId(int item, int disk) {
    return Ids.aside(job.id(), item, disk, id(item));
  }

  Optional<Receipt> receipt(int item) {
    return job.receipt(item).map(Receipt::new);
  }

  /** Returns an item's size in bytes, if a layout states one. */
  OptionalLong statedSize(int item) {
    Migration migration = problem.migration();
    Layout current = migration.current();
    if (item < current.itemCount() && current.size(item).isPresent()) {
      return current.size(item);
    }
    int inTarget = migration.target().findItem(id(item));
    return inTarget < 0 ? OptionalLong.empty() : migration.target().size(inTarget);
  }

  /** Tells whether the plan put an item on a disk that did not have it at the start. */
  boolean madeByPlan(int item, int disk) {
    return problem.holders().find(item, disk) < 0;
  }

  /**
   * Does some work on an item, and tells whether it succeeded. A failure skips the item if the run
   * keeps going, and is passed on otherwise.
   *
   * @param action what the work is, to follow "cannot"
   */
  boolean attempt(
      int item, Supplier<String> action, Crew.Work work, Consumer<ShunterException> otherwise) {
    ShunterException failure;
    try {
      work.run();
      return true;
    } catch (IOException fault) {
      failure = Faults.cannot(action.get(), fault);
    } catch (ShunterException fault) {
      failure = fault;
    }
    links.failed(item);
    if (!job.skip(item, failure)) {
      otherwise.accept(failure);
    }
    return false;
  }

  /** Returns "disk d1: /its/path/item", to start a message with. */
  String place(int item, int disk) {
    return root(disk).place(id(item));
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
    return new ShunterException(Faults.different(id(item), root(one), root(other)));
  }

  /** Reports a copy that the plan made, and that is no longer as it was written. */
  LostCopyException damaged(int item, int disk) {
    return new LostCopyException(
        item,
        disk,
        place(item, disk) + " is damaged or has changed since it was copied there; move it away");
  }
}
