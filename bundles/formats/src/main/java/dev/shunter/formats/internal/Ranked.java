package dev.shunter.formats.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Constants;

/** The live services of one type, keyed by service id, since a replacement may arrive first. */
final class Ranked<T> {
  record Entry<T>(T service, Map<String, Object> properties) {
    String text(String key, String otherwise) {
      return properties.get(key) instanceof String value ? value : otherwise;
    }

    private int ranking() {
      return properties.get(Constants.SERVICE_RANKING) instanceof Integer value ? value : 0;
    }
  }

  private final Map<Long, Entry<T>> entries = new ConcurrentHashMap<>();

  void put(T service, Map<String, Object> properties) {
    entries.put(id(properties), new Entry<>(service, Map.copyOf(properties)));
  }

  void remove(Map<String, Object> properties) {
    entries.remove(id(properties));
  }

  /** Returns the services by highest ranking, then lowest id. */
  List<Entry<T>> best() {
    return entries.values().stream()
        .sorted(
            Comparator.<Entry<T>>comparingInt(Entry::ranking)
                .reversed()
                .thenComparingLong(entry -> id(entry.properties())))
        .toList();
  }

  private static long id(Map<String, Object> properties) {
    if (properties.get(Constants.SERVICE_ID) instanceof Long id) {
      return id;
    }
    throw new IllegalArgumentException("a service needs a " + Constants.SERVICE_ID);
  }
}
