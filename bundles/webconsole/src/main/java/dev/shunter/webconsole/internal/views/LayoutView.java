package dev.shunter.webconsole.internal.views;

import dev.shunter.api.format.SpaceUnit;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How full each disk of a layout is.
 *
 * @param spread the labels that are failure domains, the widest first
 */
public record LayoutView(SpaceUnit unit, int items, List<String> spread, List<Row> disks) {
  /** One disk, with those of its labels that are failure domains or that sort disks into groups. */
  public record Row(
      String id,
      String state,
      Map<String, String> labels,
      @Nullable Long capacity,
      double used,
      int copies) {}

  /** Sums up a layout. */
  public static LayoutView of(Layout layout) {
    List<Disk> disks = layout.disks();
    List<String> spread = layout.spread().stream().filter(name -> values(disks, name) > 0).toList();
    Stream<String> others =
        Stream.concat(
                Stream.of(Field.RACK.name(), Field.CLASS.name()),
                disks.stream().flatMap(disk -> disk.labels().keySet().stream()))
            .distinct()
            .filter(name -> groups(disks, name));
    List<String> labels = Stream.concat(spread.stream(), others).distinct().toList();
    return new LayoutView(
        SpaceUnit.of(layout),
        layout.itemCount(),
        spread,
        IntStream.range(0, disks.size()).mapToObj(disk -> row(layout, disk, labels)).toList());
  }

  private static boolean groups(List<Disk> disks, String label) {
    long values = values(disks, label);
    return values > 1 && values < disks.size();
  }

  private static long values(List<Disk> disks, String label) {
    return disks.stream().flatMap(disk -> disk.label(label).stream()).distinct().count();
  }

  private static Row row(Layout layout, int number, List<String> names) {
    Disk disk = layout.disks().get(number);
    Map<String, String> labels = new LinkedHashMap<>();
    names.forEach(name -> disk.label(name).ifPresent(value -> labels.put(name, value)));
    int[] items = layout.contents().row(number);
    return new Row(
        disk.id(),
        disk.state().label(),
        labels,
        disk.capacity().isPresent() ? disk.capacity().getAsLong() : null,
        Arrays.stream(items).mapToDouble(item -> (double) layout.space(item).orElse(1)).sum(),
        items.length);
  }
}
