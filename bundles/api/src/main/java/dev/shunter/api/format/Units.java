package dev.shunter.api.format;

import dev.shunter.model.Field;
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
  private static final int SAFE_DIGITS = 18;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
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

  /** Returns a whole number that has no unit and is not negative. */
  public static long count(String field, String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw new IllegalArgumentException(
          field + " must be a whole number, not " + Display.quoted(text));
    }
    return amount(field, text.strip());
  }

  /** Returns an amount of {@link #space} that is not negative. */
  public static long amount(String field, String text) {
    long value = digitsOnly(text) ? Long.parseLong(text) : space(field, text);
    if (value < 0) {
      throw new IllegalArgumentException(field + " must not be negative, but is " + text);
    }
    return value;
  }

  /** Returns what a text means for a layout's field that has a single value. */
  public static Object value(Field<?> field, String text) {
    return switch (field.kind()) {
      case SPACE -> Long.valueOf(amount(field.name(), text));
      case COUNT -> Long.valueOf(count(field.name(), text));
      case RATE -> Double.valueOf(rate(field.name(), text));
      case TEXT -> text;
      default -> throw new IllegalArgumentException(field + " takes more than one value");
    };
  }

  private static boolean digitsOnly(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= SAFE_DIGITS;
  }

  private static Matcher match(String field, String text) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (text.length() > LONGEST || !amount.matches()) {
      throw new IllegalArgumentException(
          field + " must be a number such as 4096, 100MB or 1GiB, not " + Display.quoted(text));
    }
    return amount;
  }

  private static BigDecimal value(Matcher amount) {
    int power = amount.group(2) == null ? 0 : PREFIXES.indexOf(amount.group(2)) + 1;
    BigDecimal base = BigDecimal.valueOf(amount.group(3) == null ? 1000 : 1024);
    return new BigDecimal(amount.group(1)).multiply(base.pow(power));
  }
}
