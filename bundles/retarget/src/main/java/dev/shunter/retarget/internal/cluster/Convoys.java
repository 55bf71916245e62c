package dev.shunter.retarget.internal.cluster;

import dev.shunter.collections.UnionFind;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lets a search move several items as one: those that are on the same disks, and have the same
 * label {@link Layout#TOGETHER} or the same {@linkplain Scope#folder folder}. The search sees the
 * first, with the space of all, and the others follow it. An item whose fields name its disks moves
 * alone.
 */
final class Convoys {
  private static final List<Field<?>> OWN_DISKS =
      List.of(Field.SOURCE, Field.ORDER, Field.STALE, Field.APART);

  private final Layout current;
  private final IntLists followers;
  private final BitSet following = new BitSet();

  private record Key(Object bond, List<Integer> holders, int copies, boolean frozen) {}

  /** Finds the convoys. The items of some folders are left to move one by one. */
  Convoys(Cluster cluster, BitSet splitFolders) {
    current = cluster.current();
    Scope scope = cluster.scope();
    Map<Key, Integer> firsts = new HashMap<>();
    UnionFind convoys = new UnionFind(current.itemCount());
    for (int item = 0; item < current.itemCount(); item++) {
      int folder = scope.folder(item);
      int number = item;
      for (Object bond :
          Arrays.asList(
              current.labels(item).get(Layout.TOGETHER),
              folder == Scope.ALONE || splitFolders.get(folder) ? null : folder)) {
        if (bond != null
            && OWN_DISKS.stream().allMatch(field -> current.get(number, field).isEmpty())) {
          List<Integer> holders = IntStream.of(cluster.holders().row(item)).boxed().toList();
          Key key = new Key(bond, holders, cluster.wanted(item), scope.frozen(item));
          convoys.join(item, firsts.computeIfAbsent(key, none -> number));
        }
      }
    }
    IntLists.Builder lists = IntLists.builder();
    for (int item = 0; item < current.itemCount(); item++) {
      if (convoys.root(item) != item) {
        lists.add(convoys.root(item), item);
        following.set(item);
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
