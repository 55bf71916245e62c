package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Names places on a plan's axis. */
final class Moments {
  private static final double[] CLOCK_STEPS = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1_800, 3_600, 7_200, 10_800, 21_600, 43_200
  };

  private Moments() {}

  /** Returns a moment such as "26:02:03", with milliseconds if it has any and they are wanted. */
  static String clock(double seconds, boolean fine) {
    long millis = Math.round(seconds * 1000);
    long whole = millis / 1000;
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60)
        + (fine && millis % 1000 != 0 ? String.format(Locale.ROOT, ".%03d", millis % 1000) : "");
  }

  /** Returns words such as "rounds 3 to 5". */
  static String stretch(Span span) {
    double extent = span.to() - span.from();
    if (span.axis() == Axis.TIME) {
      return clock(span.from(), extent < 60) + " to " + clock(span.to(), extent < 60);
    }
    String last = Display.number((long) span.to());
    return extent <= 1
        ? "round " + last
        : "rounds " + Display.number((long) span.from() + 1) + " to " + last;
  }

  /** Returns at most about so many labels at round values, by where on the axis they belong. */
  static Map<Double, String> ticks(Span span, int most) {
    boolean rounds = span.axis() == Axis.ROUNDS;
    double least = Math.max(rounds ? 1 : 0.001, (span.to() - span.from()) / Math.max(1, most));
    double step =
        rounds || least < 1
            ? decimal(least)
            : Arrays.stream(CLOCK_STEPS)
                .filter(each -> each >= least)
                .findFirst()
                .orElse(86_400 * decimal(Math.max(1, least / 86_400)));
    Map<Double, String> ticks = new LinkedHashMap<>();
    for (long count = (long) Math.ceil(span.from() / step); count * step <= span.to(); count++) {
      double at = count * step;
      if (!rounds) {
        ticks.put(at, clock(at, true));
      } else if (at > span.from()) {
        ticks.put(at - 1, Display.number((long) at));
      }
    }
    return ticks;
  }

  /** Returns the next of 1, 2 and 5 times a power of ten. */
  private static double decimal(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * IntStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }
}
