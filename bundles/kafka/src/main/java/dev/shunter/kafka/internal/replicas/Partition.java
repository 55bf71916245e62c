package dev.shunter.kafka.internal.replicas;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;

/** A partition of a topic. As an item, its id is TOPIC-NUMBER. */
public record Partition(String topic, int number) implements Comparable<Partition> {
  private static final Pattern TOPIC = Pattern.compile("[a-zA-Z0-9._-]{1,249}");
  private static final Comparator<Partition> ORDER =
      Comparator.comparing(Partition::topic).thenComparingInt(Partition::number);

  /** Reads an item's id. A topic may itself end in "-3", so only the last dash counts. */
  public static Optional<Partition> ofItem(String id) {
    int dash = id.lastIndexOf('-');
    if (dash < 0) {
      return Optional.empty();
    }
    String topic = id.substring(0, dash);
    return parseNumber(id.substring(dash + 1))
        .filter(number -> isTopic(topic))
        .map(number -> new Partition(topic, number));
  }

  /** Tells whether Kafka allows a name for a topic. */
  public static boolean isTopic(String name) {
    return TOPIC.matcher(name).matches();
  }

  /** Reads the number of a partition or a broker, written as Kafka writes it. */
  public static Optional<Integer> parseNumber(String text) {
    try {
      return Optional.of(Integer.valueOf(text))
          .filter(number -> number >= 0 && number.toString().equals(text));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  @Override
  public int compareTo(Partition other) {
    return ORDER.compare(this, other);
  }

  /** Returns the item's id. */
  @Override
  public String toString() {
    return topic + "-" + number;
  }
}
