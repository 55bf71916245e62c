package dev.shunter.kafka.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of kafka-topics --describe, as columns. They are found by their labels, because pasting
 * turns tabs into spaces, a column may be empty, and versions add columns.
 */
final class DescribeLine {
  private static final Pattern LABEL =
      Pattern.compile("(?<![^ :])((?:Adding|Removing) Replicas|[A-Z][A-Za-z]*+):");
  private static final Pattern BLANKS = Pattern.compile("\\h");

  private final Map<String, String> columns = new HashMap<>();

  /** Splits a line. Two partitions on one line are an IllegalArgumentException. */
  DescribeLine(String text) {
    String line = BLANKS.matcher(text).replaceAll(" ");
    Matcher label = LABEL.matcher(line);
    boolean found = label.find();
    while (found) {
      String name = label.group(1);
      int start = label.end();
      found = label.find();
      String value = line.substring(start, found ? label.start() : line.length()).strip();
      if (columns.put(name, value) != null && name.equals("Topic")) {
        throw new IllegalArgumentException("lines have run together; start each Topic: on its own");
      }
    }
  }

  boolean has(String label) {
    return columns.containsKey(label);
  }

  /** Throws an IllegalArgumentException that is fit to be shown, unless there is such a column. */
  void require(String label) {
    if (!has(label)) {
      throw new IllegalArgumentException(
          "there is no " + label + ": column; the line is cut off or was wrapped when pasted");
    }
  }

  /** Returns a column that is required. */
  String get(String label) {
    require(label);
    return columns.getOrDefault(label, "");
  }

  /** Returns the brokers in a column; none if it is missing, empty or N/A. */
  List<Integer> brokers(String label) {
    String value = columns.getOrDefault(label, "");
    if (value.isEmpty() || value.equals("N/A")) {
      return List.of();
    }
    return Arrays.stream(value.split(",", -1)).map(id -> Values.broker(id.strip())).toList();
  }

  /** Returns the leader. Kafka prints "none" for no leader, and old versions -1. */
  Optional<Integer> leader() {
    String value = columns.getOrDefault("Leader", "");
    return value.isEmpty() || value.equalsIgnoreCase("none") || value.equals("-1")
        ? Optional.empty()
        : Optional.of(Values.broker(value));
  }
}
