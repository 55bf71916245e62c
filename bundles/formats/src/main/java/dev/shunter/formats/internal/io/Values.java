package dev.shunter.formats.internal.io;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.Units;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The values of a layout, read alike from JSON and CSV. A fault is an IllegalArgumentException that
 * is fit to be shown.
 */
public final class Values {
  /** The fields of a disk, apart from its id and its items. */
  public static final List<String> DISK_FIELDS =
      List.of("capacity", "streams", "rate", "class", "rack", "load", "path");

  private static final int LONGEST_TEXT = 4096;
  private static final int LONGEST_SHOWN = 60;
  private static final int SAFE_DIGITS = 18;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private Values() {}

  /** Tells whether one of {@link #DISK_FIELDS} holds a number. */
  public static boolean numeric(String field) {
    return !field.equals("class") && !field.equals("rack") && !field.equals("path");
  }

  /** Sets one of {@link #DISK_FIELDS}. An empty class, rack or path is none. */
  public static Disk.Builder set(Disk.Builder disk, String field, String text) {
    return switch (field) {
      case "capacity" -> disk.capacity(space(field, text));
      case "streams" -> disk.streams(count(field, text));
      case "rate" -> disk.rate(Units.rate(field, text));
      case "load" -> disk.load(count(field, text));
      case "class" -> text.isEmpty() ? disk : disk.diskClass(text);
      case "rack" -> text.isEmpty() ? disk : disk.rack(text);
      case "path" -> text.isEmpty() ? disk : disk.path(text);
      default -> throw new IllegalStateException("a disk has no " + field);
    };
  }

  /** Returns an amount of space, which may have a unit and is not negative. */
  public static long space(String field, String text) {
    long value = digitsOnly(text) ? Long.parseLong(text) : Units.space(field, text);
    if (value < 0) {
      throw new IllegalArgumentException(field + " must not be negative, but is " + text);
    }
    return value;
  }

  /** Returns a whole number without a unit that is not negative. */
  public static long count(String field, String text) {
    String number = text.strip();
    if (!NUMBER.matcher(number).matches()) {
      throw new IllegalArgumentException(field + " must be a whole number, not " + quoted(text));
    }
    return space(field, number);
  }

  private static boolean digitsOnly(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= SAFE_DIGITS;
  }

  /** Returns text that is within the limit on length. */
  public static String limited(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          quoted(text) + " is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    return text;
  }

  /** Returns a user's text for a message, in quotes and cut short if it is long. */
  public static String quoted(String text) {
    boolean cut = text.length() > LONGEST_SHOWN;
    return "'" + (cut ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "'";
  }

  /** Builds a layout, and warns if fewer copies are left than were listed. */
  public static Layout build(Layout.Builder builder, int listed, Document document) {
    Layout layout = builder.build();
    int repeats = listed - layout.contents().total();
    if (repeats > 0) {
      document.warn(
          "a disk holds an item only once, so "
              + (repeats == 1 ? "1 repeat was" : repeats + " repeats were")
              + " ignored");
    }
    return layout;
  }
}
