package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Display;
import dev.shunter.model.Attributes;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Kind;
import dev.shunter.model.Field.Owner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * A table's column that gives a field, or one label.
 *
 * @param label the label's name, or empty for a whole field
 */
record Column(int position, String name, Field<?> field, String label) {
  private static final String LABEL = "label:";
  private static final Pattern YES = Pattern.compile("(?i)true|yes|y|x|1");
  private static final Pattern NO = Pattern.compile("(?i)false|no|n|0");

  /** Returns the columns for an owner's fields. Those named label:NAME are the disks'. */
  static List<Column> of(Header header, Owner owner) {
    List<Column> columns = new ArrayList<>();
    for (int at = 0; at < header.names().size(); at++) {
      String name = header.names().get(at);
      for (Field<?> field : Field.of(owner)) {
        if (field.kind() != Kind.LABELS && field.inTables() && name.equals(field.name())) {
          columns.add(new Column(at, name, field, ""));
        }
      }
      if (owner == Owner.DISK && name.startsWith(LABEL) && name.length() > LABEL.length()) {
        // Capitals are the label's own only if whatever saved the file has left the prefix alone.
        String cell = header.cells().get(at).strip();
        String label = (cell.startsWith(LABEL) ? cell : cell.toLowerCase(Locale.ROOT));
        columns.add(new Column(at, name, Field.LABELS, label.substring(LABEL.length()).strip()));
      }
    }
    return columns;
  }

  /**
   * Returns an owner's attributes with a cell's value, which must agree with what they have. For a
   * list of holders, the cell says whether the row's disk is on it.
   */
  Attributes read(
      Attributes known,
      String owner,
      String cell,
      String disk,
      BiFunction<Field<?>, String, Object> number) {
    if (field.kind() == Kind.HOLDERS) {
      Set<Object> disks = new LinkedHashSet<>();
      known.get(field).ifPresent(earlier -> disks.addAll((List<?>) earlier));
      return truth(cell) && disks.add(disk) ? known.with(field, List.copyOf(disks)) : known;
    }
    Attributes after =
        switch (field.kind()) {
          case LABELS -> known.withLabel(label, cell);
          case TEXT -> known.with(field, cell);
          default -> known.with(field, number.apply(field, cell));
        };
    Optional<?> earlier =
        label.isEmpty() ? known.get(field) : known.get(Field.LABELS).map(all -> all.get(label));
    if (earlier.isPresent() && !after.equals(known)) {
      throw new IllegalArgumentException(
          "%s has the %s %s here and %s in an earlier row; make them agree"
              .formatted(owner, name, cell, earlier.get()));
    }
    return after;
  }

  private boolean truth(String cell) {
    if (!YES.matcher(cell).matches() && !NO.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          name + " is yes or no for the copy in its row, not " + Display.quoted(cell));
    }
    return YES.matcher(cell).matches();
  }
}
