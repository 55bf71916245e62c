package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.model.Layout;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

  @Override
  public String head() {
    return text.substring(0, Math.min(text.length(), 65_536));
  }

  @Override
  public Reader open() {
    return new StringReader(text);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
