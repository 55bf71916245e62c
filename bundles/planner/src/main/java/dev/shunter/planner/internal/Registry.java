package dev.shunter.planner.internal;

import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The live services of one kind, keyed by service id, because a replacement may arrive before the
 * service of the same name leaves.
 */
final class Registry<T> {
  private final String kind;
  private final Map<Long, Provider<T>> providers = new ConcurrentHashMap<>();

  Registry(String kind) {
    this.kind = kind;
  }

  /** Adds a service, or takes note of its new properties. */
  void put(long id, Listing listing, Supplier<@Nullable T> loader) {
    providers.computeIfAbsent(id, key -> new Provider<>(kind, id, listing, loader)).relist(listing);
  }

  void remove(long id) {
    Provider<T> gone = providers.remove(id);
    if (gone != null) {
      gone.withdraw();
    }
  }

  /** Returns the service that each name stands for: the highest ranking, then the lowest id. */
  SortedMap<String, Provider<T>> byName() {
    Comparator<Provider<T>> preference =
        Comparator.<Provider<T>>comparingLong(provider -> -(long) provider.listing().ranking())
            .thenComparingLong(Provider::id);
    SortedMap<String, Provider<T>> chosen = new TreeMap<>();
    for (Provider<T> provider : providers.values()) {
      chosen.merge(
          provider.listing().name(), provider, (a, b) -> preference.compare(a, b) <= 0 ? a : b);
    }
    chosen.remove("");
    return chosen;
  }

  List<Listing> listings() {
    return byName().values().stream().map(Provider::listing).toList();
  }

  Optional<Provider<T>> find(String name) {
    return Optional.ofNullable(byName().get(name));
  }

  /**
   * Returns the service of a name; {@code origin} says where the name came from, if not obvious.
   */
  Provider<T> choose(String name, String origin) {
    return find(name).orElseThrow(() -> unknown(name, origin));
  }

  private InputException unknown(String name, String origin) {
    List<String> names = List.copyOf(byName().keySet());
    String nameless =
        providers.values().stream()
            .map(Provider::listing)
            .filter(listing -> listing.name().isEmpty())
            .map(
                listing ->
                    ". Bundle %s offers one that lacks the text property %s"
                        .formatted(listing.bundle(), Listing.NAME))
            .distinct()
            .sorted()
            .collect(Collectors.joining());
    return new InputException(
        "unknown %s '%s'%s%s %s%s"
            .formatted(
                kind,
                name,
                origin,
                Suggestions.nearest(name, names)
                    .map(near -> "; did you mean " + near + "?")
                    .orElse("."),
                names.isEmpty() ? "None is installed" : "Installed: " + String.join(", ", names),
                nameless));
  }
}
