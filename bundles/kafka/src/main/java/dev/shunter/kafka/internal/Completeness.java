package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.kafka.internal.replicas.Partition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Notices a listing that has fewer partitions than it announces. */
final class Completeness {
  private final Map<String, Integer> announced = new TreeMap<>();
  private final Map<String, Integer> listed = new HashMap<>();

  void announce(String topic, int partitions) {
    announced.put(topic, partitions);
  }

  void list(Partition partition) {
    listed.merge(partition.topic(), 1, Integer::sum);
  }

  void warn(Document document) {
    List<String> incomplete = new ArrayList<>();
    announced.forEach(
        (topic, count) -> {
          int found = listed.getOrDefault(topic, 0);
          if (found < count) {
            incomplete.add(topic + " (" + found + " of " + count + ")");
          }
        });
    if (!incomplete.isEmpty()) {
      document.warn(
          "not all partitions are listed for "
              + Display.some(incomplete)
              + "; the file may be cut off");
    }
  }
}
