package dev.shunter.mover.files.internal;

import dev.shunter.model.Layout;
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
  }

  HardLinks(Layout current) {
    this.current = current;
  }

  /** Hears of a copy that exists. */
  void saw(Copy copy) {
    int item = copy.item();
    Family family = familyOf.get(item);
    if (family == null) {
      String label =
          item < current.itemCount() ? current.labels(item).getOrDefault(Layout.TOGETHER, "") : "";
      if (!label.startsWith(LABEL) && copy.stat().links() < 2) {
        return;
      }
      family =
          families.computeIfAbsent(
              label.startsWith(LABEL) ? label : copy.stat().key(), none -> new Family());
      family.items.add(item);
      familyOf.put(item, family);
    }
    family.onDisk.put(copy.disk(), item);
  }

  /** Returns null for an item that is its file's only name. */
  @Nullable Family familyOf(int item) {
    Family family = familyOf.get(item);
    return family != null && family.items.size() > 1 ? family : null;
  }
}
