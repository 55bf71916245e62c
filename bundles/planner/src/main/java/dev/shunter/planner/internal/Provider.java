package dev.shunter.planner.internal;

import dev.shunter.model.ShunterException;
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
final class Provider<T> {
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

  Listing listing() {
    return listing;
  }

  void relist(Listing changed) {
    listing = changed;
  }

  /** Returns how messages name the service. */
  String title() {
    return "%s %s (%s %s)".formatted(kind, listing.name(), listing.bundle(), listing.version());
  }

  /** Calls the service and waits for its answer, for its withdrawal or for the caller to cancel. */
  <R> R call(Watch watch, Function<T, R> work) {
    Task<R> task = new Task<>(title(), () -> work.apply(load()));
    inFlight.add(task);
    try {
      if (source.get() == null) {
        throw new ShunterException(withdrawn());
      }
      return task.start().await(watch);
    } finally {
      inFlight.remove(task);
      task.stop();
    }
  }

  private T load() {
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
