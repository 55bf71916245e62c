package dev.shunter.experiments.internal.workload;

import dev.shunter.api.experiment.WorkloadRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Turns a ranking of items into requests. */
final class Demand {
  private Demand() {}

  /** Returns the requests for the items of a ranking, the most popular first. */
  static Map<String, Long> of(
      List<String> ranking, WorkloadRequest request, SplittableRandom random) {
    double[] weights = new double[ranking.size()];
    double skew = request.skew();
    Arrays.setAll(
        weights,
        rank ->
            request.geometric()
                ? StrictMath.pow(1 - skew, rank)
                : StrictMath.pow(rank + 1, skew - 1));
    long[] requests = share((long) request.disks() * request.load(), weights, random);
    Map<String, Long> demand = new LinkedHashMap<>();
    for (int rank = 0; rank < requests.length; rank++) {
      demand.put(ranking.get(rank), requests[rank]);
    }
    return Collections.unmodifiableMap(demand);
  }

  /**
   * Gives each rank one request, and the rest in proportion to its weight. What rounding down
   * leaves over is drawn at random, in proportion to what each rank lost.
   */
  private static long[] share(long total, double[] weights, SplittableRandom random) {
    double perWeight = (double) (total - weights.length) / Arrays.stream(weights).sum();
    long[] requests = new long[weights.length];
    double[] lostSoFar = new double[weights.length];
    double lost = 0;
    for (int rank = 0; rank < weights.length; rank++) {
      double exact = perWeight * weights[rank];
      requests[rank] = 1 + (long) exact;
      lost += exact - Math.floor(exact);
      lostSoFar[rank] = lost;
    }
    for (long left = total - Arrays.stream(requests).sum(); left > 0; left--) {
      int found = Arrays.binarySearch(lostSoFar, random.nextDouble() * lost);
      requests[found < 0 ? -found - 1 : found]++;
    }
    return requests;
  }
}
