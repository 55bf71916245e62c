package dev.shunter.executor.internal;

import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Constants;

/** The live services of one type, by service id, since a replacement may bind before one leaves. */
final class Registry<T> {
  private static final String NAME = ShunterStorage.PREFIX_ + "name";

  private final String kind;
  private final Map<Long, Entry<T>> entries = new ConcurrentHashMap<>();

  /** A service, and what it is chosen by. */
  record Entry<T>(T service, String name, int ranking, long id) {}

  Registry(String kind) {
    this.kind = kind;
  }

  /** Adds a service, or takes in its new properties. One without a name cannot be chosen. */
  void add(T service, Map<String, ?> properties) {
    if (properties.get(NAME) instanceof String name) {
      int ranking = properties.get(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0;
      entries.put(id(properties), new Entry<>(service, name, ranking, id(properties)));
    }
  }

  void remove(Map<String, ?> properties) {
    entries.remove(id(properties));
  }

  private static long id(Map<String, ?> properties) {
    return properties.get(Constants.SERVICE_ID) instanceof Long id ? id : 0;
  }

  List<String> names() {
    return entries.values().stream().map(Entry::name).distinct().sorted().toList();
  }

  /** Chooses by name, then the highest ranking, then the lowest service id. */
  Entry<T> choose(String name) {
    return entries.values().stream()
        .filter(entry -> entry.name().equals(name))
        .max(Comparator.<Entry<T>>comparingInt(Entry::ranking).thenComparingLong(e -> -e.id()))
        .orElseThrow(
            () ->
                new InputException(
                    "there is no %s for %s; %s"
                        .formatted(kind, name, Suggestions.hint(name, names()))));
  }

  boolean withdrawn(Entry<T> entry) {
    return !entries.containsKey(entry.id());
  }
}
