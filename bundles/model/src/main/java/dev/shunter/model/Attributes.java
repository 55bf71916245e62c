package dev.shunter.model;

import dev.shunter.model.Field.Owner;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The values that a layout, a collection, a disk or an item has for some {@link Field}s. */
public final class Attributes {
  /** No value for any field. */
  public static final Attributes NONE = new Attributes(new Object[Field.count()]);

  private final @Nullable Object[] values;

  /** Keeps an array of checked values, by the numbers of their fields. */
  Attributes(@Nullable Object[] values) {
    this.values = values;
  }

  /** Returns a field's value. */
  public <T> Optional<T> get(Field<T> field) {
    return Optional.ofNullable(values[field.number()]).map(field::cast);
  }

  /**
   * Returns these with another value, of the type that the field's kind names; null removes it.
   *
   * @throws IllegalArgumentException that is fit to be shown, if the value is out of range
   */
  public Attributes with(Field<?> field, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[field.number()] = field.checked(value);
    return new Attributes(changed);
  }

  /** Returns these with a label, whose name must not be empty. An empty text removes it. */
  public Attributes withLabel(String name, String text) {
    Map<String, String> labels = new HashMap<>(get(Field.LABELS).orElse(Map.of()));
    labels.put(name, text);
    return with(Field.LABELS, labels);
  }

  /** Returns these with each value, and each label, that only the others have. */
  public Attributes fillFrom(Attributes others) {
    @Nullable Object[] filled = values.clone();
    Arrays.setAll(filled, field -> values[field] == null ? others.values[field] : values[field]);
    Map<String, String> labels = new HashMap<>(others.get(Field.LABELS).orElse(Map.of()));
    get(Field.LABELS).ifPresent(labels::putAll);
    return new Attributes(filled).with(Field.LABELS, labels);
  }

  /** Passes on each field that has a value, in the order of the table. */
  public void forEach(BiConsumer<Field<?>, Object> action) {
    for (int field = 0; field < values.length; field++) {
      Object value = values[field];
      if (value != null) {
        action.accept(Field.numbered(field), value);
      }
    }
  }

  /** Returns these, after making sure that an owner may have them. */
  Attributes of(Owner owner) {
    forEach(
        (field, value) -> {
          if (!field.describes(owner)) {
            throw new IllegalArgumentException(
                field + " is no field of the " + owner.name().toLowerCase(Locale.ROOT));
          }
        });
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attributes attributes && Arrays.equals(values, attributes.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    forEach((field, value) -> text.add(field + "=" + value));
    return text.toString();
  }
}
