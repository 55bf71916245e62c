package dev.shunter.graphs;

import java.util.Optional;
import java.util.function.IntFunction;

/** The least value of a parameter for which a network has a flow, with that flow. */
public record Least(int value, Flow flow) {
  /**
   * Finds it by binary search. The answer is usually near {@code low}, so the first probes are.
   *
   * @param network has a flow for {@code high}, and for every value above one that has
   * @throws IllegalArgumentException if it has none for {@code high}
   */
  public static Least between(int low, int high, IntFunction<Optional<Flow>> network) {
    int failed = low - 1;
    Least best = null;
    for (long step = 1; best == null || best.value > failed + 1; ) {
      int probe =
          best == null ? (int) Math.min(failed + step, high) : failed + (best.value - failed) / 2;
      Optional<Flow> flow = network.apply(probe);
      if (flow.isPresent()) {
        best = new Least(probe, flow.get());
      } else if (probe == high) {
        throw new IllegalArgumentException("the network has no flow even for " + high);
      } else {
        failed = probe;
        step = Math.min(2 * step, Integer.MAX_VALUE);
      }
    }
    return best;
  }
}
