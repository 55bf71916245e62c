package dev.shunter.goals.internal;

import dev.shunter.api.goal.Placement;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The disks' claims on an amount. */
final class Weights {
  private static final double ALIKE = 1.02;

  private Weights() {}

  /** Returns the weights as they are. */
  static double[] exact(Placement placement) {
    return IntStream.range(0, placement.disks().size()).mapToDouble(placement::weight).toArray();
  }

  /**
   * Returns the weights for counts, in which disks within 2% of each other are the same. A scan
   * finds equal disks a little unequal, and a share of 4.001 would round up to 5.
   */
  static double[] rounded(Placement placement) {
    double[] weights = exact(placement);
    for (int pool = 0; pool < placement.poolCount(); pool++) {
      double size = 0;
      for (int disk :
          IntStream.of(placement.disksOf(pool))
              .boxed()
              .sorted(Comparator.comparingDouble(placement::weight))
              .toList()) {
        size = weights[disk] > ALIKE * size ? weights[disk] : size;
        weights[disk] = size;
      }
    }
    return weights;
  }
}
