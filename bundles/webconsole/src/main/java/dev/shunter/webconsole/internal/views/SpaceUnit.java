package dev.shunter.webconsole.internal.views;

import com.google.gson.annotations.SerializedName;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;

/** What amounts of space count. A layout does not say, so this guesses as the text summary does. */
enum SpaceUnit {
  @SerializedName("items")
  ITEMS,
  @SerializedName("unknown")
  UNKNOWN,
  @SerializedName("bytes")
  BYTES;

  private static final long SMALLEST_IN_BYTES = 1_000_000;

  static SpaceUnit of(LongStream sizes) {
    LongSummaryStatistics range = sizes.summaryStatistics();
    if (range.getMin() >= 1 && range.getMax() <= 1) {
      return ITEMS;
    }
    return range.getMax() >= SMALLEST_IN_BYTES ? BYTES : UNKNOWN;
  }
}
