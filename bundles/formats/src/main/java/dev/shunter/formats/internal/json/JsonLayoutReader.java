package dev.shunter.formats.internal.json;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one layout. The order of fields changes nothing, not even how items are numbered. */
final class JsonLayoutReader {
  private static final List<String> PARTS = List.of("disks", "items", "collections", "format");
  private static final Shape LAYOUT = Shape.of(Owner.LAYOUT, PARTS);
  private static final Shape FILE =
      Shape.of(
          Owner.LAYOUT, Stream.concat(PARTS.stream(), Stream.of("current", "target")).toList());
  private static final Shape COLLECTION = Shape.of(Owner.COLLECTION, List.of("id"));
  private static final Shape DISK = Shape.of(Owner.DISK, List.of("id", "items"));
  private static final Shape ITEM = Shape.of(Owner.ITEM, List.of("id"));

  /** The names that an object may have: its own, and those of an owner's fields. */
  private record Shape(List<String> names, Map<String, Field<?>> fields) {
    static Shape of(Owner owner, List<String> own) {
      Map<String, Field<?>> fields = new LinkedHashMap<>();
      Field.of(owner).forEach(field -> fields.put(field.name(), field));
      return new Shape(Stream.concat(own.stream(), fields.keySet().stream()).toList(), fields);
    }

    /** Returns attributes with the value that comes next. */
    Attributes read(JsonInput in, String name, Attributes known) throws IOException {
      Field<?> field = Objects.requireNonNull(fields.get(name));
      return known.with(
          field,
          switch (field.kind()) {
            case SPACE, COUNT, RATE -> in.amount(field);
            case TEXT -> in.text("text");
            case LIST, HOLDERS, PER_COPY -> in.texts("texts");
            case LABELS -> in.labels();
          });
    }
  }

  private record Entry(String id, Attributes attributes) {}

  private final JsonInput in;
  private final Document document;
  private final Layout.Builder layout;
  private final List<Entry> beforeDisks = new ArrayList<>();
  private final BitSet described = new BitSet();
  private final Set<String> collections = new HashSet<>();
  private Attributes own = Attributes.NONE;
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
    Fields fields = in.object("a layout", FILE.names());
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
    if (LAYOUT.names().stream().anyMatch(name -> !name.equals("format") && fields.has(name))) {
      throw in.fault(
          "a file with current and target has its disks and items inside those two, as all else");
    }
    fields.require("current");
    fields.require("target");
    return List.of(pair);
  }

  private static Layout readPart(JsonInput in, Document document, String part) throws IOException {
    JsonLayoutReader reader =
        new JsonLayoutReader(in, document, document.name() + " (" + part + ")");
    Fields fields = in.object("a layout", LAYOUT.names());
    while (fields.next()) {
      reader.field(fields.name());
    }
    return reader.finish(fields);
  }

  private void field(String name) throws IOException {
    if (name.equals("format")) {
      in.requireFormat("layout");
    } else if (!PARTS.contains(name)) {
      own = LAYOUT.read(in, name, own);
    } else {
      in.list(name);
      for (int number = 0; in.more(); number++) {
        switch (name) {
          case "disks" -> disk(number);
          case "items" -> item(entry("an item", ITEM));
          default -> collection(entry("a collection", COLLECTION));
        }
      }
      disksRead |= name.equals("disks");
    }
  }

  private Layout finish(Fields fields) {
    fields.require("disks");
    for (Entry item : beforeDisks) {
      try {
        item(item);
      } catch (IllegalArgumentException wrong) {
        throw new InputException(
            document.name(),
            "item " + Display.quoted(item.id()),
            String.valueOf(wrong.getMessage()));
      }
    }
    return Values.build(layout.attributes(own), copies, document);
  }

  private void disk(int number) throws IOException {
    Disk.Builder disk = Disk.builder();
    Attributes attributes = Attributes.NONE;
    Fields fields = in.object("a disk", DISK.names());
    while (fields.next()) {
      switch (fields.name()) {
        case "id" -> disk.id(in.text("an id"));
        case "items" -> contents(number);
        default -> attributes = DISK.read(in, fields.name(), attributes);
      }
    }
    layout.addDisk(disk.set(attributes).build());
  }

  private void contents(int disk) throws IOException {
    in.list("item ids");
    while (in.more()) {
      layout.addCopy(disk, layout.item(in.text("an item's id")));
      copies++;
    }
  }

  private Entry entry(String what, Shape shape) throws IOException {
    String id = "";
    Attributes attributes = Attributes.NONE;
    Fields fields = in.object(what, shape.names());
    while (fields.next()) {
      if (fields.name().equals("id")) {
        id = in.text("an id");
      } else {
        attributes = shape.read(in, fields.name(), attributes);
      }
    }
    fields.require("id");
    return new Entry(id, attributes);
  }

  private void item(Entry item) {
    if (!disksRead) {
      beforeDisks.add(item);
      return;
    }
    int number = layout.item(item.id());
    if (described.get(number)) {
      throw twice("item", item);
    }
    described.set(number);
    layout.attributes(number, item.attributes());
  }

  private void collection(Entry collection) {
    if (!collections.add(collection.id())) {
      throw twice("collection", collection);
    }
    layout.collection(collection.id(), collection.attributes());
  }

  private static IllegalArgumentException twice(String kind, Entry entry) {
    return new IllegalArgumentException(
        kind + " " + entry.id() + " is described twice; merge the two entries");
  }
}
