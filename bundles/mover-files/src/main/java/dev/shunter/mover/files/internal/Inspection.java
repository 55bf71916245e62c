package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Compares the directories with what a run expects, before it starts, and finds what the receivers
 * cannot keep. It changes nothing, and does not look at files that the plan does not touch.
 */
final class Inspection {
  private static final int MOST_READERS = 8;

  private final Site site;
  private final Job job;
  private final Consumer<ShunterException> problems;
  private final IntFunction<Visit> visits;
  private final SpaceCheck space;
  private final ArrivalCheck arrivals;
  private final Writers writers;
  private final Set<Path> writable = ConcurrentHashMap.newKeySet();
  private final Set<Copy> linked = new ConcurrentSkipListSet<>(Comparator.comparingInt(Copy::item));
  private final Set<Integer> failed = ConcurrentHashMap.newKeySet();

  Inspection(Site site, Consumer<ShunterException> problems) {
    this.site = site;
    this.problems = problems;
    job = site.job;
    visits = site.visits();
    space = new SpaceCheck(site, visits);
    arrivals = new ArrivalCheck(site, visits);
    writers = new Writers(site);
  }

  void run() throws IOException {
    List<Step> remaining = site.reachable(job.remaining());
    Map<Integer, List<Step>> stepsOf =
        remaining.stream()
            .collect(Collectors.groupingBy(Step::item, TreeMap::new, Collectors.toList()));
    findMovedLinks(stepsOf.keySet());
    try (Crew readers =
        site.workshop.crew(Math.max(1, Math.min(MOST_READERS, site.roots().size())))) {
      AtomicInteger done = new AtomicInteger();
      site.workshop.inSlices(
          List.copyOf(stepsOf.values()),
          slice -> {
            progress((double) done.getAndAdd(slice.size()) / stepsOf.size());
            for (List<Step> steps : slice) {
              job.monitor().checkCancelled();
              int item = steps.get(0).item();
              reporting(item, () -> inspect(item, steps, readers));
            }
          });
    }
    for (Copy copy : linked) {
      List<Step> steps = stepsOf.getOrDefault(copy.item(), List.of());
      reporting(copy.item(), () -> arrivals.checkLinks(copy, steps));
    }
    space.check(
        remaining.stream().filter(step -> !failed.contains(step.item())).toList(), problems);
  }

  private synchronized void progress(double fraction) {
    job.monitor().progress("Checking the files", fraction);
  }

  private void reporting(int item, Crew.Work work) {
    if (!site.attempt(item, () -> "check " + site.id(item), work, problems)) {
      failed.add(item);
    }
  }

  /** A name that has moved already is where the other names of its file must be linked to. */
  private void findMovedLinks(Set<Integer> pending) throws IOException {
    Steps copies = job.plan().schedule().copies();
    for (int copy = 0; job.resumed() && copy < copies.count(); copy++) {
      int item = copies.item(copy);
      for (int disk : pending.contains(item) ? new int[0] : site.holders(item)) {
        Path path = site.root(disk).path(site.id(item));
        if (Files.exists(path, NOFOLLOW_LINKS)) {
          site.links.saw(new Copy(new Place(item, disk), path, site.kernel.stat(path)));
        }
      }
    }
  }

  private void inspect(int item, List<Step> steps, Crew readers) throws IOException {
    // What an abort cannot take back stays where it is, and stops nothing.
    if (steps.get(0).undoes()) {
      return;
    }
    int[] holders = site.holders(item);
    Map<Integer, Copy> copies = copiesOf(item, holders, steps);
    if (copies.isEmpty()) {
      return;
    }
    Copy first =
        copies.values().stream()
            .min(Comparator.comparing(copy -> site.madeByPlan(item, copy.disk())))
            .orElseThrow();
    site.links.saw(first);
    for (Copy copy : copies.values()) {
      checkSize(copy, first, Arrays.binarySearch(holders, copy.disk()) >= 0);
      site.ledger.saw(copy);
      site.links.saw(copy);
    }
    space.found(first, copies.values());
    if (first.stat().links() > 1) {
      linked.add(first);
    }
    Set<Integer> atRest = new HashSet<>();
    for (Step step : steps) {
      checkWritable(visits.apply(step.disk()), site.id(item));
      Copy source = copies.get(step.kind() == Step.Kind.COPY ? step.sender() : step.disk());
      if (source != null && atRest.add(source.disk())) {
        writers.refuse(source, site.id(item));
      }
      if (step.kind() == Step.Kind.COPY) {
        arrivals.check(source == null ? first : source, step.disk());
      } else if (source != null) {
        checkRemovable(source, copies.values());
      }
    }
    // A resumed run has passed this once, and compares again before each delete.
    if (copies.size() > 1 && !job.resumed()) {
      readers.start(() -> reporting(item, () -> compare(first, copies.values(), holders)));
    }
  }

