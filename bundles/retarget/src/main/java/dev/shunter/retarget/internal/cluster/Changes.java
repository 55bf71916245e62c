package dev.shunter.retarget.internal.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a search did, in order. The changes form steps, and the layout after each is a valid target
 * that is better than the one before. Step 0 is what the request cannot do without.
 */
public final class Changes {
  private record Change(int item, int disk, boolean added) {}

  private final List<Change> changes = new ArrayList<>();
  private final List<Integer> stepEnds = new ArrayList<>();

  /** Starts with no step. */
  public Changes() {}

  /** Notes that a disk gains an item. */
  public void add(int item, int disk) {
    changes.add(new Change(item, disk, true));
  }

  /** Notes that a disk loses an item. */
  public void remove(int item, int disk) {
    changes.add(new Change(item, disk, false));
  }

  /** Ends a step. */
  public void endStep() {
    stepEnds.add(changes.size());
  }

  /** Returns the number of the last step. */
  public int lastStep() {
    return stepEnds.size() - 1;
  }

  /** Returns the holders, after a step, of each item that was changed up to then. */
  Map<Integer, List<Integer>> holdersAfter(int step, Cluster cluster) {
    Map<Integer, List<Integer>> holders = new HashMap<>();
    for (Change change : changes.subList(0, stepEnds.get(step))) {
      List<Integer> disks =
          holders.computeIfAbsent(
              change.item(),
              item ->
                  IntStream.of(cluster.holders().row(item))
                      .boxed()
                      .collect(Collectors.toCollection(ArrayList::new)));
      if (change.added()) {
        disks.add(change.disk());
      } else {
        disks.remove(Integer.valueOf(change.disk()));
      }
    }
    return holders;
  }
}
