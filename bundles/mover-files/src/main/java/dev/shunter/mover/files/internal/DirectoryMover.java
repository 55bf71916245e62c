package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Suggestions;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** Moves files between the directories that the disks' paths, or the settings, name. */
@Component
@ShunterStorage(name = Storage.DIRECTORIES)
public final class DirectoryMover implements Mover {

  @Override
  public MoverSession open(Job job) {
    Migration migration = job.plan().problem().migration();
    Path base = job.storage().base();
    Map<String, String> paths = paths(migration, job.storage());
    checkPathsSuffice(job, paths);
    checkIds(migration, base);
    Map<Integer, Root> roots = new TreeMap<>();
    Roots.find(base, paths, ShunterException::new)
        .forEach((disk, root) -> roots.put(migration.findDisk(disk), root));
    return new DirectorySession(new Site(job, roots));
  }

  /** A path in the settings wins over that in a layout. */
  private static Map<String, String> paths(Migration migration, Storage storage) {
    Map<String, String> paths = new LinkedHashMap<>();
    for (Disk disk : migration.disks()) {
      disk.path().ifPresent(path -> paths.put(disk.id(), path));
    }
    Map<String, String> named = Roots.named(storage);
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
    return paths;
  }

  private static void checkPathsSuffice(Job job, Map<String, String> paths) {
    Problem problem = job.plan().problem();
    BitSet needed = new BitSet();
    BitSet items = new BitSet();
    Schedule schedule = job.plan().schedule();
    for (Steps steps : List.of(schedule.copies(), schedule.deletes(), schedule.cleanup())) {
      for (int step = 0; step < steps.count(); step++) {
        needed.set(steps.disk(step));
        items.set(steps.item(step));
      }
    }
    items.stream().flatMap(item -> Arrays.stream(problem.holders().row(item))).forEach(needed::set);
    for (int disk : needed.stream().toArray()) {
      String id = problem.diskId(disk);
      if (!paths.containsKey(id)) {
        throw new InputException(
            "disk %s has no path; give it one in a layout or with --dir %s=PATH, or name a cluster with --kafka HOST:PORT"
                .formatted(id, id));
      }
    }
  }

  private static void checkIds(Migration migration, Path base) {
    for (int item = 0; item < migration.itemCount(); item++) {
      String id = migration.itemId(item);
      Optional<String> objection = Names.objection(id, base);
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