  /** Returns the files that the holders have, and any that are on the receivers already. */
  private Map<Integer, Copy> copiesOf(int item, int[] holders, List<Step> steps)
      throws IOException {
    Map<Integer, Copy> copies = new LinkedHashMap<>();
    for (int disk : holders) {
      Visit visit = visits.apply(disk);
      Copy copy = site.find(item, disk, visit);
      if (copy == null && !site.mayBeDeleted(item, disk)) {
        throw site.missing(item, disk);
      }
      copies.compute(disk, (same, none) -> copy);
    }
    for (Step step : steps) {
      if (step.kind() == Step.Kind.COPY && !copies.containsKey(step.disk())) {
        Copy early = site.find(item, step.disk(), visits.apply(step.disk()));
        copies.compute(step.disk(), (same, none) -> early);
      }
    }
    return copies;
  }

  private void checkWritable(Visit visit, String id) throws IOException {
    String folder = visit.existingAbove(id);
    Path path = visit.path(folder);
    Stat stat = Objects.requireNonNull(visit.folder(folder));
    boolean canBeOpened =
        site.user != 0 && stat.owner() == site.user && (stat.mode() & Stat.OWNER_WRITES) == 0;
    if (!writable.contains(path)
        && (stat.immutable() || !(canBeOpened || Files.isWritable(path)))) {
      throw new ShunterException(
          visit.root().place(folder)
              + " cannot be written to; check its permissions and how it is mounted");
    }
    writable.add(path);
  }

  private void checkRemovable(Copy doomed, Collection<Copy> copies) throws IOException {
    int item = doomed.item();
    String id = site.id(item);
    Visit visit = visits.apply(doomed.disk());
    Stat folder = Objects.requireNonNull(visit.folder(Ids.parent(id)));
    if (doomed.stat().immutable()
        || (folder.isSticky()
            && !List.of(0, folder.owner(), doomed.stat().owner()).contains(site.user))) {
      throw new ShunterException(
          site.place(item, doomed.disk())
              + " cannot be removed: it is immutable, or another user's in a sticky folder");
    }
    for (Copy other : copies) {
      if (!other.equals(doomed)
          && site.problem.safeCopies(item) > 0
          && !site.madeByPlan(item, other.disk())
          && !site.madeByPlan(item, doomed.disk())) {
        Visit keeper = visits.apply(other.disk());
        site.fidelity.judgeExisting(
            visit.metadata(id), keeper.metadata(id), visit.root(), keeper, id);
      }
    }
  }

  private void checkSize(Copy copy, Copy first, boolean expected) {
    int item = copy.item();
    // An abort must get an item to its new place even if it has grown.
    OptionalLong stated = job.aborting() ? OptionalLong.empty() : site.statedSize(item);
    // File systems disagree on the size of a link.
    if (copy.stat().type() == first.stat().type()
        && (copy.stat().size() == stated.orElse(first.stat().size())
            || !(copy.stat().isFile() || copy.equals(first)))) {
      return;
    }
    if (!expected) {
      throw site.inTheWay(item, copy.disk());
    }
    if (stated.isEmpty() || copy.stat().type() != first.stat().type()) {
      throw site.different(item, first.disk(), copy.disk());
    }
    throw site.madeByPlan(item, copy.disk())
        ? site.damaged(item, copy.disk())
        : new ShunterException(
            "%s has changed: it is %s of %s, and the layout says %s; scan again"
                .formatted(
                    site.place(item, copy.disk()),
                    copy.stat().kind(),
                    Display.count(copy.stat().size(), "byte", "bytes"),
                    Display.number(stated.getAsLong())));
  }

  private void compare(Copy first, Collection<Copy> copies, int[] holders) throws IOException {
    Content content = site.ledger.content(first);
    for (Copy copy : copies) {
      if (!copy.equals(first) && !site.ledger.content(copy).equals(content)) {
        throw Arrays.binarySearch(holders, copy.disk()) >= 0
            ? site.different(copy.item(), first.disk(), copy.disk())
            : site.inTheWay(copy.item(), copy.disk());
      }
    }
  }
}
