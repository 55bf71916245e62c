package dev.shunter.mover.files.internal;

import dev.shunter.model.Layout;
import dev.shunter.mover.files.internal.fs.Stat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Knows which items are names of one file, and which of them each disk has. The scan's label says
 * so even after the old names are gone, and inode numbers do for a layout without labels.
 */
final class HardLinks {
  /** How the label {@link Layout#TOGETHER} starts on the names of one file. */
  static final String LABEL = "hard-link-";

  private final Layout current;
  private final Map<Object, Family> families = new ConcurrentHashMap<>();
  private final Map<Integer, Family> familyOf = new ConcurrentHashMap<>();

  /** The names of one file. */
  static final class Family {
    final Set<Integer> items = ConcurrentHashMap.newKeySet();

    /** For each disk, a name that it was last seen to have. */
    final Map<Integer, Integer> onDisk = new ConcurrentHashMap<>();

    /** Is held while one of the names is copied, so that the next finds it. */
    final Lock copying = new ReentrantLock();

    /** Whether one of the names has failed. Copying another could then make a second file. */
    volatile boolean failed;
  }

  HardLinks(Layout current) {
    this.current = current;
  }

  /** Hears of a copy that exists. */
  void saw(Copy copy) {
    Family family = join(copy.item(), copy.stat().links() > 1 ? copy.stat().key() : null);
    if (family != null) {
      family.onDisk.put(copy.disk(), copy.item());
    }
  }

  /** Hears that an item has failed, so that it is not known where its file is. */
  void failed(int item) {
    Family family = join(item, null);
    if (family != null) {
      family.failed = true;
    }
  }

  private @Nullable Family join(int item, Stat.@Nullable Key inode) {
    String label =
        item < current.itemCount() ? current.labels(item).getOrDefault(Layout.TOGETHER, "") : "";
    Object key = label.startsWith(LABEL) ? label : inode;
    if (key == null) {
      return familyOf.get(item);
    }
    Family family =
        familyOf.computeIfAbsent(item, none -> families.computeIfAbsent(key, any -> new Family()));
    family.items.add(item);
    return family;
  }

  /** Returns null for an item that is its file's only name. */
  @Nullable Family familyOf(int item) {
    Family family = familyOf.get(item);
    return family != null && family.items.size() > 1 ? family : null;
  }
}
