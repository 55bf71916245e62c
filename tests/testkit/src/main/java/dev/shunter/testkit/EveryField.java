package dev.shunter.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Map;

/** A layout with a value for each field in the table, so that a new field is tested unasked. */
public final class EveryField {
  /** A text that needs escaping in every format. It is also the id of the one disk and item. */
  public static final String TEXT = "a \"b\",\t=c\\ \u00e9";

  private EveryField() {}

  /** Returns the layout. */
  public static Layout layout() {
    Disk disk = Disk.builder().id(TEXT).set(values(Owner.DISK)).build();
    return Layout.builder("every field")
        .disk(disk, TEXT)
        .attributes(values(Owner.LAYOUT))
        .collection(TEXT, values(Owner.COLLECTION))
        .collection("unspread", Attributes.NONE.with(Field.SPREAD, List.of()))
        .attributes(0, values(Owner.ITEM))
        .build();
  }

  private static Attributes values(Owner owner) {
    Attributes attributes = Attributes.NONE;
    long number = 2;
    for (Field<?> field : Field.of(owner)) {
      Object value =
          switch (field.kind()) {
            case SPACE, COUNT -> Long.valueOf(number++);
            case RATE -> Double.valueOf(0.5);
            case TEXT -> field == Field.STATE ? "closed" : TEXT;
            case LIST, HOLDERS, PER_COPY -> List.of(TEXT);
            case LABELS -> Map.of(TEXT, field.name(), "zone", TEXT);
          };
      attributes = attributes.with(field, value);
    }
    return attributes;
  }

  /** Asserts that a layout says all that {@link #layout} does. */
  public static void assertWhole(Layout copy) {
    Layout original = layout();
    assertEquals(original.attributes(), copy.attributes());
    assertEquals(original.collections(), copy.collections());
    assertEquals(original.disks(), copy.disks());
    assertEquals(original.attributes(0), copy.attributes(0));
  }
}
