package dev.shunter.formats.internal.io;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.Units;
import dev.shunter.model.Field;

/** Reads a document's numbers, and says once how it understands a unit that has two readings. */
public final class Numbers {
  private static final String LONE_PREFIXES = "kmgtpeKMGTPE";

  private final Document document;
  private boolean warned;

  /** Prepares to read one document. */
  public Numbers(Document document) {
    this.document = document;
  }

  /** Returns what {@link Units#value} does. */
  public Object read(Field<?> field, String text) {
    Object value = Units.value(field, text);
    if (!warned
        && field.kind() == Field.Kind.SPACE
        && LONE_PREFIXES.indexOf(text.charAt(text.length() - 1)) >= 0) {
      warned = true;
      document.warn(
          "%s %s is read in powers of 1,000; if it comes from df or du, which count in 1,024, write %siB"
              .formatted(field, text, text));
    }
    return value;
  }
}
