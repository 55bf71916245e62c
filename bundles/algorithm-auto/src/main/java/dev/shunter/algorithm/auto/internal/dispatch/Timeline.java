package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.timeline.DeferredDeletes;
import dev.shunter.timeline.Simulator;
import java.util.Arrays;

/** A start for each copy of a draft whose senders are settled, and the deletes that go with it. */
final class Timeline {
  /** Justification goes on while a pass gains at least this share of the time. */
  private static final double LEAST_GAIN = 1e-4;

  final Draft draft;
  final DeferredDeletes deletes;
  final Simulator simulator;
  double[] starts;
  double seconds;

  Timeline(Draft draft, DeferredDeletes deletes, Simulator simulator, double[] starts) {
    this.draft = draft;
    this.deletes = deletes;
    this.simulator = simulator;
    this.starts = starts;
    seconds = length(simulator, starts);
  }

  /** Shortens the timeline for as long as double justification helps. */
  void justify(Effort effort) {
    for (double gain = 1; gain > LEAST_GAIN && effort.spend(simulator.drainWork()); ) {
      double[] justified = simulator.justify(starts);
      double length = length(simulator, justified);
      gain = 1 - length / seconds;
      if (gain > 0) {
        starts = justified;
        seconds = length;
      }
    }
  }

  private static double length(Simulator simulator, double[] starts) {
    return Arrays.stream(simulator.lastEnds(starts)).max().orElse(0);
  }
}
