package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.timeline.DeferredDeletes;
import dev.shunter.timeline.Simulator;
import dev.shunter.timeline.Times;

/** A start for each copy of a draft whose senders are settled, and the deletes that go with it. */
final class Timeline {
  /** Justification goes on while a pass gains at least this share of the time. */
  private static final double LEAST_GAIN = 1e-4;

  final Draft draft;
  final DeferredDeletes deletes;
  final Simulator simulator;
  Times times;
  double seconds;

  Timeline(Draft draft, DeferredDeletes deletes, Simulator simulator, Times times) {
    this.draft = draft;
    this.deletes = deletes;
    this.simulator = simulator;
    this.times = times;
    seconds = times.seconds();
  }

  /** Shortens the timeline for as long as double justification helps. */
  void justify(Effort effort) {
    for (double gain = 1; gain > LEAST_GAIN && effort.spend(simulator.drainWork()); ) {
      Times justified = simulator.justify(times);
      double length = justified.seconds();
      gain = 1 - length / seconds;
      if (gain > 0) {
        times = justified;
        seconds = length;
      }
    }
  }
}
