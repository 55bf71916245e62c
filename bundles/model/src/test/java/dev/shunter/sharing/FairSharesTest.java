package dev.shunter.sharing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.sharing.FairShares.Flow;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairSharesTest {
  private static final int FLOWS = 30;

  /** Speeds are max-min fair if they fit, and each is at its top or the highest in a full pipe. */
  @Test
  void speedsStayMaxMinFairAsFlowsComeAndGo() {
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // Few different values make many ties.
      double[] capacity =
          random
              .ints(7, 1, 5)
              .mapToDouble(k -> k == 4 ? Double.POSITIVE_INFINITY : k * 100 / 3.0)
              .toArray();
      Map<Integer, Flow> flows = new HashMap<>();
      FairShares shares =
          new FairShares(
              capacity.length, pipe -> capacity[pipe], FLOWS, flow -> flows.put(flow.id, flow));
      for (int change = 0; change < 100; change++) {
        int id = random.nextInt(FLOWS);
        if (flows.remove(id) == null) {
          int[] route =
              random.ints(0, capacity.length).distinct().limit(random.nextInt(1, 5)).toArray();
          shares.add(id, route, 100, random.nextInt(1, 12));
        } else {
          shares.remove(id);
        }
        shares.settle();
        assertFair(flows.values(), capacity, "seed " + seed);
      }
    }
  }

  private static void assertFair(Collection<Flow> flows, double[] capacity, String seed) {
    double[] used = new double[capacity.length];
    double[] fastest = new double[capacity.length];
    for (Flow flow : flows) {
      for (int pipe : flow.route) {
        used[pipe] += flow.speed();
        fastest[pipe] = Math.max(fastest[pipe], flow.speed());
      }
    }
    for (Flow flow : flows) {
      assertTrue(
          flow.speed() <= flow.topSpeed
              && IntStream.of(flow.route).allMatch(pipe -> used[pipe] <= capacity[pipe] + 1e-7),
          seed);
      assertTrue(
          flow.speed() == flow.topSpeed
              || IntStream.of(flow.route)
                  .anyMatch(
                      pipe ->
                          used[pipe] >= capacity[pipe] - 1e-7
                              && flow.speed() >= fastest[pipe] - 1e-7),
          seed);
    }
  }
}
