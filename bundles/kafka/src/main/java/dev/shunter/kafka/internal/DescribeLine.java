package dev.shunter.kafka.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One line of kafka-topics --describe, as columns. They are found by their labels, because pasting
 * turns tabs into spaces, a column may be empty, and versions add columns.
 */
final class DescribeLine {
  private static final List<String> TWO_WORDS = List.of("Adding Replicas", "Removing Replicas");

  private final Map<String, String> columns = new HashMap<>();

  /** Splits a line. Two partitions on one line are an IllegalArgumentException. */
  DescribeLine(String line) {
    int end = line.length();
    for (int colon = line.lastIndexOf(':'); colon > 0; colon = line.lastIndexOf(':', colon - 1)) {
      int start = labelStart(line, colon);
      if (start >= 0) {
        String label = line.substring(start, colon);
        String value = line.substring(colon + 1, end).strip();
        if (columns.put(label, value) != null && label.equals("Topic")) {
          throw new IllegalArgumentException(
              "lines have run together; start each Topic: on its own");
        }
        end = start;
      }
    }
  }

  /** Returns where the capitalised word before a colon starts, or -1 if there is none. */
  private static int labelStart(String line, int colon) {
    for (String label : TWO_WORDS) {
      if (line.startsWith(label, colon - label.length())) {
        return colon - label.length();
      }
    }
    int start = colon;
    while (start > 0 && Character.isLetter(line.charAt(start - 1))) {
      start--;
    }
    boolean alone = start == 0 || line.charAt(start - 1) == ' ' || line.charAt(start - 1) == ':';
    return alone && Character.isUpperCase(line.charAt(start)) ? start : -1;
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

  Optional<Integer> leader() {
    return Values.leader(columns.getOrDefault("Leader", ""));
  }
}
