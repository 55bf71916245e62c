package dev.shunter.executor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.api.Monitor;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.Sketch;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaugeTest {
  private static final long GB = 1_000_000_000;

  private final Problem problem =
      new Sketch(4).move(0, 1).size(4 * GB).move(2, 3).size(GB).problem();
  private final Agenda agenda =
      new Agenda(
          Plan.verify(
                  problem,
                  Schedule.builder().copy(0, 0, 0, 1).copy(0, 1, 2, 3).buildWithCleanup(problem))
              .build());
  private final Task large = new Task(agenda, 0, false);

  @Test
  void theTimeLeftIsThatOfTheBusiestDisk() {
    Gauge gauge = new Gauge(agenda, steps(0, 1, 2, 3));
    assertEquals("Copying: 0 of 2, 0 B 0%", report(gauge, 0));
    gauge.done(new Task(agenda, 1, false));
    large.progress(GB);
    // The overall pace would promise 15 s.
    assertEquals("Copying, 30 s left: 1 of 2, 2 GB at 200 MB/s 40%", report(gauge, 9.99));
    gauge.done(large);
    gauge.done(new Task(agenda, 2, false));
    assertEquals("Deleting: 1 of 2 50%", report(gauge, 41));
  }

  @Test
  void aResumedRunCountsEarlierWorkButNotInItsPace() {
    Gauge gauge = new Gauge(agenda, steps(0, 2, 3));
    large.progress(2 * GB);
    assertEquals("Copying, 20 s left: 1 of 2, 3 GB at 100 MB/s 60%", report(gauge, 19.99));
  }

  private static BitSet steps(int... numbers) {
    BitSet steps = new BitSet();
    for (int number : numbers) {
      steps.set(number);
    }
    return steps;
  }

  private String report(Gauge gauge, double seconds) {
    StringBuilder text = new StringBuilder();
    gauge.report(
        List.of(large),
        seconds,
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            text.append(stage).append(' ').append(Math.round(100 * fraction)).append('%');
          }
        });
    return text.toString();
  }
}
