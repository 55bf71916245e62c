package dev.shunter.workbench.internal.work;

import dev.shunter.api.Planner;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.option.Requests;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.ShunterException;
import dev.shunter.views.PlanViews;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.util.tracker.ServiceTracker;

/** Follows services for the view, which Eclipse constructs out of the reach of SCR. Thread-safe. */
public final class Services implements AutoCloseable {
  private static final List<Class<?>> FOLLOWED =
      List.of(
          Planner.class,
          Requests.class,
          Formats.class,
          PlanViews.class,
          Retargeter.class,
          PlanExecutor.class,
          ConfiguredStorage.class,
          ConfigurationAdmin.class);

  private final Map<Class<?>, ServiceTracker<?, ?>> trackers = new HashMap<>();

  /** Starts to follow them. */
  public Services(BundleContext context) {
    for (Class<?> type : FOLLOWED) {
      ServiceTracker<?, ?> tracker = new ServiceTracker<>(context, type.getName(), null);
      tracker.open();
      trackers.put(type, tracker);
    }
  }

  /** Returns the live services of a type, the highest ranking first. */
  public <T> Stream<T> all(Class<T> type) {
    return Objects.requireNonNull(trackers.get(type)).getTracked().values().stream()
        .map(type::cast);
  }

  /**
   * Returns the first of them.
   *
   * @throws ShunterException if there is none
   */
  public <T> T get(Class<T> type) {
    return all(type)
        .findFirst()
        .orElseThrow(
            () ->
                new ShunterException(
                    "the service "
                        + type.getName()
                        + " is not running; start its bundle, or restart Eclipse"));
  }

  @Override
  public void close() {
    trackers.values().forEach(ServiceTracker::close);
  }
}
