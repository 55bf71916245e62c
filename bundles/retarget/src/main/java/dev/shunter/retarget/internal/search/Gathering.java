package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.retarget.internal.cluster.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws the items of each {@linkplain Scope#folder folder} to the same disks. A folder costs less
 * the higher the sum of the squares of its parts on each disk, which is highest when it is whole.
 */
final class Gathering implements Measure {
  /** Joining a part to another is worth this many moves of it. */
  private static final double WORTH = 8;

  private final Placement placement;
  private final Scope scope;
  private final double[] scale;
  private final Map<Long, Double> parts = new HashMap<>();

  Gathering(Placement placement, Scope scope) {
    this.placement = placement;
    this.scope = scope;
    double[] prices = new double[scope.folders().size()];
    int[] copies = new int[prices.length];
    for (int copy = 0; copy < placement.copyCount(); copy++) {
      if (folder(copy) != Scope.ALONE) {
        prices[folder(copy)] += placement.price(copy);
        copies[folder(copy)]++;
      }
    }
    scale =
        IntStream.range(0, prices.length)
            .mapToDouble(folder -> WORTH * copies[folder] / prices[folder])
            .toArray();
  }

  private int folder(int copy) {
    return scope.folder(placement.item(copy));
  }

  private long part(int copy, int disk) {
    return (long) folder(copy) * placement.disks().size() + disk;
  }

  @Override
  public double cost(int copy, int disk) {
    return folder(copy) == Scope.ALONE
        ? 0
        : -scale[folder(copy)] * placement.price(copy) * parts.getOrDefault(part(copy, disk), 0.0);
  }

  @Override
  public void changed(int copy, int disk, int change) {
    if (folder(copy) != Scope.ALONE) {
      parts.merge(part(copy, disk), change * placement.price(copy), Double::sum);
    }
  }

  @Override
  public Finding finding() {
    Map<Integer, Set<Set<Integer>>> places = new TreeMap<>();
    for (int item = 0; item < placement.layout().itemCount(); item++) {
      Set<Integer> disks =
          IntStream.range(placement.start(item), placement.start(item + 1))
              .mapToObj(placement::disk)
              .collect(Collectors.toSet());
      if (scope.folder(item) != Scope.ALONE && !disks.isEmpty()) {
        places.computeIfAbsent(scope.folder(item), folder -> new HashSet<>()).add(disks);
      }
    }
    places.values().removeIf(sets -> sets.size() == 1);
    return Finding.of("folders that are split", places.size(), 0)
        .withFaults(
            places.entrySet().stream()
                .map(
                    split ->
                        "%s is in %s parts"
                            .formatted(
                                scope.folders().get(split.getKey()), split.getValue().size())));
  }
}
