package dev.shunter.formats.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;

/** What is done to a layout after any format has read it. */
final class LayoutChecks {
  private static final char FIRST_COMBINING_MARK = 0x300;

  private LayoutChecks() {}

  /** Warns of two ids that look the same, which macOS and Linux tools make between them. */
  static void warnOfLookalikes(Layout layout, Document document) {
    for (int item = 0; item < layout.itemCount(); item++) {
      String id = layout.itemId(item);
      if (mayCombine(id)) {
        int twin = layout.findItem(Normalizer.normalize(id, Normalizer.Form.NFC));
        if (twin >= 0 && twin != item) {
          document.warn(
              "item "
                  + Display.quoted(id)
                  + " is spelt with two Unicode forms of its accents;"
                  + " ids are kept exactly, so these are two items");
          return;
        }
      }
    }
  }

  private static boolean mayCombine(String id) {
    for (int at = 0; at < id.length(); at++) {
      if (id.charAt(at) >= FIRST_COMBINING_MARK) {
        return true;
      }
    }
    return false;
  }

  /** Returns a layout with the fields of a table's disks, which win over its own. */
  static Layout withDisks(Layout layout, Layout table, Document document) {
    for (Layout each : List.of(layout, table)) {
      if (!each.named()) {
        throw new InputException(each.name(), "disks", "--disks needs disks that have ids");
      }
    }
    Layout.Builder changed = layout.toBuilder();
    for (Disk disk : table.disks()) {
      int known = layout.findDisk(disk.id());
      if (known < 0) {
        changed.addDisk(disk);
      } else {
        changed.replaceDisk(known, disk.toBuilder().fillFrom(layout.disks().get(known)).build());
      }
    }
    if (!layout.disks().isEmpty()
        && table.disks().stream().allMatch(disk -> layout.findDisk(disk.id()) < 0)) {
      document.warn(
          "names no disk of %s, such as %s, so all its disks join as new ones"
              .formatted(layout.name(), Display.quoted(layout.disks().get(0).id())));
    }
    return changed.build();
  }

  /** Returns a layout with the sizes that a document gave, which win over its own. */
  static Layout withSizes(Layout layout, Map<String, Long> sizes, Document document) {
    Layout.Builder sized = layout.toBuilder();
    int matched = 0;
    int lacking = 0;
    String example = "";
    for (int item = 0; item < layout.itemCount(); item++) {
      Long size = sizes.get(layout.itemId(item));
      if (size != null) {
        matched++;
        try {
          sized.size(item, size);
        } catch (IllegalArgumentException wrong) {
          throw new InputException(
              document.name(), "item " + layout.itemId(item), "" + wrong.getMessage());
        }
      } else if (layout.size(item).isEmpty() && lacking++ == 0) {
        example = layout.itemId(item);
      }
    }
    if (matched == 0 && layout.itemCount() > 0) {
      throw new InputException(
          document.name(),
          "gives a size for no item of "
              + layout.name()
              + ", such as "
              + layout.itemId(0)
              + "; check that both files describe the same storage");
    }
    if (lacking > 0) {
      document.warn(
          "gives no size for "
              + Display.count(lacking, "item", "items")
              + " of "
              + layout.name()
              + ", such as "
              + example
              + "; an item without a size counts as 1");
    }
    return sized.build();
  }
}
