package dev.shunter.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Words amounts of space. A layout does not name its unit, so the sizes suggest one. */
public final class Amounts {
  /** An item of this size is too large for any unit but bytes to be likely. */
  public static final long SMALLEST_IN_BYTES = 1_000_000;

  private static final List<String> UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB", "EB");

  private Amounts() {}

  /** Returns bytes to three digits in powers of 1,000: "512 B", "1.25 GB". */
  public static String bytes(double value) {
    return bytes(value, RoundingMode.HALF_UP);
  }

  private static String bytes(double value, RoundingMode rounding) {
    BigDecimal scaled = BigDecimal.valueOf(value).round(new MathContext(3, rounding));
    int unit = 0;
    while (scaled.doubleValue() >= 1000 && unit < UNITS.size() - 1) {
      scaled = scaled.movePointLeft(3);
      unit++;
    }
    return scaled.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
  }

  /**
   * Returns an amount for a message: in units if it is large enough to be bytes, and else as it is.
   * It is rounded up, so that the room which a message asks for is enough.
   */
  public static String show(double amount) {
    return amount >= SMALLEST_IN_BYTES
        ? bytes(amount, RoundingMode.UP)
        : String.valueOf(Math.round(amount));
  }
}
