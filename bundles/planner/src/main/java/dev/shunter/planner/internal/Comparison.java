package dev.shunter.planner.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Trial;
import dev.shunter.calls.Provider;
import dev.shunter.calls.Watch;
import dev.shunter.model.InputException;
import dev.shunter.model.Limit;
import dev.shunter.model.LowerBound;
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

/**
 * Runs every algorithm on one placement. They run one after another, so that their times can be
 * compared and the bound that each sees does not depend on timing.
 */
final class Comparison {
  private final Job job;
  private final Problem problem;
  private final Set<Limit> inForce;
  private final Proofs proofs;

  private record Attempt(
      String name, Optional<Candidate> candidate, Optional<String> failure, Duration elapsed) {}

  private record Result(
      String algorithm, Optional<Plan> plan, Optional<String> failure, Duration elapsed)
      implements Trial {}

  private Comparison(Job job, Problem problem, Proofs proofs) {
    this.job = job;
    this.problem = problem;
    this.proofs = proofs;
    inForce = problem.limitsInForce();
  }

  static List<Trial> run(Job job) {
    Collection<Provider<MigrationAlgorithm>> entrants = job.allAlgorithms();
    Problem problem = job.place().next().usable();
    try (Proofs proofs = job.startProofs(problem)) {
      return new Comparison(job, problem, proofs).of(entrants);
    }
  }

  private List<Trial> of(Collection<Provider<MigrationAlgorithm>> entrants) {
    // Waiting here keeps the bound's time out of the first algorithm's.
    LowerBound quick = proofs.best(job.watch);
    List<Attempt> attempts = new ArrayList<>();
    for (Provider<MigrationAlgorithm> algorithm : entrants) {
      attempts.add(attempt(algorithm));
    }
    job.watch.progress("proving the lower bound", Double.NaN);
    int fewest =
        attempts.stream()
            .flatMap(attempt -> attempt.candidate().stream())
            .mapToInt(Candidate::rounds)
            .min()
            .orElse(quick.rounds());
    try (Watch last = job.watch.restarted()) {
      LowerBound bound = proofs.tighten(fewest, last);
      return attempts.stream().map(attempt -> trial(attempt, bound)).toList();
    }
  }

  private Attempt attempt(Provider<MigrationAlgorithm> algorithm) {
    String name = algorithm.listing().name();
    Optional<InputException> refusal = job.refusal(algorithm, inForce);
    if (refusal.isPresent()) {
      return failed(name, refusal.get(), Duration.ZERO);
    }
    Watch turn = job.watch.restarted();
    try (turn) {
      Schedule schedule = Job.schedule(algorithm, problem, proofs, turn);
      Duration elapsed = turn.elapsed();
      Candidate candidate = job.verify(algorithm, problem, schedule);
      return new Attempt(name, Optional.of(candidate), Optional.empty(), elapsed);
    } catch (ShunterException failure) {
      return failed(name, failure, turn.elapsed());
    }
  }

  private static Attempt failed(String name, ShunterException failure, Duration elapsed) {
    return new Attempt(name, Optional.empty(), Optional.ofNullable(failure.getMessage()), elapsed);
  }

  private Trial trial(Attempt attempt, LowerBound bound) {
    return new Result(
        attempt.name(),
        attempt.candidate().map(candidate -> job.finish(candidate, attempt.name(), bound).build()),
        attempt.failure(),
        attempt.elapsed());
  }
}
