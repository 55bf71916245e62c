package dev.shunter.api.placement;

import dev.shunter.api.Monitor;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Places items from scratch, and measures how much demand a layout serves. A demand table maps item
 * ids to requests, which add up to at most 2^61. Results do not depend on the order of the map.
 * Calls may overlap, and end in a CancellationException if the monitor cancels.
 */
@ProviderType
public interface Placer {
  /**
   * Returns the sliding-window layout on equal disks, named d1, d2 and so on, which carry the given
   * capacity and load. It serves all demand if there are at most {@code disks * capacity - disks +
   * 1} items and {@code disks * load} requests. Items for which there is no room are left out, with
   * a warning.
   *
   * @param capacity the items that a disk holds, the paper's K
   * @param load the requests that a disk serves, the paper's L
   * @throws InputException if a number is out of range
   */
  Layout place(Map<String, Long> demand, int disks, long capacity, long load, Monitor monitor);

  /**
   * Returns the sliding-window layout for the disks and items of a layout, whatever they hold now.
   * It respects each disk's capacity and load and each item's size, and nothing else. Items for
   * which there is no room are on no disk, with a warning; demand for unknown items is ignored.
   *
   * @throws InputException if a number is out of range
   */
  Layout place(Map<String, Long> demand, Layout disksAndItems, Monitor monitor);

  /**
   * Returns the most requests that can be assigned to disks that hold their item, by maximum flow.
   * A disk without a load serves any number, and an item that no disk holds is not served.
   *
   * @throws InputException if a number is out of range
   */
  long served(Layout layout, Map<String, Long> demand, Monitor monitor);
}
