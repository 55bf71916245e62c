package dev.shunter.kafka.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Input;
import dev.shunter.formats.internal.TextDocument;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A document for tests, which keeps its warnings. */
final class Text implements Document {
  final List<String> warnings = new ArrayList<>();
  private final String text;

  Text(String text) {
    this.text = text;
  }

  /** Returns each item as "orders-0 on 1,2 led by 1", having checked the list against the disks. */
  static List<String> summary(Layout layout) {
    return IntStream.range(0, layout.itemCount()).mapToObj(item -> summary(layout, item)).toList();
  }

  /** Returns the brokers that are not up, as "3 DOWN", and then stale replicas, as "a-0 [3]". */
  static List<String> ills(Layout layout) {
    return Stream.concat(
            layout.disks().stream()
                .filter(disk -> disk.state() != Disk.State.UP)
                .map(disk -> disk.id() + " " + disk.state()),
            IntStream.range(0, layout.itemCount())
                .boxed()
                .flatMap(
                    item ->
                        layout
                            .get(item, Field.STALE)
                            .map(stale -> layout.itemId(item) + " " + stale)
                            .stream()))
        .toList();
  }

  private static String summary(Layout layout, int item) {
    List<String> holders =
        IntStream.of(layout.contents().transpose(layout.itemCount()).row(item))
            .mapToObj(disk -> layout.disks().get(disk).id())
            .sorted()
            .toList();
    if (!holders.equals(layout.order(item).stream().sorted().toList())) {
      throw new AssertionError(holders + " hold what is listed on " + layout.order(item));
    }
    return "%s on %s led by %s"
        .formatted(
            layout.itemId(item),
            String.join(",", layout.order(item)),
            layout.source(item).orElseThrow());
  }

  @Override
  public String name() {
    return "in.txt";
  }

  private Document document() {
    return TextDocument.of(
        Input.ofText("in.txt", text),
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
  }

  @Override
  public String head() {
    return text.substring(0, Math.min(text.length(), 65_536));
  }

  @Override
  public Reader open() {
    return new StringReader(text);
  }

  @Override
  public boolean hasColumns(List<String> columns) {
    return document().hasColumns(columns);
  }

  @Override
  public void forEachRow(List<String> required, List<String> optional, Consumer<Cells> action)
      throws IOException {
    document().forEachRow(required, optional, action);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
