package dev.shunter.planner.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import dev.shunter.api.Correspondence;
import dev.shunter.api.LowerBounds;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.Trial;
import dev.shunter.calls.Listing;
import dev.shunter.calls.Registry;
import dev.shunter.model.Limits;
import dev.shunter.model.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Holds the only dynamic references to algorithms and correspondences. Binding reads a service's
 * properties and nothing else, so a bundle's classes load only when a request chooses it.
 */
@Component(configurationPid = Defaults.PID)
@Designate(ocd = PlannerConfiguration.class)
public final class PlannerComponent implements Planner {
  final Registry<MigrationAlgorithm> algorithms = new Registry<>("algorithm");
  final Registry<Correspondence> correspondences = new Registry<>("correspondence");

  private final LowerBounds bounds;
  private volatile Defaults defaults;

  /** Creates the planner with its first configuration. */
  @Activate
  public PlannerComponent(
      @Reference(name = "bounds") LowerBounds bounds, Map<String, Object> configuration) {
    this.bounds = bounds;
    defaults = Defaults.of(configuration);
  }

  @Modified
  void configure(Map<String, Object> configuration) {
    defaults = Defaults.of(configuration);
  }

  @Reference(
      service = MigrationAlgorithm.class,
      cardinality = MULTIPLE,
      policy = DYNAMIC,
      updated = "addAlgorithm")
  void addAlgorithm(
      ComponentServiceObjects<MigrationAlgorithm> service, Map<String, Object> properties) {
    put(algorithms, service, properties);
  }

  void removeAlgorithm(Map<String, Object> properties) {
    algorithms.remove(properties);
  }

  @Reference(
      service = Correspondence.class,
      cardinality = MULTIPLE,
      policy = DYNAMIC,
      updated = "addCorrespondence")
  void addCorrespondence(
      ComponentServiceObjects<Correspondence> service, Map<String, Object> properties) {
    put(correspondences, service, properties);
  }

  void removeCorrespondence(Map<String, Object> properties) {
    correspondences.remove(properties);
  }

  private static <T> void put(
      Registry<T> registry, ComponentServiceObjects<T> service, Map<String, Object> properties) {
    Bundle bundle = service.getServiceReference().getBundle();
    if (bundle != null) {
      String name = Objects.toString(bundle.getSymbolicName(), "bundle " + bundle.getBundleId());
      Listing listing = Listing.of(properties, name, bundle.getVersion().toString());
      registry.put(properties, listing, service::getService);
    }
  }

  @Override
  public Plan plan(PlanRequest request, Monitor monitor) {
    try (Job job = new Job(request, monitor, defaults, algorithms, correspondences, bounds)) {
      return Selection.run(job);
    }
  }

  @Override
  public List<Trial> compare(PlanRequest request, Monitor monitor) {
    try (Job job = new Job(request, monitor, defaults, algorithms, correspondences, bounds)) {
      return Comparison.run(job);
    }
  }

  @Override
  public List<Offering> algorithms() {
    return List.copyOf(algorithms.listings());
  }

  @Override
  public List<Offering> correspondences() {
    return List.copyOf(correspondences.listings());
  }

  @Override
  public String defaultAlgorithm() {
    return defaults.algorithm();
  }

  @Override
  public Limits defaultLimits() {
    return defaults.limits();
  }
}
