package dev.shunter.kafka.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of kcat -L. Lines about anything else are passed over. */
final class KcatText {
  private static final Pattern BROKER = Pattern.compile("broker +(\\S+) +at ");
  private static final Pattern TOPIC =
      Pattern.compile("topic +\"([^\"]*)\" +with +(\\S+) +partition");

  /** An error, such as "Broker: Leader not available", may follow the last list. */
  private static final Pattern PARTITION =
      Pattern.compile(
          "partition +([^, ]+), +leader +([^, ]+), +replicas: *([\\d, ]*?), +isrs: *+([\\d,]*?)(?:, .*)?");

  private final KcatListing listing;
  private @Nullable String topic;

  KcatText(KcatListing listing) {
    this.listing = listing;
  }

  void add(String text) {
    String line = text.strip();
    Matcher broker = BROKER.matcher(line);
    Matcher heading = TOPIC.matcher(line);
    if (broker.lookingAt()) {
      listing.running.add(Values.broker(broker.group(1)));
    } else if (heading.lookingAt()) {
      String name = Values.topic(heading.group(1));
      topic = name;
      listing.completeness.announce(name, Values.number("a count of partitions", heading.group(2)));
    } else if (line.startsWith("partition ")) {
      Matcher parts = PARTITION.matcher(line);
      if (topic == null || !parts.matches()) {
        throw new IllegalArgumentException(
            "a partition needs its topic above it, and its leader, replicas and isrs on one line;"
                + " the file is cut off or was wrapped when pasted");
      }
      listing.add(
          new Partition(topic, Values.partition(parts.group(1))),
          parts.group(2),
          Values.brokers(parts.group(3)),
          Values.brokers(parts.group(4)));
    }
  }
}
