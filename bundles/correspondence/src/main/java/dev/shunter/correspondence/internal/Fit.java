package dev.shunter.correspondence.internal;

import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Migration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which disks may take which groups: {@link Migration#allows} and capacity, indexed so that no one
 * has to try every pair. Groups that ask for the same class and rack share a pool of disks.
 *
 * <p>Disks that groupings leave over are drained, so each is given an empty group of its own, after
 * the target's. What such a disk has to send then counts like any other load.
 */
final class Fit {
  /** A pool asks for a class or not, and a rack or not; a disk is in at most one of each kind. */
  static final int KINDS = 4;

  /** More than any capacity or need; sums stop here, so that they cannot overflow. */
  static final long ENDLESS = 1L << 62;

  private static final int BY_CLASS = 1;
  private static final int BY_RACK = 2;

  final Migration migration;

  /** The items of each group. */
  final IntLists groups;

  /** For each item, the number of groups that have it. */
  final int[] wanted;

  /** The space that each group takes, and that each disk has beside the items that stay on it. */
  final long[] need;

  final long[] room;

  /** The disks of each pool. */
  final IntLists pools;

  private final int[] poolOfGroup;
  private final int[] kindOfGroup;
  private final int[] poolOfDisk;

  private record Wish(Optional<String> diskClass, Optional<String> rack) {
    static Wish of(Disk disk, int kind) {
      return new Wish(
          (kind & BY_CLASS) == 0 ? Optional.empty() : disk.diskClass(),
          (kind & BY_RACK) == 0 ? Optional.empty() : disk.rack());
    }

    int kind() {
      return (diskClass.isPresent() ? BY_CLASS : 0) | (rack.isPresent() ? BY_RACK : 0);
    }
  }

  Fit(Migration migration) {
    this.migration = migration;
    IntLists given = migration.groups();
    int spare = migration.target().named() ? 0 : migration.current().disks().size() - given.rows();
    groups =
        spare > 0 ? given.transpose(migration.itemCount()).transpose(given.rows() + spare) : given;
    wanted = new int[migration.itemCount()];
    need = new long[groups.rows()];
    for (int group = 0; group < need.length; group++) {
      for (int at = groups.start(group); at < groups.end(group); at++) {
        wanted[groups.at(at)]++;
        need[group] = Math.min(ENDLESS, need[group] + migration.size(groups.at(at)));
      }
    }
    room = roomBesideStayers(migration);
    poolOfGroup = new int[groups.rows()];
    kindOfGroup = new int[groups.rows()];
    poolOfDisk = new int[KINDS * room.length];
    Arrays.fill(poolOfDisk, -1);
    int poolCount = migration.target().named() ? poolNamedDisks() : poolGroupings();
    IntLists.Builder members = IntLists.builder();
    for (int seat = 0; seat < poolOfDisk.length; seat++) {
      if (poolOfDisk[seat] >= 0) {
        members.add(poolOfDisk[seat], seat / KINDS);
      }
    }
    pools = members.build(poolCount);
  }

  /** The room is negative where the items that stay are too much, or no grouping may go. */
  private static long[] roomBesideStayers(Migration migration) {
    long[] room = new long[migration.disks().size()];
    Arrays.setAll(room, disk -> migration.disks().get(disk).capacity().orElse(ENDLESS));
    IntLists holders = migration.holders();
    for (int item = 0; item < holders.rows() && !migration.prune(); item++) {
      for (int at = holders.start(item); at < holders.end(item) && !migration.wanted(item); at++) {
        int disk = holders.at(at);
        if (room[disk] != ENDLESS) {
          room[disk] = Math.max(-ENDLESS / 2, room[disk] - migration.size(item));
        }
      }
    }
    for (int disk = 0; disk < room.length && !migration.target().named(); disk++) {
      room[disk] = migration.disks().get(disk).state() == Disk.State.UP ? room[disk] : -1;
    }
    return room;
  }

  /** Named disks trade groups among equals; a disk that the target empties stays empty. */
  private int poolNamedDisks() {
    Map<List<?>, Integer> numbers = new HashMap<>();
    int[] literal = Direct.literal(migration);
    for (int group = 0; group < literal.length; group++) {
      List<?> wish = groups.count(group) == 0 ? List.of(group) : migration.traits(literal[group]);
      poolOfGroup[group] = numbers.computeIfAbsent(wish, key -> numbers.size());
      poolOfDisk[KINDS * literal[group]] = poolOfGroup[group];
    }
    return numbers.size();
  }

  private int poolGroupings() {
    Map<Wish, Integer> numbers = new HashMap<>();
    for (int group = 0; group < groups.rows(); group++) {
      Wish wish = Wish.of(entry(group), BY_CLASS | BY_RACK);
      poolOfGroup[group] = numbers.computeIfAbsent(wish, key -> numbers.size());
      kindOfGroup[group] = wish.kind();
    }
    for (int disk = 0; disk < migration.current().disks().size(); disk++) {
      for (int kind = 0; kind < KINDS; kind++) {
        Wish met = Wish.of(migration.disks().get(disk), kind);
        poolOfDisk[KINDS * disk + met.kind()] = numbers.getOrDefault(met, -1);
      }
    }
    return numbers.size();
  }

  /** Returns what the target says about a group. */
  Disk entry(int group) {
    return group < migration.groups().rows()
        ? migration.target().disks().get(group)
        : Disk.builder().build();
  }

  int groupCount() {
    return need.length;
  }

  int diskCount() {
    return room.length;
  }

  int pool(int group) {
    return poolOfGroup[group];
  }

  /** Tells whether class, rack and drains let a disk take a group. */
  boolean suits(int group, int disk) {
    return poolOfDisk[KINDS * disk + kindOfGroup[group]] == poolOfGroup[group];
  }

  /** Tells whether a disk is large enough for a group, as any is for an empty one. */
  boolean holds(int group, int disk) {
    return need[group] <= room[disk] || groups.count(group) == 0;
  }

  /** Returns the disks of the target's own groups. */
  int[] placement(int[] diskOfGroup) {
    return Arrays.copyOf(diskOfGroup, migration.groups().rows());
  }
}
