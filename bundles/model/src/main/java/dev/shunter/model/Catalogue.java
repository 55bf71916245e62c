package dev.shunter.model;

import java.util.Arrays;
import java.util.Optional;

/** The items of two layouts, merged under one numbering and checked against each other. */
final class Catalogue {
  final IdTable ids;
  final long[] sizes;
  final boolean[] sized;
  final int[] sources;
  final boolean[] wanted;
  final IntLists holders;
  final IntLists groups;

  Catalogue(Layout current, Layout target, IdTable diskIds, int archive) {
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
  }
}
