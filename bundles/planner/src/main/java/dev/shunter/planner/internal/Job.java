package dev.shunter.planner.internal;

import dev.shunter.api.Correspondence;
import dev.shunter.api.LowerBounds;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Trial;
import dev.shunter.model.InputException;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One request, from its layouts to its verified plans. */
final class Job implements AutoCloseable {
  static final String DIRECT = "direct";
  private static final String BALANCED = "balanced";

  private final PlanRequest request;
  private final Defaults defaults;
  private final Registry<MigrationAlgorithm> algorithms;
  private final Registry<Correspondence> correspondences;
  private final LowerBounds bounds;
  private final Watch watch;
  private final String correspondence;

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
    watch = Watch.start(request, monitor);
    correspondence = request.correspondence().orElse(request.target().named() ? DIRECT : BALANCED);
  }

  Plan plan() {
    String name = request.algorithm().orElseGet(defaults::algorithm);
    Provider<MigrationAlgorithm> algorithm =
        algorithms.choose(name, request.algorithm().isPresent() ? "" : Defaults.ORIGIN);
    Problem problem = place();
    checkLimits(algorithm, problem.limitsInForce());
    try (Proofs proofs = new Proofs(bounds, problem, watch)) {
      Candidate candidate = verify(algorithm, problem, schedule(algorithm, problem, proofs, watch));
      watch.progress("proving the lower bound", Double.NaN);
      Plan.Builder plan = finish(candidate, name, proofs.tighten(candidate.rounds(), watch));
      if (request.advice() && correspondence.equals(DIRECT)) {
        Advice.onMatching(problem, correspondences, bounds, watch).ifPresent(plan::note);
      }
      return plan.build();
    }
  }

  List<Trial> compare() {
    Collection<Provider<MigrationAlgorithm>> entrants = algorithms.byName().values();
    Problem problem = place();
    Set<Limit> inForce = problem.limitsInForce();
    try (Proofs proofs = new Proofs(bounds, problem, watch)) {
      // Waiting here keeps the bound's time out of the first algorithm's.
      LowerBound bound = proofs.best(watch);
      List<Attempt> attempts = new ArrayList<>();
      for (Provider<MigrationAlgorithm> algorithm : entrants) {
        attempts.add(attempt(algorithm, problem, inForce, proofs));
      }
      watch.progress("proving the lower bound", Double.NaN);
      int fewest =
          attempts.stream()
              .flatMap(attempt -> Optional.ofNullable(attempt.candidate()).stream())
              .mapToInt(Candidate::rounds)
              .min()
              .orElse(bound.rounds());
      try (Watch last = watch.restarted()) {
        LowerBound best = proofs.tighten(fewest, last);
        return attempts.stream().map(attempt -> trial(attempt, best)).toList();
      }
    }
  }

  private Attempt attempt(
      Provider<MigrationAlgorithm> algorithm, Problem problem, Set<Limit> inForce, Proofs proofs) {
    String name = algorithm.listing().name();
    Watch turn = watch.restarted();
    try (turn) {
      checkLimits(algorithm, inForce);
      Schedule schedule = schedule(algorithm, problem, proofs, turn);
      Duration elapsed = turn.elapsed();
      return new Attempt(name, verify(algorithm, problem, schedule), null, elapsed);
    } catch (ShunterException failure) {
      return new Attempt(name, null, failure.getMessage(), turn.elapsed());
    }
  }

  private Trial trial(Attempt attempt, LowerBound bound) {
    return new Result(
        attempt.name(),
        Optional.ofNullable(attempt.candidate())
            .map(candidate -> finish(candidate, attempt.name(), bound).build()),
        Optional.ofNullable(attempt.failure()),
        attempt.elapsed());
  }

  private Problem place() {
    Provider<Correspondence> provider = correspondences.choose(correspondence, "");
    watch.checkCancelled();
    watch.progress("placing the target", Double.NaN);
    Migration migration =
        Migration.builder(request.current(), request.target())
            .limits(request.limits().orElseGet(defaults::limits))
            .prune(request.prune())
            .archive(request.archive().orElse(null))
            .build();
    migration.warnings().forEach(watch::warn);
    if (!correspondence.equals(DIRECT)) {
      Advice.onRacks(migration).ifPresent(watch::warn);
    }
    return place(provider, migration, watch);
  }

  /** Asks a correspondence for a placement, and checks it. */
  static Problem place(Provider<Correspondence> provider, Migration migration, Watch watch) {
    int[] placement;
    try (Watch call = watch.branch()) {
      placement = provider.call(call, service -> service.place(migration, call)).clone();
    }
    Optional<String> objection = migration.checkPlacement(placement);
    if (objection.isPresent()) {
      throw new ShunterException(
          provider.title() + " returned an invalid placement: " + objection.get());
    }
    return migration.place(placement);
  }

  private void checkLimits(Provider<MigrationAlgorithm> algorithm, Set<Limit> inForce) {
    Listing listing = algorithm.listing();
    if (listing.limits().containsAll(inForce)) {
      return;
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
    throw new InputException(
        "algorithm %s cannot honour %s; %s"
            .formatted(
                listing.name(),
                lacking,
                able.isEmpty()
                    ? "no installed algorithm honours all the limits of this migration"
                    : "choose one that can: " + able));
  }

  private static Schedule schedule(
      Provider<MigrationAlgorithm> algorithm, Problem problem, Proofs proofs, Watch turn) {
    turn.progress("planning with " + algorithm.listing().name(), Double.NaN);
    try (Watch call = turn.branch()) {
      return algorithm.call(call, service -> service.schedule(problem, proofs.context(call)));
    }
  }

  private Candidate verify(
      Provider<MigrationAlgorithm> algorithm, Problem problem, Schedule schedule) {
    watch.progress("verifying", Double.NaN);
    return Candidate.verify(problem, schedule, algorithm.title());
  }

  private Plan.Builder finish(Candidate candidate, String algorithm, LowerBound bound) {
    return candidate
        .bounded(bound)
        .algorithm(algorithm)
        .correspondence(correspondence)
        .seed(request.seed());
  }

  @Override
  public void close() {
    watch.close();
  }

  private record Attempt(
      String name, @Nullable Candidate candidate, @Nullable String failure, Duration elapsed) {}

  private record Result(
      String algorithm, Optional<Plan> plan, Optional<String> failure, Duration elapsed)
      implements Trial {}
}
