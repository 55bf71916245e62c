package dev.shunter.kafka.internal.replicas;

import dev.shunter.model.Disk;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Chooses among a broker's log directories. Left alone, Kafka takes the one with fewest logs. */
public final class Directories {
  /** What the label of a broker's directory starts with; its text is the free bytes. */
  public static final String FREE = "free:";

  /** The same for the size of the directory's volume. */
  public static final String TOTAL = "total:";

  private Directories() {}

  /** Returns the free bytes of the directories that a scan has found open to new replicas. */
  public static Map<String, Long> free(Disk broker) {
    Map<String, Long> free = new TreeMap<>();
    broker
        .labels()
        .forEach(
            (name, text) -> {
              if (name.startsWith(FREE) && text.matches("\\d{1,18}")) {
                free.put(name.substring(FREE.length()), Long.valueOf(text));
              }
            });
    return free;
  }

  /**
   * Returns the directory for a new replica, and takes its size off the free bytes. That is {@link
   * Replicas#ANY} if each directory could hold all that arrives, and else the roomiest, which may
   * then be left with less than nothing.
   */
  public static String take(Map<String, Long> free, long size, long arriving) {
    if (free.values().stream().allMatch(bytes -> bytes >= arriving)) {
      free.replaceAll((dir, bytes) -> bytes - size);
      return Replicas.ANY;
    }
    String roomiest = Collections.max(free.entrySet(), Map.Entry.comparingByValue()).getKey();
    free.merge(roomiest, -size, Long::sum);
    return roomiest;
  }
}
