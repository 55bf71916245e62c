package dev.shunter.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The items' values, in an array for each field, so that a field which none has costs nothing. */
final class ItemColumns {
  private final @Nullable Object[][] columns = new Object[Field.count()][0];

  ItemColumns copy() {
    ItemColumns copy = new ItemColumns();
    Arrays.setAll(copy.columns, field -> columns[field].clone());
    return copy;
  }

  <T> @Nullable T get(int item, Field<T> field) {
    Object value = cell(item, field.number());
    return value == null ? null : field.cast(value);
  }

  boolean mayHave(Field<?> field) {
    return columns[field.number()].length > 0;
  }

  Attributes get(int item) {
    @Nullable Object[] values = new Object[columns.length];
    Arrays.setAll(values, field -> cell(item, field));
    return new Attributes(values);
  }

  private @Nullable Object cell(int item, int field) {
    return item < columns[field].length ? columns[field][item] : null;
  }

  /** Stores a value that has been checked; null removes it. */
  void set(int item, Field<?> field, @Nullable Object value) {
    int number = field.number();
    if (item >= columns[number].length && value != null) {
      columns[number] = Arrays.copyOf(columns[number], 2 * item + 1);
    }
    if (item < columns[number].length) {
      columns[number][item] = value;
    }
  }
}
