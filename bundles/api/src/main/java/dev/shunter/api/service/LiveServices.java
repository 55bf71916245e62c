package dev.shunter.api.service;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The live services of one kind, as a component's bind methods report them. They are kept by
 * service id, since a replacement may arrive before the service of the same name leaves. Any thread
 * may use it, and it holds no lock.
 *
 * @param <T> the service, or what stands for it
 */
public final class LiveServices<T> {
  /** The service property that operators choose a service by. */
  public static final String NAME = "shunter.name";

  private static final String ID = "service.id";
  private static final String RANKING = "service.ranking";

  private final Map<Long, Entry<T>> entries = new ConcurrentHashMap<>();

  /** A service with its properties as they were when it was last put. */
  public static final class Entry<T> {
    private final T service;
    private final Map<String, ?> properties;

    private Entry(T service, Map<String, ?> properties) {
      this.service = service;
      this.properties = Map.copyOf(properties);
    }

    /** Returns the service. */
    public T service() {
      return service;
    }

    /** Returns its name on one line; empty if it has none that is text. */
    public String name() {
      return text(NAME, "").replaceAll("\\p{Cc}+", " ").strip();
    }

    /** Returns a property, or a default if it is absent or no text. */
    public String text(String key, String otherwise) {
      return properties.get(key) instanceof String value ? value : otherwise;
    }

    /** Tells whether a property is the Boolean true. */
    public boolean flag(String key) {
      return properties.get(key) instanceof Boolean value && value;
    }

    private int ranking() {
      return properties.get(RANKING) instanceof Integer value ? value : 0;
    }
  }

  /** Starts without a service. */
  public LiveServices() {}

  private static long id(Map<String, ?> properties) {
    if (properties.get(ID) instanceof Long id) {
      return id;
    }
    throw new IllegalArgumentException("a service needs a " + ID);
  }

  /** Adds a service, or takes in its new properties. */
  public void put(T service, Map<String, ?> properties) {
    entries.put(id(properties), new Entry<>(service, properties));
  }

  /** Returns the service that has the id in some properties, if it is live. */
  public Optional<T> find(Map<String, ?> properties) {
    return Optional.ofNullable(entries.get(id(properties))).map(Entry::service);
  }

  /** Removes the service that has the id in some properties, and returns it if it was live. */
  public Optional<T> remove(Map<String, ?> properties) {
    return Optional.ofNullable(entries.remove(id(properties))).map(Entry::service);
  }

  /** Tells whether a service has left since it was chosen. */
  public boolean withdrawn(Entry<T> chosen) {
    return find(chosen.properties).isEmpty();
  }

  /** Returns all services: the highest ranking first, and among equals the lowest id. */
  public List<Entry<T>> ranked() {
    return entries.values().stream()
        .sorted(
            Comparator.<Entry<T>>comparingInt(Entry::ranking)
                .reversed()
                .thenComparingLong(entry -> id(entry.properties)))
        .toList();
  }

  /** Returns the first in rank of each name, in the order of the names. */
  public Map<String, Entry<T>> byName() {
    Map<String, Entry<T>> chosen = new TreeMap<>();
    ranked().forEach(entry -> chosen.putIfAbsent(entry.name(), entry));
    chosen.remove("");
    return chosen;
  }
}
