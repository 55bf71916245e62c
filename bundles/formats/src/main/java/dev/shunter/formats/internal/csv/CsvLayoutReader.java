package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Numbers;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with a row for each copy, or for each disk. A field of a disk or an item may stand
 * in any of its rows, if they agree.
 */
public final class CsvLayoutReader {
  /**
   * A column that is nearly one of these is a slip that would lose a limit. Other fields have names
   * that are too near the columns of ordinary exports.
   */
  private static final List<String> WATCHED =
      List.of("size", "source", "capacity", "streams", "rate", "class", "rack", "load", "path");

  private static final Pattern LIST = Pattern.compile(".*[,;|].*|\\[.*]|\\d++(?: ++\\d++)++");

  /** What the rows so far have said about a disk, and the last cell of each column. */
  private static final class Entry {
    final int number;
    final @Nullable String[] cells;
    Attributes attributes = Attributes.NONE;

    Entry(int number, int columns) {
      this.number = number;
      cells = new String[columns];
    }
  }

  private final Document document;
  private final Header header;
  private final Table table;
  private final Numbers numbers;
  private final Layout.Builder layout;
  private final String key;
  private final int diskColumn;
  private final int itemColumn;
  private final List<Column> diskColumns;
  private final List<Column> itemColumns;
  private final Map<String, Entry> disks = new HashMap<>();
  private int copies;
  private boolean warnedOfShortRow;
  private boolean warnedOfList;

  private CsvLayoutReader(Document document, Header header, String key, boolean withItems)
      throws IOException {
    this.document = document;
    this.header = header;
    this.key = key;
    table = new Table(document, header);
    numbers = new Numbers(document);
    layout = Layout.builder(document.name());
    diskColumn = header.names().indexOf(key);
    itemColumn = withItems ? header.names().indexOf("item") : -1;
    diskColumns = Column.of(header, Owner.DISK);
    itemColumns = withItems ? Column.of(header, Owner.ITEM) : List.of();
    if (withItems && hasForeignStates()) {
      diskColumns.removeIf(column -> column.field() == Field.STATE);
    }
  }

  static Layout layout(Document document) throws IOException {
    Header header = Header.find(document, List.of("disk", "group"), List.of("item"));
    String key = header.names().contains("disk") ? "disk" : "group";
    return new CsvLayoutReader(document, header, key, true).read();
  }

  /** Reads a table of disks and their fields, as a layout without items. */
  public static Layout disks(Document document) throws IOException {
    return new CsvLayoutReader(document, Header.find(document, "disk"), "disk", false).read();
  }

  /** Many exports have a column "state" with words of their own, such as ACTIVE. */
  private boolean hasForeignStates() throws IOException {
    int column = header.names().indexOf(Field.STATE.name());
    Set<String> words = new HashSet<>();
    if (column >= 0) {
      table.forEach(row -> words.add(row.cell(column).toLowerCase(Locale.ROOT)));
    }
    words.remove("");
    return !words.isEmpty()
        && Arrays.stream(Disk.State.values()).map(Disk.State::label).noneMatch(words::contains);
  }

  private Layout read() throws IOException {
    List<String> known = new ArrayList<>(itemColumn < 0 ? List.of(key) : List.of(key, "item"));
    diskColumns.forEach(column -> known.add(column.name()));
    itemColumns.forEach(column -> known.add(column.name()));
    List<String> watched =
        itemColumn < 0 ? Field.of(Owner.DISK).stream().map(Field::name).toList() : WATCHED;
    header.warnOfOthers(document, known, watched);
    table.forEach(this::row);
    return Values.build(layout, copies, document);
  }

  private void row(Row row) {
    String diskId = row.cell(diskColumn);
    if (diskId.isEmpty()) {
      throw new IllegalArgumentException("the row has no " + key + "; fill it in on every row");
    }
    if (row.cells().size() == 1 && header.cells().size() > 1) {
      shortRow(diskId);
    }
    Entry disk = disks.computeIfAbsent(diskId, this::newDisk);
    for (Column column : diskColumns) {
      String cell = row.cell(column.position());
      if (!cell.isEmpty() && !cell.equals(disk.cells[column.position()])) {
        disk.cells[column.position()] = cell;
        disk.attributes =
            column.read(disk.attributes, key + " " + diskId, cell, diskId, this::number);
        layout.replaceDisk(disk.number, named(diskId).set(disk.attributes).build());
      }
    }
    String itemId = row.cell(itemColumn);
    int item = itemId.isEmpty() ? -1 : layout.item(itemId);
    if (item >= 0) {
      layout.addCopy(disk.number, item);
      copies++;
    }
    for (Column column : itemColumns) {
      String cell = row.cell(column.position());
      if (item >= 0 && !cell.isEmpty()) {
        Attributes known = layout.attributes(item);
        layout.attributes(item, column.read(known, "item " + itemId, cell, diskId, this::number));
      } else if (column.field() == Field.SIZE && !cell.isEmpty() && !cell.equals("0")) {
        throw new IllegalArgumentException(
            "the row has a size but no item; fill it in, or remove a row of totals");
      }
    }
  }

  private Object number(Field<?> field, String cell) {
    return numbers.read(field, LocalNumbers.plain(field.name(), cell, header.separator()));
  }

  /** Ids are any text, so a list of disks in one cell can only be suspected. */
  private Entry newDisk(String id) {
    if (!warnedOfList && LIST.matcher(id).matches()) {
      warnedOfList = true;
      document.warn(
          "line %d: %s is read as the name of one %s; if it is a list, give each copy its own row"
              .formatted(table.line(), Display.quoted(id), key));
    }
    return new Entry(layout.addDisk(named(id).build()), header.cells().size());
  }

  private Disk.Builder named(String id) {
    return key.equals("disk") ? Disk.builder().id(id) : Disk.builder();
  }

  /** A row without a separator is an empty disk, but may as well be a footer or a mistake. */
  private void shortRow(String cell) {
    if (cell.chars().anyMatch(letter -> ",;\t".indexOf(letter) >= 0)) {
      throw new IllegalArgumentException(
          Display.quoted(cell) + " is one cell; separate cells as the header does");
    }
    if (!warnedOfShortRow) {
      warnedOfShortRow = true;
      document.warn(
          "line %d has one cell, so %s is an empty %s"
              .formatted(table.line(), Display.quoted(cell), key));
    }
  }
}
