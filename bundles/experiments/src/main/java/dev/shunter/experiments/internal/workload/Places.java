package dev.shunter.experiments.internal.workload;

import dev.shunter.api.Monitor;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A layout as the disks of each item, for the changes that need no new placement. */
final class Places {
  private static final int ITEMS_PER_ROTATED = 50;
  private static final int ITEMS_PER_ENLARGED = 20;

  private final Layout layout;
  private final List<List<Integer>> disksOf = new ArrayList<>();

  Places(Layout layout) {
    this.layout = layout;
    IntLists holders = layout.contents().transpose(layout.itemCount());
    for (int item = 0; item < layout.itemCount(); item++) {
      disksOf.add(new ArrayList<>(Arrays.stream(holders.row(item)).boxed().toList()));
    }
  }

  /**
   * Lists the ⌊Δ/50⌋ items with the most copies. Each takes the places of the next, and the last
   * those of the first.
   */
  Places rotate() {
    List<Integer> listed =
        items()
            .sorted(Comparator.comparingInt(item -> -disksOf.get(item).size()))
            .limit(disksOf.size() / ITEMS_PER_ROTATED)
            .toList();
    for (int at = 1; at < listed.size(); at++) {
      Collections.swap(disksOf, listed.get(at - 1), listed.get(at));
    }
    return this;
  }

  /**
   * Picks an item with one copy, ⌊Δ/20⌋ times. Each item with several copies gives it one of them
   * with probability 1/2, on a disk that lacks it.
   */
  Places enlarge(SplittableRandom random, Monitor monitor) {
    List<Integer> single =
        new ArrayList<>(items().filter(i -> disksOf.get(i).size() == 1).toList());
    List<Integer> several = items().filter(item -> disksOf.get(item).size() > 1).toList();
    for (int left = disksOf.size() / ITEMS_PER_ENLARGED; left > 0 && !single.isEmpty(); left--) {
      monitor.checkCancelled();
      Collections.swap(single, random.nextInt(single.size()), single.size() - 1);
      int taker = single.remove(single.size() - 1);
      Set<Integer> taken = new LinkedHashSet<>(disksOf.get(taker));
      for (int giver : several) {
        if (random.nextBoolean()) {
          List<Integer> offers =
              disksOf.get(giver).stream().filter(disk -> !taken.contains(disk)).toList();
          if (!offers.isEmpty()) {
            Integer disk = offers.get(random.nextInt(offers.size()));
            disksOf.get(giver).remove(disk);
            taken.add(disk);
          }
        }
      }
      disksOf.set(taker, new ArrayList<>(taken));
      List<Integer> stillSeveral = new ArrayList<>();
      Stream.concat(several.stream(), Stream.of(taker))
          .forEach(item -> (disksOf.get(item).size() > 1 ? stillSeveral : single).add(item));
      several = stillSeveral;
    }
    return this;
  }

  private Stream<Integer> items() {
    return IntStream.range(0, disksOf.size()).boxed();
  }

  /** Returns the places as a layout, whose disks have their ids and the given fields. */
  Layout toLayout(String name, Disk fields) {
    Layout.Builder result = Layout.builder(name).itemsOf(layout);
    layout.disks().forEach(disk -> result.addDisk(fields.toBuilder().id(disk.id()).build()));
    items().forEach(item -> disksOf.get(item).forEach(disk -> result.addCopy(disk, item)));
    return result.build();
  }
}
