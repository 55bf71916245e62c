package dev.shunter.placement.internal;

import dev.shunter.api.Monitor;
import dev.shunter.collections.Bisection;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * One run of the sliding-window algorithm, with which the experiments in "Data Migration on
 * Parallel Disks" make their layouts.
 *
 * <p>The items wait in ascending order of unserved demand. Each disk takes the leftmost window that
 * fits its capacity (K) and reaches its load (L); the rest of the window's last item goes back in
 * line. If no window reaches the load, the disk takes the rightmost. Since windows grow heavier to
 * the right, a binary search stands in for the sliding.
 *
 * <p>Beyond the original, smaller disks go first, items with sizes wait in order of demand per
 * size, and an item that no window took gets any space that is left.
 */
final class SlidingWindow {
  private final List<Disk> disks;
  private final Layout.Builder result;
  private final long[] sizes;
  private final long[] unserved;
  private final long[] free;
  private final boolean[] placed;
  private final Comparator<Integer> order;
  private final int[] line;
  private int waiting;

  SlidingWindow(Layout layout, long[] requests, Layout.Builder result) {
    this.result = result;
    disks = layout.disks();
    unserved = requests.clone();
    sizes = IntStream.range(0, requests.length).mapToLong(i -> layout.space(i).orElse(1)).toArray();
    free = disks.stream().mapToLong(disk -> disk.capacity().orElse(Long.MAX_VALUE)).toArray();
    placed = new boolean[requests.length];
    order =
        Comparator.<Integer>comparingDouble(i -> (double) unserved[i] / Math.max(1, sizes[i]))
            .thenComparingLong(item -> unserved[item])
            .thenComparingInt(item -> item);
    line = sorted(IntStream.range(0, requests.length), order);
    waiting = line.length;
  }

  /** Adds the copies to the result. */
  void fill(Monitor monitor) {
    int done = 0;
    for (int disk : sorted(IntStream.range(0, free.length), Comparator.comparing(d -> free[d]))) {
      monitor.checkCancelled();
      monitor.progress("placing", (double) done++ / free.length);
      long load = disks.get(disk).load().orElse(Long.MAX_VALUE);
      if (waiting > 0 && load > 0) {
        long capacity = free[disk];
        int leftmostEnd = Bisection.first(0, waiting - 1, end -> reaches(end, capacity, load));
        take(disk, leftmostEnd, load);
      }
    }
    useSpaceLeft();
  }

  private boolean reaches(int end, long capacity, long load) {
    long requests = 0;
    for (int at = start(end, capacity); at <= end && requests < load; at++) {
      requests += sizes[line[at]] <= capacity ? unserved[line[at]] : 0;
    }
    return requests >= load;
  }

  /** Returns where the longest window with this end starts. It passes over oversized items. */
  private int start(int end, long capacity) {
    long room = capacity;
    int at = end;
    for (; at >= 0; at--) {
      long size = sizes[line[at]];
      if (size <= room) {
        room -= size;
      } else if (size <= capacity) {
        break;
      }
    }
    return at + 1;
  }

  private void take(int disk, int end, long load) {
    long capacity = free[disk];
    long spare = load;
    int split = -1;
    int kept = start(end, capacity);
    for (int at = kept; at <= end; at++) {
      int item = line[at];
      if (sizes[item] > capacity || spare == 0) {
        line[kept++] = item;
        continue;
      }
      put(item, disk);
      long served = Math.min(spare, unserved[item]);
      spare -= served;
      unserved[item] -= served;
      split = unserved[item] > 0 ? item : split;
    }
    System.arraycopy(line, end + 1, line, kept, waiting - end - 1);
    waiting -= end + 1 - kept;
    if (split >= 0) {
      putBack(split);
    }
  }

  private void putBack(int item) {
    int place = Bisection.first(0, waiting, at -> order.compare(line[at], item) >= 0);
    System.arraycopy(line, place, line, place + 1, waiting++ - place);
    line[place] = item;
  }

  private void useSpaceLeft() {
    PriorityQueue<Integer> roomiest =
        new PriorityQueue<>(Comparator.<Integer>comparingLong(d -> -free[d]).thenComparing(d -> d));
    IntStream.range(0, free.length).forEach(roomiest::add);
    IntStream left = Arrays.stream(line, 0, waiting).filter(item -> !placed[item]);
    for (int item :
        sorted(
            left,
            Comparator.<Integer>comparingLong(i -> sizes[i]).thenComparing(order).reversed())) {
      if (!roomiest.isEmpty() && sizes[item] <= free[roomiest.element()]) {
        int disk = roomiest.remove();
        put(item, disk);
        roomiest.add(disk);
      }
    }
  }

  private void put(int item, int disk) {
    result.addCopy(disk, item);
    placed[item] = true;
    free[disk] -= sizes[item];
  }

  private static int[] sorted(IntStream numbers, Comparator<Integer> order) {
    return numbers.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
