package dev.shunter.workbench.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MomentsTest {
  private static List<String> labels(Axis axis, double from, double to, int most) {
    return List.copyOf(Moments.ticks(new Span(axis, from, to), most).values());
  }

  @Test
  void aRoundIsLabelledWhereItStarts() {
    assertEquals(Map.of(1.0, "2", 2.0, "3"), Moments.ticks(new Span(Axis.ROUNDS, 1, 3), 10));
    assertEquals(List.of("500", "1,000"), labels(Axis.ROUNDS, 0, 1_001, 4));
  }

  @Test
  void timeIsLabelledAtRoundValuesOnEveryScale() {
    assertEquals(List.of("0:00:00", "0:00:00.200", "0:00:00.400"), labels(Axis.TIME, 0, 0.5, 3));
    assertEquals(List.of("0:15:00", "0:30:00", "0:45:00"), labels(Axis.TIME, 100, 3_000, 4));
    assertEquals(List.of("0:00:00", "120:00:00"), labels(Axis.TIME, 0, 8 * 86_400, 2));
  }

  @Test
  void onlyAShortStretchHasMilliseconds() {
    assertEquals("0:00:01.500 to 0:00:03", Moments.stretch(new Span(Axis.TIME, 1.5, 3)));
    assertEquals("0:00:01 to 26:02:03", Moments.stretch(new Span(Axis.TIME, 1.25, 93_723)));
  }
}
