package dev.shunter.model;

import dev.shunter.model.Disk.State;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * A problem as algorithms and bounds see it, and the way back from their schedule to the real one.
 *
 * <p>Copies that are not good are left out of both layouts, so that nothing can choose them as
 * senders or count them as safe. Those that stay are taken off their disk's capacity; those that
 * leave can be deleted whenever their room is needed. A disk that is not up has no capacity, so no
 * temporary copy is put there. Disks and items keep their numbers.
 */
final class UsableProblem {
  private final Problem real;
  private final Migration migration;
  private final IntLists unusable;

  UsableProblem(Problem real) {
    this.real = real;
    migration = real.migration();
    unusable = migration.unusable();
  }

  /** Returns why no plan can reach the target, if the state of disks and copies rules that out. */
  Optional<Violation> objection() {
    for (int item = 0; item < real.itemCount(); item++) {
      Optional<Violation> objection = objection(item);
      if (objection.isPresent()) {
        return objection;
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> objection(int item) {
    String id = real.itemId(item);
    for (int disk : real.receivers().row(item)) {
      State state = migration.disks().get(disk).state();
      if (state != State.UP) {
        return violation(
            1,
            "the target gives %s to %s, which is %s; choose a disk that is up"
                .formatted(id, real.diskId(disk), state.label()));
      }
    }
    int copies = real.receivers().count(item);
    if (unusable.count(item) == 0 || copies + real.leavers().count(item) == 0) {
      return Optional.empty();
    }
    String bad =
        Arrays.stream(unusable.row(item)).mapToObj(real::diskId).collect(Collectors.joining(", "));
    int good = real.holders().count(item) - unusable.count(item);
    if (good == 0 && migration.wanted(item)) {
      return violation(
          4,
          ("%s has no good copy, as those on %s are stale or down; leave it where it is until one"
                  + " is back")
              .formatted(id, bad));
    }
    if (copies > 0 && unusable.find(item, real.source(item)) >= 0) {
      return violation(
          1,
          "the copy of %s on its source %s is stale or down; name another source"
              .formatted(id, real.diskId(real.source(item))));
    }
    long left =
        good + copies - Arrays.stream(real.leavers().row(item)).filter(d -> good(item, d)).count();
    return left >= real.safeCopies(item)
        ? Optional.empty()
        : violation(
            4,
            ("the target leaves %s with %s of the %s good copies that it needs, as those on %s are"
                    + " stale or down; keep the good ones, or wait until the others are back")
                .formatted(id, left, real.safeCopies(item), bad));
  }

  private static Optional<Violation> violation(int rule, String message) {
    return Optional.of(new Violation(rule, message));
  }

  private boolean good(int item, int disk) {
    return unusable.find(item, disk) < 0;
  }

  Problem build() {
    long[] reserved = new long[real.diskCount()];
    forEachUnusable((item, disk) -> reserved[disk] += leaves(item, disk) ? 0 : real.size(item));
    int[] placement = real.placement();
    Migration usable =
        Migration.builder(
                usable(migration.current(), disk -> disk, reserved),
                usable(migration.target(), group -> placement[group], reserved))
            .limits(real.limits())
            .prune(migration.prune())
            .archive(migration.archiveId().orElse(null))
            .build();
    return new Problem(usable, placement, real);
  }

  private Layout usable(Layout layout, IntUnaryOperator diskOf, long[] reserved) {
    Layout.Builder usable = Layout.builder(layout.name()).itemsOf(layout);
    int[] items = new int[layout.itemCount()];
    for (int own = 0; own < items.length; own++) {
      items[own] = migration.findItem(layout.itemId(own));
      if (unusable.count(items[own]) > 0) {
        int source = real.source(items[own]);
        usable.source(own, source >= 0 && good(items[own], source) ? real.diskId(source) : null);
        usable.set(own, Field.STALE, null);
      }
    }
    for (Disk entry : layout.disks()) {
      int number = usable.addDisk(entry.id().isEmpty() ? entry : withRoom(entry, reserved));
      for (int own : layout.contents().row(number)) {
        if (good(items[own], diskOf.applyAsInt(number))) {
          usable.addCopy(number, own);
        }
      }
    }
    return usable.build();
  }

  private Disk withRoom(Disk entry, long[] reserved) {
    int disk = migration.findDisk(entry.id());
    long capacity = migration.disks().get(disk).state() == State.UP ? real.capacity(disk) : 0;
    return capacity == Problem.UNLIMITED
        ? entry
        : entry.toBuilder().capacity(Math.max(0, capacity - reserved[disk])).build();
  }

  /**
   * Adds the deletes of the copies that were left out. Even a stale copy is better than none, so it
   * waits for the cleanup unless it may be in the way. If a temporary copy replaces one that the
   * target keeps, the fresh copy stays.
   */
  Schedule restore(Schedule planned) {
    Steps copies = planned.copies();
    long[] arriving = new long[real.diskCount()];
    int[] replacements = new int[unusable.total()];
    Schedule.Builder whole = Schedule.builder();
    for (int round = 0; round < planned.rounds(); round++) {
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        int item = copies.item(copy);
        int disk = copies.disk(copy);
        whole.copy(round, item, copies.sender(copy), disk, copies.start(copy), copies.end(copy));
        arriving[disk] += Math.max(1, real.size(item));
        if (!good(item, disk)) {
          replacements[unusable.find(item, disk)]++;
        }
      }
    }
    long[] room = new long[arriving.length];
    Arrays.setAll(room, disk -> real.capacity(disk) - real.used(disk));
    forEachUnusable(
        (item, disk) -> {
          boolean crowds = leaves(item, disk) && arriving[disk] > Math.max(0, room[disk]);
          if (crowds || replacements[unusable.find(item, disk)] > 0) {
            whole.delete(0, item, disk, planned.timed() ? 0 : Double.NaN);
            room[disk] += crowds ? real.size(item) : 0;
          }
        });
    Steps deletes = planned.deletes();
    for (int round = 0; round < planned.rounds(); round++) {
      for (int delete = deletes.first(round); delete < deletes.first(round + 1); delete++) {
        int item = deletes.item(delete);
        int disk = deletes.disk(delete);
        if (good(item, disk)
            || leaves(item, disk)
            || --replacements[unusable.find(item, disk)] > 0) {
          whole.delete(round, item, disk, deletes.start(delete));
        }
      }
    }
    return whole.buildWithCleanup(real);
  }

  private boolean leaves(int item, int disk) {
    return real.leavers().find(item, disk) >= 0;
  }

  private void forEachUnusable(BiConsumer<Integer, Integer> action) {
    for (int item = 0; item < unusable.rows(); item++) {
      for (int at = unusable.start(item); at < unusable.end(item); at++) {
        action.accept(item, unusable.at(at));
      }
    }
  }
}
