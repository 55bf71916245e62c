package dev.shunter.planner.internal;

import dev.shunter.api.Correspondence;
import dev.shunter.api.LowerBounds;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.calls.Listing;
import dev.shunter.calls.Provider;
import dev.shunter.calls.Registry;
import dev.shunter.calls.Watch;
import dev.shunter.model.InputException;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One request, and the steps that planning and comparing have in common. */
final class Job implements AutoCloseable {
  private static final String DIRECT = "direct";
  private static final String BALANCED = "balanced";

  final Watch watch;
  final String correspondence;

  private final PlanRequest request;
  private final Defaults defaults;
  private final Registry<MigrationAlgorithm> algorithms;
  private final Registry<Correspondence> correspondences;
  private final LowerBounds bounds;

  Job(
      PlanRequest request,
      Monitor monitor,
      Defaults defaults,
      Registry<MigrationAlgorithm> algorithms,
      Registry<Correspondence> correspondences,
      LowerBounds bounds) {
    this.request = request;
    this.defaults = defaults;
    this.algorithms = algorithms;
    this.correspondences = correspondences;
    this.bounds = bounds;
    watch = Watch.start(request.seed(), request.timeLimit(), monitor);
    correspondence = request.correspondence().orElse(request.target().named() ? DIRECT : BALANCED);
  }

  boolean direct() {
    return correspondence.equals(DIRECT);
  }

  Provider<MigrationAlgorithm> chooseAlgorithm() {
    return request.algorithm().isPresent()
        ? algorithms.choose(request.algorithm().get(), "")
        : algorithms.choose(defaults.algorithm(), Defaults.ORIGIN);
  }

  Collection<Provider<MigrationAlgorithm>> allAlgorithms() {
    return algorithms.byName().values();
  }

  /** Returns the problem of each placement that the correspondence puts forward; at least one. */
  Iterator<Problem> place() {
    Provider<Correspondence> provider = correspondences.choose(correspondence, "");
    watch.checkCancelled();
    watch.progress("placing the target", Double.NaN);
    Migration migration = request.migration(defaults::limits);
    migration.warnings().forEach(watch::warn);
    if (!direct()) {
      Advice.onRacks(migration).ifPresent(watch::warn);
    }
    return Placements.of(provider, migration, watch).stream().map(migration::place).iterator();
  }

  /** Returns why an algorithm must not be given a problem with these limits, if it must not. */
  Optional<InputException> refusal(Provider<MigrationAlgorithm> algorithm, Set<Limit> inForce) {
    Listing listing = algorithm.listing();
    if (listing.limits().containsAll(inForce)) {
      return Optional.empty();
    }
    String lacking =
        inForce.stream()
            .filter(limit -> !listing.limits().contains(limit))
            .map(Limit::label)
            .collect(Collectors.joining(", "));
    String able =
        algorithms.listings().stream()
            .filter(other -> other.limits().containsAll(inForce))
            .map(Listing::name)
            .collect(Collectors.joining(", "));
    return Optional.of(
        new InputException(
            "algorithm %s cannot honour %s; %s"
                .formatted(
                    listing.name(),
                    lacking,
                    able.isEmpty()
                        ? "no installed algorithm honours all the limits of this migration"
                        : "choose one that can: " + able)));
  }

  Proofs startProofs(Problem problem) {
    return new Proofs(bounds, problem, watch);
  }

  static Schedule schedule(
      Provider<MigrationAlgorithm> algorithm, Problem problem, Proofs proofs, Watch turn) {
    turn.progress("planning with " + algorithm.listing().name(), Double.NaN);
    try (Watch call = turn.branch()) {
      return algorithm.call(call, service -> service.schedule(problem, proofs.context(call)));
    }
  }

  Candidate verify(Provider<MigrationAlgorithm> algorithm, Problem problem, Schedule schedule) {
    watch.progress("verifying", Double.NaN);
    return Candidate.verify(problem, schedule, algorithm.title(), watch);
  }

  Plan.Builder finish(Candidate candidate, String algorithm, LowerBound bound) {
    return candidate
        .bounded(bound)
        .algorithm(algorithm)
        .correspondence(correspondence)
        .seed(request.seed());
  }

  /** Returns the notes for a human reader, if the request asks for them. */
  List<String> advice(Problem problem) {
    if (!request.advice() || !direct()) {
      return List.of();
    }
    return Stream.of(
            Advice.onReordering(problem),
            Advice.onMatching(problem, correspondences, bounds, watch))
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public void close() {
    watch.close();
  }
}
