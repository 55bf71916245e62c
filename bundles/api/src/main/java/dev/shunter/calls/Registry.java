package dev.shunter.calls;

import dev.shunter.api.format.Suggestions;
import dev.shunter.api.service.LiveServices;
import dev.shunter.model.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The services of one kind, and how to tell an operator that a name is none of them. */
public final class Registry<T> {
  private final String kind;
  private final LiveServices<Provider<T>> providers = new LiveServices<>();

  public Registry(String kind) {
    this.kind = kind;
  }

  /** Adds a service, or takes note of its new properties. */
  public void put(Map<String, ?> properties, Listing listing, Supplier<@Nullable T> loader) {
    Provider<T> provider =
        providers.find(properties).orElseGet(() -> new Provider<>(kind, listing, loader));
    provider.relist(listing);
    providers.put(provider, properties);
  }

  public void remove(Map<String, ?> properties) {
    providers.remove(properties).ifPresent(Provider::withdraw);
  }

  /** Returns the service that each name stands for, in the order of the names. */
  public Map<String, Provider<T>> byName() {
    Map<String, Provider<T>> chosen = new TreeMap<>();
    providers.byName().forEach((name, entry) -> chosen.put(name, entry.service()));
    return chosen;
  }

  public List<Listing> listings() {
    return byName().values().stream().map(Provider::listing).toList();
  }

  public Optional<Provider<T>> find(String name) {
    return Optional.ofNullable(byName().get(name));
  }

  /**
   * Returns the service of a name; {@code origin} says where the name came from, if not obvious.
   */
  public Provider<T> choose(String name, String origin) {
    return find(name).orElseThrow(() -> unknown(name, origin));
  }

  private InputException unknown(String name, String origin) {
    List<String> names = List.copyOf(byName().keySet());
    String nameless =
        providers.ranked().stream()
            .map(entry -> entry.service().listing())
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
