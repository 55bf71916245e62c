package dev.shunter.model;

/** The ranges of the model's numbers. A breach is an IllegalArgumentException fit to be shown. */
final class Ranges {
  /** The most that a size, a capacity or the sizes on one disk together may be. */
  static final long MAX_SPACE = 1L << 61;

  static final double MAX_SPEED = 1e18;

  private static final long MAX_COUNT = 1_000_000_000;

  private Ranges() {}

  static long amount(String field, long value) {
    return within(field, value, 0, MAX_SPACE);
  }

  static int count(String field, long value) {
    return (int) within(field, value, 1, MAX_COUNT);
  }

  static double speed(String field, double value) {
    if (!(value >= 1e-9 && value <= MAX_SPEED)) {
      throw new IllegalArgumentException(field + " must be between 1e-9 and 1e18, not " + value);
    }
    return value;
  }

  static String id(String field, String value) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException(field + " must not be empty");
    }
    return value;
  }

  private static long within(String field, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          field + " must be between " + least + " and " + most + ", not " + value);
    }
    return value;
  }
}
