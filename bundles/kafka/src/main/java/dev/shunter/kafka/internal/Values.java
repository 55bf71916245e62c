package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;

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

  static int number(String what, String text) {
    return Partition.parseNumber(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    what + " is a whole number from 0 to 2147483647, not " + Display.quoted(text)));
  }
}
