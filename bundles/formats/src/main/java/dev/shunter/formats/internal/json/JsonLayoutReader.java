package dev.shunter.formats.internal.json;

import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one layout. The order of fields changes nothing, not even how items are numbered. */
final class JsonLayoutReader {
  private static final List<String> LAYOUT = List.of("disks", "items", "format");
  private static final List<String> FILE = List.of("disks", "items", "format", "current", "target");
  private static final List<String> ITEM =
      List.of("id", "size", "space", "source", "order", "logDirs", "labels");
  private static final List<String> DISK =
      Stream.of(List.of("id", "items"), Values.DISK_FIELDS, List.of("labels"))
          .flatMap(List::stream)
          .toList();

  private record Item(
      String id,
      long size,
      long space,
      @Nullable String source,
      List<String> order,
      List<String> logDirs,
      Map<String, String> labels) {}

  private final JsonInput in;
  private final Document document;
  private final Layout.Builder layout;
  private final List<Item> beforeDisks = new ArrayList<>();
  private final BitSet described = new BitSet();
  private boolean disksRead;
  private int copies;

  private JsonLayoutReader(JsonInput in, Document document, String name) {
    this.in = in;
    this.document = document;
    this.layout = Layout.builder(name);
  }

  /** Reads a layout, or an object with the fields "current" and "target". */
  static List<Layout> readFile(JsonInput in, Document document) throws IOException {
    JsonLayoutReader single = new JsonLayoutReader(in, document, document.name());
    Layout[] pair = new Layout[2];
    Fields fields = in.object("a layout", FILE);
    while (fields.next()) {
      switch (fields.name()) {
        case "current" -> pair[0] = readPart(in, document, "current");
        case "target" -> pair[1] = readPart(in, document, "target");
        default -> single.field(fields.name());
      }
    }
    if (!fields.has("current") && !fields.has("target")) {
      return List.of(single.finish(fields));
    }
    if (fields.has("disks") || fields.has("items")) {
      throw in.fault("a file with current and target has its disks and items inside those two");
    }
    fields.require("current");
    fields.require("target");
    return List.of(pair);
  }

  private static Layout readPart(JsonInput in, Document document, String part) throws IOException {
    JsonLayoutReader reader =
        new JsonLayoutReader(in, document, document.name() + " (" + part + ")");
    Fields fields = in.object("a layout", LAYOUT);
    while (fields.next()) {
      reader.field(fields.name());
    }
    return reader.finish(fields);
  }

  private void field(String name) throws IOException {
    if (name.equals("format")) {
      in.requireFormat("layout");
      return;
    }
    in.list(name);
    if (name.equals("disks")) {
      for (int number = 0; in.more(); number++) {
        disk(number);
      }
      disksRead = true;
    } else {
      while (in.more()) {
        item();
      }
    }
  }

  private Layout finish(Fields fields) {
    fields.require("disks");
    for (Item item : beforeDisks) {
      try {
        describe(item);
      } catch (IllegalArgumentException wrong) {
        throw new InputException(
            document.name(),
            "item " + Values.quoted(item.id()),
            String.valueOf(wrong.getMessage()));
      }
    }
    return Values.build(layout, copies, document);
  }

  private void disk(int number) throws IOException {
    Disk.Builder disk = Disk.builder();
    Fields fields = in.object("a disk", DISK);
    while (fields.next()) {
      String name = fields.name();
      switch (name) {
        case "id" -> disk.id(in.text("an id"));
        case "items" -> contents(number);
        case "labels" -> in.labels().forEach(disk::label);
        default -> Values.set(disk, name, in.text(Values.numeric(name) ? "a number" : "text"));
      }
    }
    layout.addDisk(disk.build());
  }

  private void contents(int disk) throws IOException {
    in.list("item ids");
    while (in.more()) {
      layout.addCopy(disk, layout.item(in.text("an item's id")));
      copies++;
    }
  }

  private void item() throws IOException {
    String id = "";
    long size = -1;
    long space = -1;
    Map<String, String> labels = Map.of();
    String source = null;
    List<String> order = List.of();
    List<String> logDirs = List.of();
    Fields fields = in.object("an item", ITEM);
    while (fields.next()) {
      switch (fields.name()) {
        case "id" -> id = in.text("an id");
        case "size" -> size = Values.space("size", in.text("a number"));
        case "space" -> space = Values.space("space", in.text("a number"));
        case "labels" -> labels = in.labels();
        case "source" -> source = in.text("a disk's id");
        case "order" -> order = in.texts("disk ids");
        default -> logDirs = in.texts("directories");
      }
    }
    fields.require("id");
    Item item = new Item(id, size, space, source, order, logDirs, labels);
    if (disksRead) {
      describe(item);
    } else {
      beforeDisks.add(item);
    }
  }

  private void describe(Item item) {
    int number = layout.item(item.id());
    if (described.get(number)) {
      throw new IllegalArgumentException(
          "item " + item.id() + " is described twice; merge the two entries");
    }
    described.set(number);
    if (item.size() >= 0) {
      layout.size(number, item.size());
    }
    if (item.space() >= 0) {
      layout.space(number, item.space());
    }
    item.labels().forEach((name, text) -> layout.label(number, name, text));
    if (item.source() != null) {
      layout.source(number, item.source());
    }
    if (!item.order().isEmpty() || !item.logDirs().isEmpty()) {
      layout.order(number, item.order(), item.logDirs());
    }
  }
}
