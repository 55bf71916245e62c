package dev.shunter.formats.internal.io;

import java.math.BigDecimal;

/** What all plan formats share about times. */
public final class Timelines {
  private static final long MICROSECONDS = 1_000_000;
  private static final double LARGEST_EXACT = 1e9;

  private Timelines() {}

  /** Appends a number that is not negative, without an exponent, so that it reads back exactly. */
  public static StringBuilder append(StringBuilder text, double value) {
    long micros = Math.round(value * MICROSECONDS);
    if (value >= LARGEST_EXACT || (double) micros / MICROSECONDS != value) {
      return text.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
    text.append(micros / MICROSECONDS);
    long rest = micros % MICROSECONDS;
    if (rest > 0) {
      text.append('.');
    }
    for (long digit = MICROSECONDS / 10; rest > 0; digit /= 10) {
      text.append((char) ('0' + rest / digit));
      rest %= digit;
    }
    return text;
  }
}
