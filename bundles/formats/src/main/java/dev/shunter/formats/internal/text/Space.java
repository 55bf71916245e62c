package dev.shunter.formats.internal.text;

import dev.shunter.api.format.Display;
import dev.shunter.model.Problem;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** How to word amounts of space. A layout does not name its unit, so the sizes suggest one. */
enum Space {
  /** Every size is 1. */
  ITEMS,
  /** Sizes are small, and are shown as they were given. */
  PLAIN,
  /** Some item is too large for any unit but bytes to be likely. */
  BYTES;

  private static final long SMALLEST_IN_BYTES = 1_000_000;

  static Space of(Problem problem) {
    LongSummaryStatistics sizes =
        IntStream.range(0, problem.itemCount()).mapToLong(problem::size).summaryStatistics();
    if (sizes.getMax() >= SMALLEST_IN_BYTES) {
      return BYTES;
    }
    return sizes.getMin() >= 1 && sizes.getMax() <= 1 ? ITEMS : PLAIN;
  }

  String of(double amount) {
    return switch (this) {
      case ITEMS -> Display.count(Math.round(amount), "item", "items");
      case PLAIN -> String.format(Locale.ROOT, "%,.0f", amount);
      case BYTES -> Display.bytes(amount);
    };
  }
}
