package dev.shunter.api.format;

import dev.shunter.model.Amounts;
import dev.shunter.model.Layout;
import dev.shunter.model.Problem;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What amounts of space count. A layout does not name its unit, so the sizes suggest one. */
public enum SpaceUnit {
  /** Every size is 1. */
  ITEMS,
  /** Sizes are small, and are shown as they were given. */
  UNKNOWN,
  /** Some item is too large for any unit but bytes to be likely. */
  BYTES;

  /** Returns the likely unit of a problem's sizes. */
  public static SpaceUnit of(Problem problem) {
    return of(IntStream.range(0, problem.itemCount()).mapToLong(problem::size));
  }

  /** Returns the likely unit of a layout's sizes. */
  public static SpaceUnit of(Layout layout) {
    return of(
        IntStream.range(0, layout.itemCount()).mapToLong(item -> layout.space(item).orElse(1)));
  }

  /** Returns the likely unit of some items' sizes. */
  public static SpaceUnit of(LongStream sizes) {
    LongSummaryStatistics range = sizes.summaryStatistics();
    if (range.getMax() >= Amounts.SMALLEST_IN_BYTES) {
      return BYTES;
    }
    return range.getMin() >= 1 && range.getMax() <= 1 ? ITEMS : UNKNOWN;
  }

  /** Returns an amount in words: "3 items", "1,250" or "1.25 GB". */
  public String show(double amount) {
    return switch (this) {
      case ITEMS -> Display.count(Math.round(amount), "item", "items");
      case UNKNOWN -> String.format(Locale.ROOT, "%,.0f", amount);
      case BYTES -> Display.bytes(amount);
    };
  }
}
