package dev.shunter.formats.internal.io;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.model.Layout;

/**
 * The values of a layout, read alike from JSON and CSV. A fault is an IllegalArgumentException that
 * is fit to be shown.
 */
public final class Values {
  private static final int LONGEST_TEXT = 4096;

  private Values() {}

  /** Returns text that is within the limit on length. */
  public static String limited(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          Display.quoted(text) + " is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    return text;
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
