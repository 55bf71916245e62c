package dev.shunter.api.format;

import dev.shunter.model.Amounts;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts values into words for an operator, the same way in every front end and locale. */
public final class Display {
  private static final int LONGEST_QUOTE = 60;
  private static final int EXAMPLES = 10;
  private static final int MINUTE = 60;
  private static final int HOUR = 60 * MINUTE;
  private static final int DAY = 24 * HOUR;

  private Display() {}

  /**
   * Returns text that is safe as part of one line on a terminal: control characters, line breaks
   * and marks that reverse the direction of writing become escapes such as {@code \x1b}.
   */
  public static String printable(String text) {
    if (text.chars().noneMatch(Display::unsafe)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (unsafe(letter)) {
        safe.append(String.format(Locale.ROOT, letter < 256 ? "\\x%02x" : "\\u%04x", (int) letter));
      } else {
        safe.append(letter);
      }
    }
    return safe.toString();
  }

  private static boolean unsafe(int letter) {
    return Character.isISOControl(letter)
        || (letter >= 0x2028 && letter <= 0x202e)
        || (letter >= 0x2066 && letter <= 0x2069);
  }

  /** Returns a user's text for a message, in quotes and cut short if it is long. */
  public static String quoted(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Names the first few of some things, each {@link #printable}: "a, b, c and 5 more". */
  public static String some(Collection<?> things) {
    int more = things.size() - EXAMPLES;
    return things.stream()
        .limit(EXAMPLES)
        .map(thing -> printable(String.valueOf(thing)))
        .collect(Collectors.joining(", ", "", more > 0 ? " and " + number(more) + " more" : ""));
  }

  /** Says in a few words why a file operation failed, without class names or paths. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file; check the path";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "it exists already";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  /** Returns a number with its thousands grouped: "1,250". */
  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a number with its noun: "1 copy", "1,250 copies". */
  public static String count(long value, String one, String many) {
    return number(value) + " " + (value == 1 ? one : many);
  }

  /** Returns a share such as "12.5%", but neither 0% for something nor 100% for less than all. */
  public static String percent(double share) {
    double value = 100 * share;
    if (value > 0 && value < 0.1) {
      return "less than 0.1%";
    }
    double shown = value > 99.9 && value < 99.999 ? 99.9 : value;
    return String.format(Locale.ROOT, "%,.1f%%", shown).replace(".0%", "%");
  }

  /** Returns bytes to three digits in powers of 1,000: "512 B", "1.25 GB". */
  public static String bytes(double value) {
    return Amounts.bytes(value);
  }

  /** Returns a duration in its two largest units: "250 ms", "4.5 s", "3 min 20 s", "2 d 5 h". */
  public static String duration(double seconds) {
    if (seconds > 0 && seconds < 0.9995) {
      return Math.round(seconds * 1000) + " ms";
    }
    if (seconds < MINUTE - 0.05) {
      return String.format(Locale.ROOT, "%.1f s", seconds).replace(".0", "");
    }
    if (seconds < HOUR - 0.5) {
      return twoUnits(Math.round(seconds), 60, "min", "s");
    }
    if (seconds < DAY - 0.5 * MINUTE) {
      return twoUnits(Math.round(seconds / MINUTE), 60, "h", "min");
    }
    return twoUnits(Math.round(seconds / HOUR), 24, "d", "h");
  }

  private static String twoUnits(long small, int perLarge, String largeUnit, String smallUnit) {
    String large = number(small / perLarge) + " " + largeUnit;
    return small % perLarge == 0 ? large : large + " " + small % perLarge + " " + smallUnit;
  }
}
