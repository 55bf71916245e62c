package dev.shunter.placement.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.placement.Placer;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Checks a demand table and hands it to {@link SlidingWindow} or {@link DemandFlow}. */
@Component
public final class SlidingWindowPlacer implements Placer {
  private static final int MOST_DISKS = 1_000_000;
  private static final long MOST_AMOUNT = 1L << 61;
  private static final int EXAMPLES = 3;

  /** Creates the service, which has no state. */
  public SlidingWindowPlacer() {}

  @Override
  public Layout place(
      Map<String, Long> demand, int disks, long capacity, long load, Monitor monitor) {
    checkRange("--disks", disks, MOST_DISKS);
    checkRange("--capacity", capacity, MOST_AMOUNT);
    checkRange("--load", load, MOST_AMOUNT);
    Layout.Builder empty = Layout.builder("the sliding-window layout");
    for (int disk = 1; disk <= disks; disk++) {
      empty.addDisk(Disk.builder().id("d" + disk).capacity(capacity).load(load).build());
    }
    if (demand.containsKey("")) {
      throw new InputException("the demand table has an item without an id");
    }
    demand.keySet().stream().sorted().forEach(empty::item);
    return place(demand, empty.build(), monitor);
  }

  @Override
  public Layout place(Map<String, Long> demand, Layout disksAndItems, Monitor monitor) {
    Layout.Builder placed = Layout.builder(disksAndItems.name());
    disksAndItems.disks().forEach(placed::addDisk);
    for (int item = 0; item < disksAndItems.itemCount(); item++) {
      int number = placed.item(disksAndItems.itemId(item));
      disksAndItems.size(item).ifPresent(size -> placed.size(number, size));
      disksAndItems.space(item).ifPresent(space -> placed.space(number, space));
    }
    new SlidingWindow(disksAndItems, requests(disksAndItems, demand), placed).fill(monitor);
    Layout layout = placed.build();
    warnOfItemsLeftOut(layout, monitor);
    return layout;
  }

  @Override
  public long served(Layout layout, Map<String, Long> demand, Monitor monitor) {
    return new DemandFlow(layout, requests(layout, demand)).maximum(monitor);
  }

  private static void checkRange(String flag, long value, long most) {
    if (value < 1 || value > most) {
      throw new InputException(flag + " must be between 1 and " + most + ", not " + value);
    }
  }

  private static long[] requests(Layout layout, Map<String, Long> demand) {
    long[] requests = new long[layout.itemCount()];
    long total = 0;
    for (Map.Entry<String, Long> row : demand.entrySet()) {
      long count = row.getValue();
      if (count < 0) {
        throw new InputException(
            "the demand for item " + row.getKey() + " must be 0 or more, not " + count);
      }
      if (count > MOST_AMOUNT - total) {
        throw new InputException("the demand adds up to more than 2^61; give it in a larger unit");
      }
      total += count;
      int item = layout.findItem(row.getKey());
      if (item >= 0) {
        requests[item] = count;
      }
    }
    return requests;
  }

  private static void warnOfItemsLeftOut(Layout layout, Monitor monitor) {
    IntLists holders = layout.contents().transpose(layout.itemCount());
    int[] missing =
        IntStream.range(0, layout.itemCount()).filter(item -> holders.count(item) == 0).toArray();
    if (missing.length > 0) {
      monitor.warn(
          "the layout has no room for %s of %s items (%s); give it more disks or more capacity"
              .formatted(
                  missing.length,
                  layout.itemCount(),
                  IntStream.of(missing)
                      .limit(EXAMPLES)
                      .mapToObj(layout::itemId)
                      .collect(
                          Collectors.joining(", ", "", missing.length > EXAMPLES ? ", ..." : ""))));
    }
  }
}
