package dev.shunter.retarget.internal.cluster;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lets a search move several items as one: those that have the same label {@link Layout#TOGETHER}
 * and are on the same disks. The search sees the first, with the space of all, and the others
 * follow it. An item whose fields name its disks moves alone.
 */
final class Convoys {
  private static final List<Field<?>> OWN_DISKS = List.of(Field.SOURCE, Field.ORDER, Field.STALE);

  private final Layout current;
  private final IntLists followers;
  private final BitSet following = new BitSet();

  private record Key(String label, List<Integer> holders) {}

  Convoys(Layout current, IntLists holders) {
    this.current = current;
    Map<Key, Integer> leaders = new HashMap<>();
    IntLists.Builder lists = IntLists.builder();
    for (int item = 0; item < current.itemCount(); item++) {
      Attributes attributes = current.attributes(item);
      String label = current.labels(item).get(Layout.TOGETHER);
      if (label != null && OWN_DISKS.stream().allMatch(field -> attributes.get(field).isEmpty())) {
        Key key = new Key(label, IntStream.of(holders.row(item)).boxed().toList());
        Integer leader = leaders.putIfAbsent(key, item);
        if (leader != null) {
          lists.add(leader, item);
          following.set(item);
        }
      }
    }
    followers = lists.build(current.itemCount());
  }

  boolean any() {
    return !following.isEmpty();
  }

  /**
   * Returns the layout for the search, in which followers keep their numbers but are on no disk.
   */
  Layout merged() {
    Layout.Builder merged = Layout.builder(current.name()).itemsOf(current);
    for (int item = 0; item < current.itemCount(); item++) {
      long space = current.space(item).orElse(1);
      for (int follower : followers.row(item)) {
        space = Math.min(Cluster.MOST, space + current.space(follower).orElse(1));
      }
      merged.space(item, space);
    }
    for (Disk disk : current.disks()) {
      int number = merged.addDisk(disk);
      IntStream.of(current.contents().row(number))
          .filter(item -> !following.get(item))
          .forEach(item -> merged.addCopy(number, item));
    }
    return merged.build();
  }

  /** Returns a target of the search with each follower beside its leader. */
  Layout expand(Layout target) {
    Layout.Builder whole = Layout.builder(target.name()).itemsOf(current);
    for (int item = 0; item < target.itemCount(); item++) {
      Long space = current.get(item, Field.SPACE).orElse(null);
      whole.attributes(item, target.attributes(item).with(Field.SPACE, space));
    }
    for (Disk disk : target.disks()) {
      int number = whole.addDisk(disk);
      for (int item : target.contents().row(number)) {
        whole.addCopy(number, item);
        IntStream.of(followers.row(item)).forEach(follower -> whole.addCopy(number, follower));
      }
    }
    return whole.build();
  }
}
