package dev.shunter.workbench.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.views.Activity;
import dev.shunter.views.Axis;
import dev.shunter.views.Step;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static Step copy(String item, String from, String to, double start, double end) {
    return new Step("copy", item, 1, from, to, null, 1, start, end);
  }

  private static Activity.Row idle(String disk) {
    return new Activity.Row(List.of(disk), List.of(), List.of());
  }

  @Test
  void copiesThatOverlapOnADiskTakeSeparateLines() {
    List<Step> copies =
        List.of(
            copy("x", "a", "b", 0, 60), copy("y", "c", "a", 30, 90), copy("z", "a", "b", 60, 120));
    Chart chart =
        new Chart(
            new Activity(
                Axis.TIME,
                0,
                120,
                120,
                1,
                false,
                false,
                2,
                0,
                List.of(idle("a"), idle("b")),
                3,
                copies));
    assertEquals(List.of(2, 1), chart.rows().stream().map(Chart.Row::lines).toList());
    assertEquals(3, chart.lines());
    assertEquals(Optional.of("z: a → b, 0:01:00 to 0:02:00"), chart.describe(70, 0.5));
    assertEquals(Optional.of("y: c → a, 0:00:30 to 0:01:30"), chart.describe(70, 1.5));
    assertEquals(
        List.of(true, false, true),
        chart.rows().get(0).marks().stream().map(Chart.Mark::sends).toList());
    assertEquals(Optional.of("a"), chart.describe(10, 1.5));
    assertEquals(Optional.empty(), chart.describe(10, 3));
  }

  @Test
  void withoutCopiesARowShowsHowBusyItIsInEachDirection() {
    Activity.Row row = new Activity.Row(List.of("a", "b"), List.of(0.5, 0.0), List.of(0.0, 1.0));
    Chart chart =
        new Chart(
            new Activity(
                Axis.ROUNDS, 10, 15, 20, 3, false, false, 2, 0, List.of(row), 9_000, null));
    assertEquals(Optional.of("a +1: 50% busy sending, rounds 11 to 13"), chart.describe(11, 0.25));
    assertEquals(Optional.of("a +1"), chart.describe(11, 0.75));
    assertEquals(
        Optional.of("a +1: 100% busy receiving, rounds 14 to 15"), chart.describe(14, 0.75));
  }
}
