package dev.shunter.executor.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import dev.shunter.api.Monitor;
import dev.shunter.api.Planner;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.Outcome;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Chooses a scanner or a mover by name, once for each call, and stops the call if it leaves. */
@Component
public final class DefaultPlanExecutor implements PlanExecutor {
  private final Planner planner;
  private final Registry<LayoutScanner> scanners = new Registry<>("scanner");
  private final Registry<Mover> movers = new Registry<>("mover");
  private volatile boolean stopped;

  /** Creates an executor that has no scanner or mover yet. */
  @Activate
  public DefaultPlanExecutor(@Reference Planner planner) {
    this.planner = planner;
  }

  /** Adds a scanner. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addScanner")
  public void addScanner(LayoutScanner scanner, Map<String, ?> properties) {
    scanners.add(scanner, properties);
  }

  /** Removes a scanner, and cancels its scans without waiting for them. */
  public void removeScanner(Map<String, ?> properties) {
    scanners.remove(properties);
  }

  /** Adds a mover. */
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addMover")
  public void addMover(Mover mover, Map<String, ?> properties) {
    movers.add(mover, properties);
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
    return Stream.concat(scanners.names().stream(), movers.names().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    return call(scanners, storage, monitor, (scanner, own) -> scanner.scan(storage, own));
  }

  @Override
  public Outcome apply(ApplyRequest request, Monitor monitor) {
    return call(
        movers,
        request.storage(),
        monitor,
        (mover, own) -> new Run(request, planner, mover, own).execute());
  }

  private <S, R> R call(
      Registry<S> registry, Storage storage, Monitor monitor, BiFunction<S, Monitor, R> work) {
    Registry.Entry<S> chosen = registry.choose(storage.system());
    BooleanSupplier withdrawn = () -> stopped || registry.withdrawn(chosen);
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
