package dev.shunter.planner.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.calls.Provider;
import dev.shunter.model.InputException;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plans a request: one algorithm on each placement that could still win, usually the only one. */
final class Selection {
  private final Job job;
  private final Provider<MigrationAlgorithm> algorithm;
  private final List<Proofs> started = new ArrayList<>();
  private final List<ShunterException> refusals = new ArrayList<>();
  private @Nullable Leader leader;

  private record Leader(Problem problem, Candidate candidate, Proofs proofs) {}

  private Selection(Job job) {
    this.job = job;
    algorithm = job.chooseAlgorithm();
  }

  static Plan run(Job job) {
    Selection selection = new Selection(job);
    try {
      return selection.plan();
    } finally {
      selection.started.forEach(Proofs::close);
    }
  }

  private Plan plan() {
    String name = algorithm.listing().name();
    Iterator<Problem> problems = job.place();
    while ((leader == null || !job.watch.outOfTime()) && problems.hasNext()) {
      Problem problem = problems.next();
      try {
        attempt(problem, leader == null && !problems.hasNext());
      } catch (NoPlanException none) {
        refusals.add(job.direct() ? none : forOnePlacement(none));
      }
    }
    Leader winner = leader;
    if (winner == null) {
      throw refusals.get(0);
    }
    job.watch.progress("proving the lower bound", Double.NaN);
    Plan.Builder plan =
        job.finish(
            winner.candidate(),
            name,
            winner.proofs().tighten(winner.candidate().rounds(), job.watch));
    Advice.onOverfullDisks(winner.problem()).ifPresent(job.watch::warn);
    job.advice(winner.problem()).forEach(plan::note);
    return plan.build();
  }

  private void attempt(Problem whole, boolean unrivalled) {
    Problem problem = whole.usable();
    Optional<InputException> refusal = job.refusal(algorithm, problem.limitsInForce());
    if (refusal.isPresent()) {
      refusals.add(refusal.get());
      return;
    }
    Proofs proofs = job.startProofs(problem);
    started.add(proofs);
    if (leader != null && !leader.candidate().leavesRoomFor(proofs.best(job.watch))) {
      return;
    }
    Schedule schedule = Job.schedule(algorithm, problem, proofs, job.watch);
    if (unrivalled) {
      proofs.startTightening(schedule.rounds(), job.watch);
    }
    Candidate candidate = job.verify(algorithm, problem, schedule);
    if (leader == null || candidate.beats(leader.candidate())) {
      leader = new Leader(whole, candidate, proofs);
    }
  }

  /** What is proved of one placement is not proved of the request. */
  private NoPlanException forOnePlacement(NoPlanException none) {
    return new NoPlanException(
        "with the placement that correspondence %s chose, %s"
            .formatted(job.correspondence, none.getMessage()),
        false);
  }
}
