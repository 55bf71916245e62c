package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.option.Option;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.MountTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/** Moves files between the directories that the disks' paths, or the settings, name. */
@Component
@ShunterStorage(name = Storage.DIRECTORIES)
public final class DirectoryMover implements Mover {
  static final Option DIR =
      Option.values(Storage.DIR, "ID=PATH", "A disk and its directory. Repeat it for each disk.")
          .selecting(Storage.DIR);

  private final Supplier<Kernel> kernel;

  /** Creates the service. The system calls are loaded only when it is used. */
  public DirectoryMover() {
    this(Kernel::load);
  }

  /** Creates the service on other system calls. */
  public DirectoryMover(Supplier<Kernel> kernel) {
    this.kernel = kernel;
  }

  @Override
  public List<Option> applyOptions() {
    return List.of(
        DIR,
        Option.values(
            Scope.EXCLUDE,
            "GLOB",
            "Leave alone what matches, as well as what the scan left out. It may be repeated."),
        Option.toggle(
            Fidelity.ACCEPT_LOSS,
            "On directories, move files whose attributes, owner, times or hard links the receiver"
                + " cannot keep. It never lets more users read a file."));
  }

  @Override
  public MoverSession open(Job job) {
    Map<String, String> paths = paths(job);
    checkPathsSuffice(job, paths);
    checkIds(job.plan().problem().migration());
    Site site = site(job, paths);
    try {
      checkIncluded(site);
    } catch (InputException excluded) {
      site.workshop.close();
      throw excluded;
    }
    return new DirectorySession(site);
  }

  /** A disk that is gone has been unplugged already. */
  @Override
  public void recheck(Job job) {
    Map<String, String> paths = paths(job);
    MountTable mounts = MountTable.read();
    paths
        .entrySet()
        .removeIf(
            disk -> {
              Path path = Roots.resolve(job.storage().base(), disk.getKey(), disk.getValue());
              return !Files.isDirectory(path) || mounts.unmountedAbove(path).isPresent();
            });
    Site site = site(job, paths);
    try (site.workshop) {
      new Drain(site).checkEmpty();
    } catch (IOException failure) {
      throw Faults.cannot("look at the drained disks", failure);
    }
  }

  private Site site(Job job, Map<String, String> paths) {
    Migration migration = job.plan().problem().migration();
    Workshop workshop = new Workshop(kernel.get(), job.monitor());
    Map<Integer, Root> roots = new TreeMap<>();
    Roots.find(
            job.storage().base(),
            paths,
            Scope.of(migration.disks(), job.storage()),
            workshop,
            ShunterException::new)
        .forEach((disk, root) -> roots.put(migration.findDisk(disk), root));
    try {
      return new Site(job, roots, workshop);
    } catch (IOException failure) {
      throw Faults.cannot("start", failure);
    }
  }

  /** A path in the settings wins over that in a layout. A disk that is down has none. */
  private Map<String, String> paths(Job job) {
    job.storage().allowOptions(applyOptions());
    Migration migration = job.plan().problem().migration();
    Map<String, String> paths = new LinkedHashMap<>();
    for (Disk disk : migration.disks()) {
      disk.path().ifPresent(path -> paths.put(disk.id(), path));
    }
    Map<String, String> named = Roots.named(job.storage());
    for (String disk : named.keySet()) {
      if (migration.findDisk(disk) < 0) {
        throw new InputException(
            "--dir names disk %s, which neither layout has; %s"
                .formatted(
                    disk,
                    Suggestions.hint(disk, migration.disks().stream().map(Disk::id).toList())));
      }
    }
    paths.putAll(named);
    paths.keySet().removeIf(id -> isDown(migration, migration.findDisk(id)));
    return paths;
  }

  static boolean isDown(Migration migration, int disk) {
    return migration.disks().get(disk).state() == Disk.State.DOWN;
  }

  private static void checkPathsSuffice(Job job, Map<String, String> paths) {
    Problem problem = job.plan().problem();
    BitSet needed = new BitSet();
    for (Steps steps : Site.allSteps(job)) {
      for (int step = 0; step < steps.count(); step++) {
        needed.set(steps.disk(step));
        Arrays.stream(problem.holders().row(steps.item(step))).forEach(needed::set);
      }
    }
    for (int disk : needed.stream().toArray()) {
      String id = problem.diskId(disk);
      if (!paths.containsKey(id) && !isDown(problem.migration(), disk)) {
        throw new InputException(
            "disk %s has no path; give it one in a layout or with --dir %s=PATH, or name another storage system as apply --help lists"
                .formatted(id, id));
      }
    }
  }

  /** A scan lists nothing that it excludes, but the layouts may come from elsewhere. */
  private static void checkIncluded(Site site) {
    if (site.job.storage().values(Scope.EXCLUDE).isEmpty()) {
      return;
    }
    for (Steps steps : Site.allSteps(site.job)) {
      for (int step = 0; step < steps.count(); step++) {
        String id = site.id(steps.item(step));
        for (int disk : new int[] {steps.sender(step), steps.disk(step)}) {
          if (disk >= 0 && site.reachable(disk) && site.root(disk).excludes(id, false)) {
            throw new InputException(
                site.root(disk).place(id)
                    + " is left alone because of --exclude; take it out of the layouts");
          }
        }
      }
    }
  }

  private static void checkIds(Migration migration) {
    for (int item = 0; item < migration.itemCount(); item++) {
      String id = migration.itemId(item);
      Optional<String> objection = Ids.objection(id);
      if (objection.isPresent()) {
        Layout layout =
            item < migration.current().itemCount() ? migration.current() : migration.target();
        throw new InputException(
            layout.name(),
            "item " + id,
            objection.get() + "; an id must be a plain path below the directory, such as a/b.dat");
      }
    }
  }
}
