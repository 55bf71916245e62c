package dev.shunter.api.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads amounts as operators write them: {@code 4096}, {@code 1e3}, {@code 100MB}, {@code 1.5 GiB}.
 * The units kB to EB, also without the B, are powers of 1,000; KiB to EiB are powers of 1,024.
 * Letter case is ignored. A fault is an IllegalArgumentException that is fit to be shown.
 */
public final class Units {
  private static final String PREFIXES = "kmgtpe";
  private static final int LONGEST = 64;
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,3})?)\\s*(?:([kmgtpe])(i)?)?(b)?(/s)?");

  private Units() {}

  /** Returns a speed per second, which may end in "/s". Messages call it {@code field}. */
  public static double rate(String field, String text) {
    return value(match(field, text)).doubleValue();
  }

  /**
   * Returns an amount of space. It must be whole, unless it has a unit: then it is rounded to the
   * nearest byte. Messages call it {@code field}.
   */
  public static long space(String field, String text) {
    Matcher amount = match(field, text);
    BigDecimal value = value(amount);
    BigDecimal whole = value.setScale(0, RoundingMode.HALF_UP);
    if (amount.group(5) != null || (amount.group(2) == null && whole.compareTo(value) != 0)) {
      throw new IllegalArgumentException(
          field + " must be a whole number, not " + text + "; use a smaller unit");
    }
    if (whole.toBigInteger().bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException(field + " is out of range: " + text);
    }
    return whole.longValue();
  }

  private static Matcher match(String field, String text) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (text.length() > LONGEST || !amount.matches()) {
      String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
      throw new IllegalArgumentException(
          field + " must be a number such as 4096, 100MB or 1GiB, not '" + shown + "'");
    }
    return amount;
  }

  private static BigDecimal value(Matcher amount) {
    int power = amount.group(2) == null ? 0 : PREFIXES.indexOf(amount.group(2)) + 1;
    BigDecimal base = BigDecimal.valueOf(amount.group(3) == null ? 1000 : 1024);
    return new BigDecimal(amount.group(1)).multiply(base.pow(power));
  }
}
