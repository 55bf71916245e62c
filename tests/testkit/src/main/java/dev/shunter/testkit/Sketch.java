package dev.shunter.testkit;

import dev.shunter.model.Disk;
import dev.shunter.model.Disk.State;
import dev.shunter.model.Field;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes down a problem item by item. Disk k is called "dk" and item k "ik". */
public final class Sketch {
  private final Layout.Builder current = Layout.builder("current");
  private final Layout.Builder target = Layout.builder("target");
  private final Disk[] disks;
  private Limits limits = Limits.DEFAULT;
  private int items;

  /** Starts a problem on empty disks. */
  public Sketch(int diskCount) {
    disks = IntStream.range(0, diskCount).mapToObj(k -> Disk.of("d" + k)).toArray(Disk[]::new);
    for (Disk disk : disks) {
      current.addDisk(disk);
      target.addDisk(disk);
    }
  }

  /** Returns its arguments, which reads better than an array literal. */
  public static int[] on(int... disks) {
    return disks;
  }

  /** Adds an item with its disks now and in the target. One with no target is deleted. */
  public Sketch item(int[] now, int[] then) {
    String id = "i" + items++;
    int own = current.item(id);
    IntStream.of(now).forEach(disk -> current.addCopy(disk, own));
    IntStream.of(then).forEach(disk -> target.addCopy(disk, target.item(id)));
    return this;
  }

  /** Adds an item that moves from one disk to another. */
  public Sketch move(int from, int to) {
    return item(on(from), on(to));
  }

  /** Sets the size of the item added last. */
  public Sketch size(long size) {
    current.size(items - 1, size);
    return this;
  }

  /** Fixes the sender of the item added last. */
  public Sketch source(int disk) {
    current.source(items - 1, "d" + disk);
    return this;
  }

  /** Marks each copy as stale, and each disk as closed or down, with a chance of one in eight. */
  public Sketch sicken(SplittableRandom random) {
    IntLists holders = current.build().contents().transpose(items);
    for (int item = 0; item < items; item++) {
      IntStream stale = IntStream.of(holders.row(item)).filter(disk -> random.nextInt(8) == 0);
      current.set(item, Field.STALE, stale.mapToObj(disk -> "d" + disk).toList());
    }
    for (int disk = 0; disk < disks.length; disk++) {
      if (random.nextInt(8) == 0) {
        disk(disk, fields -> fields.state(random.nextBoolean() ? State.CLOSED : State.DOWN));
      }
    }
    return this;
  }

  /** Changes the fields of a disk. */
  public Sketch disk(int disk, UnaryOperator<Disk.Builder> change) {
    disks[disk] = change.apply(disks[disk].toBuilder()).build();
    current.replaceDisk(disk, disks[disk]);
    return this;
  }

  /** Sets a disk's capacity. */
  public Sketch capacity(int disk, long capacity) {
    return disk(disk, fields -> fields.capacity(capacity));
  }

  /** Changes the limits for the whole system. */
  public Sketch limits(UnaryOperator<Limits> change) {
    limits = change.apply(limits);
    return this;
  }

  /** Returns the migration, not yet placed. */
  public Migration migration() {
    return Migration.builder(current.build(), target.build()).limits(limits).prune(true).build();
  }

  /** Returns the problem, with each group on the disk that it names. */
  public Problem problem() {
    return migration().place(IntStream.range(0, disks.length).toArray());
  }
}
