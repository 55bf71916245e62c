package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.Units;
import dev.shunter.formats.internal.io.Numbers;
import dev.shunter.model.Field;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/** Reads a table with one number for each item. */
public final class ItemTable {
  private static final long MOST = 1L << 61;

  private ItemTable() {}

  /** Returns the requests for each item, in the order of the rows. */
  public static Map<String, Long> demand(Document document) throws IOException {
    return read(document, "demand", Units::count, false);
  }

  /** Returns the size of each item. A table with a row for each copy repeats them. */
  static Map<String, Long> sizes(Document document) throws IOException {
    Numbers numbers = new Numbers(document);
    return read(document, "size", (name, text) -> (Long) numbers.read(Field.SIZE, text), true);
  }

  private static Map<String, Long> read(
      Document document, String field, ToLongBiFunction<String, String> parser, boolean repeats)
      throws IOException {
    Header header = Header.find(document, List.of("item"), List.of(field));
    header.others(document, List.of("item", field), List.of());
    int itemColumn = header.names().indexOf("item");
    int valueColumn = header.names().indexOf(field);
    Map<String, Long> values = new LinkedHashMap<>();
    new Table(document, header)
        .forEach(
            row -> {
              String item = row.cell(itemColumn);
              String text = LocalNumbers.plain(field, row.cell(valueColumn), header.separator());
              if (repeats && text.isEmpty()) {
                return;
              }
              if (item.isEmpty()) {
                throw new IllegalArgumentException("the row has no item");
              }
              long value = parser.applyAsLong(field, text);
              if (value > MOST) {
                throw new IllegalArgumentException(field + " must be at most 2^61, not " + value);
              }
              Long earlier = values.put(item, value);
              if (earlier != null && !(repeats && earlier == value)) {
                throw new IllegalArgumentException(
                    "item %s already has the %s %s; keep one row".formatted(item, field, earlier));
              }
            });
    return values;
  }
}
