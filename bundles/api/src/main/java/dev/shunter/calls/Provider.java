package dev.shunter.calls;

import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One registered service. It is loaded on first use and called on a thread of its own, so that a
 * service that blocks holds up neither its caller nor its own withdrawal.
 */
public final class Provider<T> {
  private final String kind;
  private final Set<Task<?>> inFlight = ConcurrentHashMap.newKeySet();
  private volatile Listing listing;

  /** Null once the service has gone, so that nothing here keeps its bundle's classes. */
  private final AtomicReference<@Nullable Supplier<@Nullable T>> source;

  Provider(String kind, Listing listing, Supplier<@Nullable T> loader) {
    this.kind = kind;
    this.listing = listing;
    source = new AtomicReference<>(loader);
  }

  public Listing listing() {
    return listing;
  }

  void relist(Listing changed) {
    listing = changed;
  }

  /** Returns how messages name the service. */
  public String title() {
    return "%s %s (%s %s)".formatted(kind, listing.name(), listing.bundle(), listing.version());
  }

  /** Calls the service and waits for its answer, for its withdrawal or for the caller to cancel. */
  public <R> R call(Watch watch, Function<T, R> work) {
    return await(List.of(this), new Task<>(title(), () -> work.apply(load())), watch);
  }

  /**
   * Does work of the caller's own that uses several services, and waits as {@link #call} does. What
   * the work throws is thrown as it is, so it must pass what a service throws to {@link #blame}.
   */
  public static <R> R using(
      List<? extends Provider<?>> providers, String title, Watch watch, Supplier<R> work) {
    Supplier<@Nullable Supplier<R>> outcome =
        () -> {
          try {
            R result = work.get();
            return () -> result;
          } catch (RuntimeException own) {
            return () -> {
              throw own;
            };
          }
        };
    return await(providers, new Task<Supplier<R>>(title, outcome), watch).get();
  }

  private static <R> R await(List<? extends Provider<?>> providers, Task<R> task, Watch watch) {
    providers.forEach((Provider<?> provider) -> provider.inFlight.add(task));
    try {
      for (Provider<?> provider : providers) {
        if (provider.source.get() == null) {
          throw new ShunterException(provider.withdrawn());
        }
      }
      return task.start().await(watch);
    } finally {
      providers.forEach((Provider<?> provider) -> provider.inFlight.remove(task));
      task.stop();
    }
  }

  /** Throws a failure that names the service, and holds none of its objects. It never returns. */
  public RuntimeException blame(Throwable thrown) {
    return Failure.<RuntimeException>of(title(), thrown).get();
  }

  /** Returns the service, which may take long. Only work that {@link #using} runs may ask. */
  public T load() {
    Supplier<@Nullable T> loader = source.get();
    T service = loader == null ? null : loader.get();
    if (service == null) {
      throw new ShunterException("it could not be activated");
    }
    source.compareAndSet(loader, () -> service);
    return service;
  }

  /** Lets go of the service and fails the calls in flight, without waiting for them. */
  void withdraw() {
    source.set(null);
    inFlight.forEach(task -> task.abort(withdrawn()));
  }

  private String withdrawn() {
    return title() + " was withdrawn while planning; plan again";
  }
}
