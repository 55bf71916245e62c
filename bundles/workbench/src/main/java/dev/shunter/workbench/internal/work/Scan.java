package dev.shunter.workbench.internal.work;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Wording;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.Layout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a storage held, kept as the file that the scan command would write. */
public final class Scan {
  /** A disk, and what it holds in words. */
  public record Holding(String disk, String contents) {}

  private final ConfiguredStorage storage;
  private final byte[] json;
  private final List<Holding> holdings;

  /** Scans a storage. */
  public Scan(ConfiguredStorage storage, Formats formats, Monitor monitor) {
    Layout layout = storage.scan(monitor);
    this.storage = storage;
    json = json(layout, formats);
    SpaceUnit unit = SpaceUnit.of(layout);
    holdings =
        IntStream.range(0, layout.disks().size())
            .mapToObj(disk -> holding(layout, disk, unit))
            .toList();
  }

  private static Holding holding(Layout layout, int disk, SpaceUnit unit) {
    int[] items = layout.contents().row(disk);
    String count = Wording.of(layout).apply(Display.count(items.length, "item", "items"));
    double used = Arrays.stream(items).mapToDouble(item -> layout.space(item).orElse(1)).sum();
    return new Holding(
        layout.disks().get(disk).id(),
        unit == SpaceUnit.BYTES ? count + ", " + unit.show(used) : count);
  }

  static byte[] json(Layout layout, Formats formats) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      formats.writeLayout(layout, bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Returns the service that was scanned. A change of its configuration replaces that service. */
  public ConfiguredStorage storage() {
    return storage;
  }

  /** Returns the disks, in the layout's order. */
  public List<Holding> holdings() {
    return holdings;
  }

  Input input() {
    return Input.of(storage.name(), new ByteArrayInputStream(json));
  }
}
