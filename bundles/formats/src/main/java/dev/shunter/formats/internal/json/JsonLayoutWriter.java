package dev.shunter.formats.internal.json;

import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;

/** Writes a layout with a line for each disk, and one for each item that has more than an id. */
public final class JsonLayoutWriter {
  private JsonLayoutWriter() {}

  /** Writes everything that the layout says. */
  public static void write(Layout layout, Writer writer) throws IOException {
    JsonOutput out = new JsonOutput(writer);
    out.raw("{\"format\": \"shunter-layout/1\",\n \"disks\": [");
    IntLists contents = layout.contents();
    BitSet held = new BitSet();
    String[] ids = new String[JsonOutput.BATCH];
    for (int disk = 0; disk < contents.rows(); disk++) {
      out.raw(disk == 0 ? "\n  {" : ",\n  {");
      Disk fields = layout.disks().get(disk);
      if (!fields.id().isEmpty()) {
        out.raw("\"id\": ").text(fields.id()).raw(", ");
      }
      fields.capacity().ifPresent(value -> out.raw("\"capacity\": ").whole(value).raw(", "));
      fields.streams().ifPresent(value -> out.raw("\"streams\": ").whole(value).raw(", "));
      fields.rate().ifPresent(value -> out.raw("\"rate\": ").decimal(value).raw(", "));
      fields.diskClass().ifPresent(value -> out.raw("\"class\": ").text(value).raw(", "));
      fields.rack().ifPresent(value -> out.raw("\"rack\": ").text(value).raw(", "));
      fields.load().ifPresent(value -> out.raw("\"load\": ").whole(value).raw(", "));
      fields.path().ifPresent(value -> out.raw("\"path\": ").text(value).raw(", "));
      if (!fields.labels().isEmpty()) {
        out.raw("\"labels\": ").labels(fields.labels()).raw(", ");
      }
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
    items(layout, held, out);
    out.raw("}\n").finish();
  }

  private static void items(Layout layout, BitSet held, JsonOutput out) throws IOException {
    boolean any = false;
    for (int item = 0; item < layout.itemCount(); item++) {
      if (held.get(item)
          && layout.space(item).isEmpty()
          && layout.labels(item).isEmpty()
          && layout.source(item).isEmpty()
          && layout.order(item).isEmpty()) {
        continue;
      }
      out.raw(any ? ",\n" : ",\n \"items\": [\n").raw("  {\"id\": ").text(layout.itemId(item));
      any = true;
      layout.size(item).ifPresent(value -> out.field("size").whole(value));
      if (!layout.space(item).equals(layout.size(item))) {
        out.field("space").whole(layout.space(item).orElseThrow());
      }
      layout.source(item).ifPresent(value -> out.field("source").text(value));
      if (!layout.order(item).isEmpty()) {
        out.field("order").texts(layout.order(item));
      }
      if (!layout.logDirs(item).isEmpty()) {
        out.field("logDirs").texts(layout.logDirs(item));
      }
      if (!layout.labels(item).isEmpty()) {
        out.field("labels").labels(layout.labels(item));
      }
      out.raw("}").spill();
    }
    out.raw(any ? "]" : "");
  }
}
