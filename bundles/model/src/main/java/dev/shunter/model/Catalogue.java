package dev.shunter.model;

import dev.shunter.model.Disk.State;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The items of two layouts, merged under one numbering and checked against each other. */
final class Catalogue {
  final IdTable ids;
  final long[] sizes;
  final boolean[] sized;
  final int[] sources;
  final boolean[] wanted;
  final IntLists holders;
  final IntLists unusable;
  final IntLists groups;

  Catalogue(Layout current, Layout target, List<Disk> disks, IdTable diskIds, int archive) {
    ids = new IdTable(current.itemIds());
    int[] merged = ids.addAll(target.itemIds());

    wanted = new boolean[ids.size()];
    IntLists.Builder grouping = IntLists.builder();
    IntLists contents = target.contents();
    for (int group = 0; group < contents.rows(); group++) {
      for (int at = contents.start(group); at < contents.end(group); at++) {
        grouping.add(group, merged[contents.at(at)]);
        wanted[merged[contents.at(at)]] = true;
      }
    }
    groups = grouping.build(contents.rows());
    holders = withArchive(current.contents().transpose(ids.size()), archive, current, target);

    unusable = findUnusable(current, disks);
    sizes = new long[ids.size()];
    sized = new boolean[ids.size()];
    sources = new int[ids.size()];
    Arrays.fill(sizes, 1);
    Arrays.fill(sources, -1);
    for (int item = 0; item < current.itemCount(); item++) {
      takeSource(current, item, item, diskIds, archive);
    }
    for (int item = 0; item < merged.length; item++) {
      sizes[merged[item]] = target.space(item).orElse(1);
      sized[merged[item]] = target.space(item).isPresent();
      // In an ordered list of replicas the source is the leader to be, not one that can send now.
      if (target.order(item).isEmpty()) {
        takeSource(target, item, merged[item], diskIds, archive);
      }
    }
    for (int item = 0; item < current.itemCount(); item++) {
      sizes[item] = current.space(item).orElse(sizes[item]);
      sized[item] |= current.space(item).isPresent();
    }
  }

  private IntLists findUnusable(Layout current, List<Disk> disks) {
    boolean anyDown = disks.stream().anyMatch(disk -> disk.state() == State.DOWN);
    IntLists.Builder found = IntLists.builder();
    for (int item = 0; item < current.itemCount(); item++) {
      List<String> stale = current.get(item, Field.STALE).orElse(List.of());
      for (String disk : stale) {
        if (holders.find(item, current.findDisk(disk)) < 0) {
          throw new InputException(
              current.name(),
              "item " + ids.id(item),
              "its copy on " + disk + " is called stale, but that disk does not hold it");
        }
      }
      for (int at = holders.start(item);
          at < holders.end(item) && (anyDown || !stale.isEmpty());
          at++) {
        Disk disk = disks.get(holders.at(at));
        if (disk.state() == State.DOWN || stale.contains(disk.id())) {
          found.add(item, holders.at(at));
        }
      }
    }
    return found.build(ids.size());
  }

  private IntLists withArchive(IntLists held, int archive, Layout current, Layout target) {
    IntLists.Builder all = IntLists.builder();
    boolean missing = false;
    for (int item = 0; item < wanted.length; item++) {
      if (wanted[item] && held.count(item) == 0) {
        if (archive < 0) {
          throw new InputException(
              target.name(),
              "item " + ids.id(item),
              "no disk in "
                  + current.name()
                  + " holds it; correct its id, or name the device that has it with --archive ID");
        }
        all.add(item, archive);
        missing = true;
      }
    }
    if (!missing) {
      return held;
    }
    for (int item = 0; item < wanted.length; item++) {
      for (int at = held.start(item); at < held.end(item); at++) {
        all.add(item, held.at(at));
      }
    }
    return all.build(wanted.length);
  }

  /** The first source named wins. An item that no disk holds has none, or the archive. */
  private void takeSource(Layout layout, int own, int item, IdTable diskIds, int archive) {
    Optional<String> source = layout.source(own);
    if (source.isEmpty()
        || sources[item] >= 0
        || holders.count(item) == 0
        || (holders.find(item, archive) >= 0 && diskIds.find(source.get()) != archive)) {
      return;
    }
    sources[item] = diskIds.find(source.get());
    if (holders.find(item, sources[item]) < 0) {
      throw new InputException(
          layout.name(),
          "item " + ids.id(item),
          "its source " + source.get() + " does not hold it now; name a disk that does");
    }
    if (unusable.find(item, sources[item]) >= 0) {
      // A system that keeps its replicas in order hands the lead to the next good one.
      layout.order(own).stream()
          .mapToInt(diskIds::find)
          .filter(disk -> holders.find(item, disk) >= 0 && unusable.find(item, disk) < 0)
          .findFirst()
          .ifPresent(disk -> sources[item] = disk);
    }
  }
}
