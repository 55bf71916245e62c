package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Compares the most blocks and inodes that the remaining steps take on each file system with what
 * is free there now, whatever capacity the layouts state. A file takes its space with its first
 * name on a disk, and frees it with its last.
 */
final class SpaceCheck {
  private final Site site;
  private final IntFunction<Visit> visits;
  private final Map<Integer, Size> sizes = new ConcurrentHashMap<>();
  private final Map<Place, Stored> present = new ConcurrentHashMap<>();
  private final Map<Object, Stored> shared = new ConcurrentHashMap<>();
  private final Map<Long, Demand> demands = new TreeMap<>();
  private final Set<FolderBook.Folder> newFolders = new HashSet<>();

  /** The bytes of a file without its holes, and with them. */
  private record Size(long data, long length) {}

  /** An inode, with the names that it has left. */
  private static final class Stored {
    final long bytes;
    int names;

    Stored(long bytes, int names) {
      this.bytes = bytes;
      this.names = names;
    }
  }

  /** What the steps ask of one file system. */
  private static final class Demand {
    final Set<String> disks = new TreeSet<>();
    final Volume volume;
    final long freeInodes;
    long bytes;
    long inodes;
    long peakBytes;
    long peakInodes;

    Demand(Volume volume, long freeInodes) {
      this.volume = volume;
      this.freeInodes = freeInodes;
    }

    void take(long moreBytes, int moreInodes) {
      bytes += moreBytes;
      inodes += moreInodes;
      peakBytes = Math.max(peakBytes, bytes);
      peakInodes = Math.max(peakInodes, inodes);
    }
  }

  SpaceCheck(Site site, IntFunction<Visit> visits) {
    this.site = site;
    this.visits = visits;
  }

  /** Hears of the files that an item has now, from any thread. */
  void found(Copy original, Collection<Copy> copies) throws IOException {
    long data = Volume.data(original.path(), original.stat(), site.workshop);
    sizes.put(
        original.item(), new Size(data, original.stat().isFile() ? original.stat().size() : data));
    for (Copy copy : copies) {
      Stat stat = copy.stat();
      Stored own = new Stored(stat.allocated() < 0 ? data : stat.allocated(), stat.links());
      Stored stored = stat.links() < 2 ? own : shared.computeIfAbsent(stat.key(), none -> own);
      present.put(copy.place(), stored);
    }
  }

  void check(List<Step> remaining, Consumer<ShunterException> problems) throws IOException {
    for (Step step : remaining) {
      Place place = new Place(step.item(), step.disk());
      if (step.undoes()) {
        continue;
      }
      if (step.kind() == Step.Kind.DELETE) {
        Stored stored = present.remove(place);
        if (stored != null && --stored.names == 0) {
          demand(step).take(-stored.bytes, -1);
        }
      } else if (!present.containsKey(place)) {
        present.put(place, copy(step));
      }
    }
    // An abort first frees the space of the copies that it takes back, which is not counted here.
    for (Demand demand : site.job.aborting() ? List.<Demand>of() : demands.values()) {
      if (demand.peakBytes > demand.volume.free()) {
        problems.accept(
            lack(
                demand,
                "space",
                Display.bytes((double) demand.peakBytes),
                Display.bytes((double) demand.volume.free())));
      } else if (demand.peakInodes > demand.freeInodes) {
        problems.accept(
            lack(
                demand,
                "inodes",
                Display.number(demand.peakInodes),
                Display.number(demand.freeInodes)));
      }
    }
  }

  private Stored copy(Step step) throws IOException {
    String id = site.id(step.item());
    Visit receiver = visits.apply(step.disk());
    Demand demand = demand(step);
    demand.disks.add(receiver.root().disk());
    for (String folder : Ids.above(id)) {
      if (!receiver.hasFolder(folder)
          && newFolders.add(new FolderBook.Folder(step.disk(), folder))) {
        demand.take(demand.volume.folder(), 1);
      }
    }
    Rehearsal rehearsal = site.fidelity.rehearsal;
    Size size = sizes.getOrDefault(step.item(), new Size(0, 0));
    boolean filled = size.data() < size.length() && !rehearsal.keepsHoles(receiver, id);
    Stored stored = new Stored(demand.volume.blocks(filled ? size.length() : size.data()), 0);
    HardLinks.Family family = site.links.familyOf(step.item());
    if (family != null && rehearsal.keepsHardLinks(receiver, id)) {
      Stored first = family.onDisk.containsKey(step.disk()) ? new Stored(0, 1) : stored;
      stored = shared.computeIfAbsent(List.of(family, step.disk()), none -> first);
    }
    if (stored.names++ == 0) {
      demand.take(stored.bytes - partialSpace(step, receiver), 1);
    }
    return stored;
  }

  private Demand demand(Step step) throws IOException {
    Visit visit = visits.apply(step.disk());
    String folder = visit.existingAbove(site.id(step.item()));
    long device = Objects.requireNonNull(visit.folder(folder)).device();
    Demand demand = demands.get(device);
    if (demand == null) {
      Path path = visit.path(folder);
      demand = new Demand(Volume.at(path, site.workshop), site.kernel.freeInodes(path));
      demands.put(device, demand);
    }
    return demand;
  }

  /** Returns the space that a copy has taken before it was cut short. */
  private long partialSpace(Step step, Visit visit) throws IOException {
    String folder = Ids.parent(site.id(step.item()));
    Stat partial =
        step.interrupted() ? visit.file(Ids.child(folder, site.partialName(step.item()))) : null;
    return partial == null ? 0 : partial.allocated() < 0 ? partial.size() : partial.allocated();
  }

  private static ShunterException lack(Demand demand, String what, String needed, String free) {
    return new ShunterException(
        "not enough %s for %s %s: the plan needs %s, and the file system has %s free; make room, or scan and plan again"
            .formatted(
                what,
                demand.disks.size() == 1 ? "disk" : "disks",
                String.join(", ", demand.disks),
                needed,
                free));
  }
}
