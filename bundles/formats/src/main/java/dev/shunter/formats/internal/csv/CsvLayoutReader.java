package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one layout. A field of a disk or an item may stand in any of its rows, if they agree. */
final class CsvLayoutReader {
  private static final int MOST_NAMED = 5;

  /** What the rows so far have said about a disk. */
  private static final class Entry {
    final int number;
    final Disk.Builder fields;
    final @Nullable String[] cells = new String[Values.DISK_FIELDS.size()];

    Entry(int number, Disk.Builder fields) {
      this.number = number;
      this.fields = fields;
    }
  }

  private final Document document;
  private final Header header;
  private final Table table;
  private final Layout.Builder layout;
  private final String key;
  private final int diskColumn;
  private final int itemColumn;
  private final int sizeColumn;
  private final int sourceColumn;
  private final int[] fieldColumns;
  private final Map<String, Entry> disks = new HashMap<>();

  /** Each item's size plus one, so that 0 is none. */
  private long[] sizes = new long[0];

  private final Map<Integer, String> sources = new HashMap<>();
  private int copies;
  private boolean warnedOfShortRow;

  CsvLayoutReader(Document document) throws IOException {
    this.document = document;
    header = Header.find(document, List.of("disk", "group"), List.of("item"));
    table = new Table(document, header);
    layout = Layout.builder(document.name());
    List<String> names = header.names();
    key = names.contains("disk") ? "disk" : "group";
    diskColumn = names.indexOf(key);
    itemColumn = names.indexOf("item");
    sizeColumn = names.indexOf("size");
    sourceColumn = names.indexOf("source");
    fieldColumns = Values.DISK_FIELDS.stream().mapToInt(names::indexOf).toArray();
  }

  Layout read() throws IOException {
    List<String> known = new ArrayList<>(List.of(key, "item", "size", "source"));
    known.addAll(Values.DISK_FIELDS);
    List<String> others = header.others(document, known);
    if (!others.isEmpty()) {
      document.warn(
          "ignored the "
              + (others.size() == 1 ? "column " : "columns ")
              + String.join(", ", others.stream().limit(MOST_NAMED).map(Values::quoted).toList())
              + (others.size() > MOST_NAMED ? " and others" : ""));
    }
    table.forEach(this::row);
    disks.values().forEach(disk -> layout.replaceDisk(disk.number, disk.fields.build()));
    return Values.build(layout, copies, document);
  }

  private void row(Row row) {
    String diskId = row.cell(diskColumn);
    if (diskId.isEmpty()) {
      throw new IllegalArgumentException("the row has no " + key + "; fill it in on every row");
    }
    if (row.cells().size() == 1) {
      shortRow(diskId);
    }
    Entry disk = disks.computeIfAbsent(diskId, this::newDisk);
    for (int field = 0; field < fieldColumns.length; field++) {
      String text = row.cell(fieldColumns[field]);
      if (!text.isEmpty() && !text.equals(disk.cells[field])) {
        diskField(diskId, disk, field, text);
      }
    }
    String itemId = row.cell(itemColumn);
    if (!itemId.isEmpty()) {
      int item = layout.item(itemId);
      layout.addCopy(disk.number, item);
      copies++;
      size(itemId, item, row.cell(sizeColumn));
      source(itemId, item, row.cell(sourceColumn));
    } else if (!row.cell(sizeColumn).isEmpty() && !row.cell(sizeColumn).equals("0")) {
      throw new IllegalArgumentException(
          "the row has a size but no item; fill it in, or remove a row of totals");
    }
  }

  /** A row without a separator is an empty disk, but may as well be a footer or a mistake. */
  private void shortRow(String cell) {
    if (cell.chars().anyMatch(letter -> ",;\t".indexOf(letter) >= 0)) {
      throw new IllegalArgumentException(
          Values.quoted(cell) + " is one cell; separate cells as the header does");
    }
    if (!warnedOfShortRow) {
      warnedOfShortRow = true;
      document.warn(
          "line "
              + table.line()
              + " has one cell, so "
              + Values.quoted(cell)
              + " is an empty "
              + key);
    }
  }

  private Entry newDisk(String id) {
    Disk.Builder fields = key.equals("disk") ? Disk.builder().id(id) : Disk.builder();
    return new Entry(layout.addDisk(fields.build()), fields);
  }

  private void diskField(String id, Entry disk, int field, String text) {
    String name = Values.DISK_FIELDS.get(field);
    String value = Values.numeric(name) ? LocalNumbers.plain(name, text, header.separator()) : text;
    Disk before = disk.fields.build();
    Disk after = Values.set(disk.fields, name, value).build();
    String earlier = disk.cells[field];
    if (earlier != null && !after.equals(before)) {
      throw conflict(key + " " + id, name, text, earlier);
    }
    disk.cells[field] = text;
  }

  private void size(String id, int item, String text) {
    if (text.isEmpty()) {
      return;
    }
    long size = Values.space("size", LocalNumbers.plain("size", text, header.separator()));
    layout.size(item, size);
    if (item >= sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * item + 1);
    }
    if (sizes[item] != 0 && sizes[item] != size + 1) {
      throw conflict("item " + id, "size", text, String.valueOf(sizes[item] - 1));
    }
    sizes[item] = size + 1;
  }

  private void source(String id, int item, String disk) {
    if (disk.isEmpty()) {
      return;
    }
    String earlier = sources.putIfAbsent(item, disk);
    if (earlier == null) {
      layout.source(item, disk);
    } else if (!earlier.equals(disk)) {
      throw conflict("item " + id, "source", disk, earlier);
    }
  }

  private static IllegalArgumentException conflict(
      String owner, String field, String here, String earlier) {
    return new IllegalArgumentException(
        "%s has the %s %s here and %s in an earlier row; make them agree"
            .formatted(owner, field, here, earlier));
  }
}
