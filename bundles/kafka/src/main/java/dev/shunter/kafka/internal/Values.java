package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads single values. A fault is an IllegalArgumentException that is fit to be shown. */
final class Values {

  private Values() {}

  static String topic(String text) {
    if (!Partition.isTopic(text)) {
      throw new IllegalArgumentException(
          "a topic's name has 1 to 249 letters, digits, dots, dashes or underscores, unlike "
              + Display.quoted(text));
    }
    return text;
  }

  static int partition(String text) {
    return number("a partition's number", text);
  }

  static int broker(String text) {
    return number("a broker's id", text);
  }

  /** Reads a list of brokers as tools and people write it: "1,2", "[1, 2]", "1 2" or "1;2". */
  static List<Integer> brokers(String text) {
    String list = text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1").strip();
    return list.isEmpty()
        ? List.of()
        : Arrays.stream(list.split(" *+[,;|] *+| ++", -1)).map(Values::broker).toList();
  }

  /** Reads a leader. Kafka prints "none" for no leader, and kcat and old versions -1. */
  static Optional<Integer> leader(String text) {
    return text.isEmpty() || text.equalsIgnoreCase("none") || text.equals("-1")
        ? Optional.empty()
        : Optional.of(broker(text));
  }

  static int number(String what, String text) {
    return Partition.parseNumber(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    what + " is a whole number from 0 to 2147483647, not " + Display.quoted(text)));
  }
}
