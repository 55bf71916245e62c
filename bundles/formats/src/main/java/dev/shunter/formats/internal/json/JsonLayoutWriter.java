package dev.shunter.formats.internal.json;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Map;

/** Writes a layout with a line for each disk, and one for each item that has more than an id. */
public final class JsonLayoutWriter {
  private final Layout layout;
  private final JsonOutput out;
  private final BitSet held = new BitSet();

  private JsonLayoutWriter(Layout layout, JsonOutput out) {
    this.layout = layout;
    this.out = out;
  }

  /** Writes everything that the layout says. */
  public static void write(Layout layout, Writer writer) throws IOException {
    new JsonLayoutWriter(layout, new JsonOutput(writer)).write();
  }

  private void write() throws IOException {
    out.raw("{\"format\": \"shunter-layout/1\"");
    fields(layout.attributes());
    disks();
    boolean any = false;
    for (Map.Entry<String, Attributes> collection : layout.collections().entrySet()) {
      entry(any ? ",\n" : ",\n \"collections\": [\n", collection.getKey(), collection.getValue());
      any = true;
    }
    out.raw(any ? "]" : "");
    any = false;
    for (int item = 0; item < layout.itemCount(); item++) {
      Attributes attributes = layout.attributes(item);
      if (!held.get(item) || !attributes.equals(Attributes.NONE)) {
        entry(any ? ",\n" : ",\n \"items\": [\n", layout.itemId(item), attributes);
        any = true;
      }
    }
    out.raw(any ? "]}\n" : "}\n").finish();
  }

  private void disks() throws IOException {
    out.raw(",\n \"disks\": [");
    IntLists contents = layout.contents();
    String[] ids = new String[JsonOutput.BATCH];
    for (int disk = 0; disk < contents.rows(); disk++) {
      out.raw(disk == 0 ? "\n  {" : ",\n  {");
      Disk entry = layout.disks().get(disk);
      if (!entry.id().isEmpty()) {
        out.raw("\"id\": ").text(entry.id()).raw(", ");
      }
      entry
          .attributes()
          .forEach((field, value) -> out.text(field.name()).raw(": ").value(value).raw(", "));
      out.raw("\"items\": [");
      int first = contents.start(disk);
      for (int at = first; at < contents.end(disk); at++) {
        int slot = (at - first) % JsonOutput.BATCH;
        if (slot == 0) {
          out.fetch(ids, at, contents.end(disk), next -> layout.itemId(contents.at(next)));
        }
        held.set(contents.at(at));
        out.raw(at == first ? "" : ", ").text(ids[slot]).spill();
      }
      out.raw("]}").spill();
    }
    out.raw("]");
  }

  private void entry(String before, String id, Attributes attributes) throws IOException {
    out.raw(before).raw("  {\"id\": ").text(id);
    fields(attributes);
    out.raw("}").spill();
  }

  private void fields(Attributes attributes) {
    attributes.forEach((field, value) -> out.field(field.name()).value(value));
  }
}
