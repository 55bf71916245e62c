package dev.shunter.retarget.internal;

import dev.shunter.api.retarget.Figures;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * What it would take to place everything anew. Where in doubt it favours that: the migration has
 * endless space, racks do not count, and like disks take whichever group is closest.
 */
final class Scratch {
  /** Beyond this many copies, planning would take longer than the job itself. */
  private static final int MOST_PLANNED = 10_000;

  private final Cluster cluster;
  private final Rehearsal rehearsal;
  private final FigureSource figures;

  Scratch(Cluster cluster, Rehearsal rehearsal, FigureSource figures) {
    this.cluster = cluster;
    this.rehearsal = rehearsal;
    this.figures = figures;
  }

  /** Measures the sliding-window layout for a demand. */
  Figures forDemand(Map<String, Long> demand) {
    Layout.Builder shape = Layout.builder("the disks").itemsOf(cluster.current());
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      Disk.Builder fields = cluster.disks().get(disk).toBuilder().capacity(cluster.limit(disk));
      shape.addDisk((cluster.drained(disk) ? fields.load(0) : fields).build());
    }
    Layout placed = figures.placer().place(demand, shape.build(), rehearsal.quiet());
    Layout.Builder usable = Layout.builder("placing from scratch").itemsOf(cluster.current());
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      usable.addDisk(cluster.disks().get(disk));
      for (int item : cluster.drained(disk) ? new int[0] : placed.contents().row(disk)) {
        if (cluster.holders().count(item) > 0) {
          usable.addCopy(disk, item);
        }
      }
    }
    Layout layout = usable.build();
    return figures.measure(layout, cost(layout.contents()));
  }

  /** Measures a layout that is dealt at random, with the same fill as the target. */
  Figures likeTarget(Layout target, long seed) {
    if (cluster.holders().total() > MOST_PLANNED) {
      return figures.measure(
          target.contents(), OptionalLong.empty(), expectation(target.contents()));
    }
    IntLists dealt = RandomLayout.like(target.contents(), cluster, seed);
    return figures.measure(dealt, OptionalLong.empty(), cost(dealt));
  }

  /** Works out what a deal costs on average: a disk keeps the share of all items that it has. */
  private Cost expectation(IntLists model) {
    IntLists holders = cluster.holders();
    int[] itemsOfClass = new int[cluster.classCount()];
    int[] lastItem = new int[cluster.classCount()];
    for (int item = 0; item < holders.rows(); item++) {
      for (int at = holders.start(item); at < holders.end(item); at++) {
        int diskClass = cluster.classOf(holders.at(at));
        itemsOfClass[diskClass] += lastItem[diskClass] == item + 1 ? 0 : 1;
        lastItem[diskClass] = item + 1;
      }
    }
    Traffic traffic = new Traffic(cluster, rehearsal.limits(), Traffic.UNLIMITED);
    IntLists before = cluster.current().contents();
    double copies = 0;
    double size = 0;
    for (int disk = 0; disk < model.rows(); disk++) {
      double held = disk < before.rows() ? before.count(disk) : 0;
      double lacking = 1 - held / Math.max(1, itemsOfClass[cluster.classOf(disk)]);
      traffic.receive(disk, (int) (lacking * model.count(disk)));
      copies += lacking * model.count(disk);
      size += lacking * FigureSource.space(cluster, model, disk);
    }
    return new Cost(Math.round(copies), size, traffic.rounds(), false);
  }

  private Cost cost(IntLists contents) {
    if (contents.total() > MOST_PLANNED || cluster.holders().total() > MOST_PLANNED) {
      return count(contents);
    }
    boolean alike =
        cluster.staying().count() == cluster.diskCount()
            && cluster.disks().stream()
                    .map(disk -> List.of(disk.capacity(), disk.load(), disk.diskClass()))
                    .distinct()
                    .count()
                == 1;
    Layout.Builder target = Layout.builder("placing from scratch").itemsOf(cluster.current());
    Layout.Builder current = Layout.builder("the current layout").itemsOf(cluster.current());
    for (int disk = 0; disk < cluster.diskCount(); disk++) {
      int number = disk;
      Disk.Builder roomy = Disk.builder().id(cluster.id(disk));
      cluster.disks().get(disk).streams().ifPresent(roomy::streams);
      current.addDisk(roomy.build());
      target.addDisk(alike ? Disk.builder().build() : Disk.of(cluster.id(disk)));
      IntStream.of(contents.row(disk)).forEach(item -> target.addCopy(number, item));
      if (disk < cluster.current().disks().size()) {
        IntStream.of(cluster.current().contents().row(disk))
            .forEach(i -> current.addCopy(number, i));
      }
    }
    try {
      return Cost.of(rehearsal.plan(current.build(), target.build(), null));
    } catch (ShunterException e) {
      // The chosen algorithm may lack a limit that only this migration needs.
      return count(contents);
    }
  }

  /** Counts the copies, and bounds the rounds by the disk that receives the most. */
  private Cost count(IntLists contents) {
    Traffic traffic = new Traffic(cluster, rehearsal.limits(), Traffic.UNLIMITED);
    IntLists before = cluster.current().contents();
    int[] heldBy = new int[cluster.itemCount()];
    long copies = 0;
    double size = 0;
    for (int disk = 0; disk < contents.rows(); disk++) {
      if (disk < before.rows()) {
        for (int at = before.start(disk); at < before.end(disk); at++) {
          heldBy[before.at(at)] = disk + 1;
        }
      }
      for (int at = contents.start(disk); at < contents.end(disk); at++) {
        if (heldBy[contents.at(at)] != disk + 1) {
          traffic.receive(disk, 1);
          copies++;
          size += (double) cluster.size(contents.at(at));
        }
      }
    }
    return new Cost(copies, size, traffic.rounds(), false);
  }
}
