package dev.shunter.algorithm.auto.internal.build;

import java.util.SplittableRandom;

/**
 * The weights with which one build chooses among copies. Builds differ in them.
 *
 * @param spreading the worth of a copy for each doubling that its item still needs
 * @param unblocking the worth of a copy whose sender is short of room
 * @param noise the most that chance adds to the worth of a copy
 * @param keepSendersAbove an item that needs more doublings than this loses no sender to make room
 */
public record PriorityWeights(
    double spreading, double unblocking, double noise, double keepSendersAbove) {
  public static final PriorityWeights DEFAULT = new PriorityWeights(0.2, 0.5, 0.02, 1.5);

  public static PriorityWeights random(SplittableRandom random) {
    return new PriorityWeights(
        random.nextDouble(0.6),
        random.nextDouble(1.0),
        random.nextDouble(0.3),
        random.nextDouble(0.5, 4));
  }
}
