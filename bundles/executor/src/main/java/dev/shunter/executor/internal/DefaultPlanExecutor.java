package dev.shunter.executor.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import dev.shunter.api.Monitor;
import dev.shunter.api.Planner;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.JournalSummary;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Suggestions;
import dev.shunter.api.option.Option;
import dev.shunter.api.service.LiveServices;
import dev.shunter.executor.internal.journal.History;
import dev.shunter.executor.internal.journal.Journal;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Chooses a scanner or a mover by name, once for each call, and stops the call if it leaves. */
@Component
public final class DefaultPlanExecutor implements PlanExecutor {
  private final Planner planner;
  private final LiveServices<LayoutScanner> scanners = new LiveServices<>();
  private final LiveServices<Mover> movers = new LiveServices<>();
  private volatile boolean stopped;

  /** Creates an executor that has no scanner or mover yet. */
  @Activate
  public DefaultPlanExecutor(@Reference Planner planner) {
    this.planner = planner;
  }

  /** Adds a scanner. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addScanner")
  public void addScanner(LayoutScanner scanner, Map<String, ?> properties) {
    scanners.put(scanner, properties);
  }

  /** Removes a scanner, and cancels its scans without waiting for them. */
  public void removeScanner(Map<String, ?> properties) {
    scanners.remove(properties);
  }

  /** Adds a mover. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addMover")
  public void addMover(Mover mover, Map<String, ?> properties) {
    movers.put(mover, properties);
  }

  /** Removes a mover, and cancels its runs without waiting for them. */
  public void removeMover(Map<String, ?> properties) {
    movers.remove(properties);
  }

  @Deactivate
  void stop() {
    stopped = true;
  }

  @Override
  public List<String> systems() {
    return Stream.concat(scanners.byName().keySet().stream(), movers.byName().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public Map<String, List<Option>> scanOptions() {
    return options(scanners, LayoutScanner::scanOptions);
  }

  @Override
  public Map<String, List<Option>> applyOptions() {
    return options(movers, Mover::applyOptions);
  }

  /** A replacement that declares nothing inherits the options of the service that it outranks. */
  private static <S> Map<String, List<Option>> options(
      LiveServices<S> services, Function<S, List<Option>> declared) {
    Map<String, List<Option>> options = new TreeMap<>();
    for (LiveServices.Entry<S> entry : services.ranked()) {
      List<Option> own;
      try {
        own = List.copyOf(declared.apply(entry.service()));
      } catch (RuntimeException | LinkageError broken) {
        // One broken add-on must not take the commands away from the other systems.
        own = List.of();
      }
      options.merge(entry.name(), own, (best, next) -> best.isEmpty() ? next : best);
    }
    options.remove("");
    return options;
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    return call(
        scanners, "scanner", storage, monitor, (scanner, own) -> scanner.scan(storage, own));
  }

  @Override
  public Outcome apply(ApplyRequest request, Monitor monitor) {
    return call(
        movers,
        "mover",
        request.storage(),
        monitor,
        (mover, own) -> new Run(request, planner, mover, own).execute());
  }

  @Override
  public Optional<JournalSummary> summary(Path directory) {
    return new Shelter(Monitor.NONE, () -> false)
        .call(
            own -> {
              try (Journal journal = new Journal(directory)) {
                return journal.load(false).map(History::summary);
              }
            });
  }

  private <S, R> R call(
      LiveServices<S> services,
      String kind,
      Storage storage,
      Monitor monitor,
      BiFunction<S, Monitor, R> work) {
    Map<String, LiveServices.Entry<S>> named = services.byName();
    LiveServices.Entry<S> chosen = named.get(storage.system());
    if (chosen == null) {
      throw new InputException(
          "there is no %s for %s; %s"
              .formatted(
                  kind, storage.system(), Suggestions.hint(storage.system(), named.keySet())));
    }
    BooleanSupplier withdrawn = () -> stopped || services.withdrawn(chosen);
    try {
      return new Shelter(monitor, withdrawn).call(own -> work.apply(chosen.service(), own));
    } catch (CancellationException cancelled) {
      if (withdrawn.getAsBoolean() && !monitor.cancelled()) {
        throw new ShunterException(
            "the service for "
                + storage.system()
                + " was withdrawn; run the same command again once it is back",
            cancelled);
      }
      throw cancelled;
    } catch (ShunterException worded) {
      throw worded;
    } catch (RuntimeException | LinkageError failure) {
      throw new ShunterException(
          "the service for " + storage.system() + " failed: " + failure, failure);
    }
  }
}
