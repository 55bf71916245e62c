package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.Root.Visit;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Compares the most space that the remaining steps take on each file system with what is free there
 * now, whatever capacity the layouts state.
 */
final class SpaceCheck {
  private final Site site;
  private final long[] sizes;
  private final Set<Long> present = new HashSet<>();

  /** What the steps ask of one file system. */
  private static final class Demand {
    final Set<String> disks = new TreeSet<>();
    final long free;
    final long block;
    long taken;
    long peak;

    Demand(FileStore store) throws IOException {
      // A file system that states no size, as some in user space do, is not judged.
      free = store.getTotalSpace() == 0 ? Long.MAX_VALUE : store.getUsableSpace();
      // Network file systems state their transfer size here, which says nothing about space.
      block = Math.max(1, Math.min(store.getBlockSize(), 4096));
    }

    void take(long bytes) {
      taken += Long.signum(bytes) * ((Math.abs(bytes) + block - 1) / block * block);
      peak = Math.max(peak, taken);
    }
  }

  SpaceCheck(Site site) {
    this.site = site;
    sizes = new long[site.problem.itemCount()];
  }

  /** Hears of a file that exists. */
  void found(int item, int disk, long size) {
    sizes[item] = size;
    present.add(place(item, disk));
  }

  private long place(int item, int disk) {
    return (long) item * site.problem.diskCount() + disk;
  }

  void check(List<Step> remaining, Consumer<ShunterException> problems) throws IOException {
    Map<Long, Demand> demands = new TreeMap<>();
    Map<Integer, Demand> demandAt = new HashMap<>();
    for (Map.Entry<Integer, Root> entry : site.roots().entrySet()) {
      Root root = entry.getValue();
      Demand demand = demands.get(root.stat().device());
      if (demand == null) {
        demand = new Demand(Files.getFileStore(root.path()));
        demands.put(root.stat().device(), demand);
      }
      demandAt.put(entry.getKey(), demand);
    }
    IntFunction<Visit> visits = site.visits();
    for (Step step : remaining) {
      Demand demand = Objects.requireNonNull(demandAt.get(step.disk()));
      long place = place(step.item(), step.disk());
      if (step.kind() == Step.Kind.DELETE) {
        demand.take(present.remove(place) ? -sizes[step.item()] : 0);
      } else if (present.add(place)) {
        demand.disks.add(site.problem.diskId(step.disk()));
        demand.take(sizes[step.item()] - partialSize(step, visits.apply(step.disk())));
      }
    }
    for (Demand demand : demands.values()) {
      if (demand.peak > demand.free) {
        problems.accept(
            new ShunterException(
                "not enough space for %s %s: the plan needs %s, and the file system has %s free; make room, or scan and plan again"
                    .formatted(
                        demand.disks.size() == 1 ? "disk" : "disks",
                        String.join(", ", demand.disks),
                        Display.bytes((double) demand.peak),
                        Display.bytes((double) demand.free))));
      }
    }
  }

  /** Returns the space that is freed when what a crash left of a copy is removed. */
  private long partialSize(Step step, Visit visit) throws IOException {
    String id = site.problem.itemId(step.item());
    Stat partial =
        step.interrupted() && visit.hasDirectory(Names.parent(id))
            ? Stat.find(visit.path(id).resolveSibling(site.partialName(step.item())))
            : null;
    return partial == null ? 0 : partial.size();
  }
}
