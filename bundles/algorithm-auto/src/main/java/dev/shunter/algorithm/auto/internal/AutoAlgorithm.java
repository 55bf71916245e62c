package dev.shunter.algorithm.auto.internal;

import dev.shunter.algorithm.auto.internal.barrier.BarrierSearch;
import dev.shunter.algorithm.auto.internal.dispatch.TimelineSearch;
import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.timeline.DeferredDeletes;
import dev.shunter.timeline.Ports;
import dev.shunter.timeline.Simulator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/**
 * Schedules a migration under every limit in the fewest rounds, or with a speed or barriers in the
 * least time, that it can find within a fixed amount of work. It stops as soon as it meets the
 * lower bound.
 *
 * <p>The problem is NP-hard, so there is no guarantee on the rounds, except that they are optimal
 * for the placement with duplex and fixed senders when neither a capacity nor the limit on parallel
 * copies binds. Time and memory grow about linearly with the copies.
 */
@Component
@ShunterAlgorithm(
    name = "auto",
    description = "most urgent disks first, then squeezes out rounds until the bound is met",
    limits = {Limit.CAPACITY, Limit.STREAMS, Limit.DUPLEX, Limit.MAX_PARALLEL, Limit.SOURCE})
public final class AutoAlgorithm implements MigrationAlgorithm {
  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    if (problem.receivers().total() == 0) {
      return Schedule.builder().buildWithCleanup(problem);
    }
    SpaceRefusals.checkTargetFits(problem);
    Ports ports = new Ports(problem);
    SplittableRandom random = new SplittableRandom(context.seed());
    boolean timed = TimelineSearch.applies(problem);
    if (timed
        && !problem.limits().barriers()
        && Thoroughness.of(problem.receivers().total()).share() == 0) {
      Optional<Schedule> timeline =
          TimelineSearch.withoutRounds(problem, ports, context, random.split());
      if (timeline.isPresent()) {
        return timeline.get();
      }
    }
    RoundSearch search = new RoundSearch(problem, ports, context, random.split());
    Draft draft = search.build();
    draft = search.squeeze(draft, timed);
    if (!timed || !draft.fitsWithoutDetours(problem)) {
      draft = search.improve(draft);
    }
    boolean detoured = !draft.fitsWithoutDetours(problem);
    if (detoured) {
      draft = withFewestDetours(problem, draft, context);
    }
    if (timed && problem.limits().barriers()) {
      Draft packed = new BarrierSearch(problem, ports, context, draft).run(random);
      return new DeferredDeletes(problem, packed).schedule(packed, null);
    }
    if (timed) {
      return new TimelineSearch(problem, ports, context, draft).run(random);
    }
    DeferredDeletes deletes = new DeferredDeletes(problem, draft);
    if (detoured) {
      // Detours were made while everything else stood still; most can overlap with other copies.
      int[] rounds = new Simulator(problem, ports, draft, deletes).packRounds();
      Draft packed = draft.with(draft.from, rounds);
      draft = packed.rounds < draft.rounds ? packed : draft;
    }
    return deletes.schedule(draft, null);
  }

  private static Draft withFewestDetours(Problem problem, Draft built, PlanningContext context) {
    ExhaustiveSearch exhaustive = new ExhaustiveSearch(problem);
    Optional<Draft> found = exhaustive.search(context);
    Draft best = found.filter(draft -> Draft.BEST_FIRST.compare(draft, built) < 0).orElse(built);
    if (!best.overdrafts.isEmpty()) {
      throw SpaceRefusals.stuck(problem, best, exhaustive.complete());
    }
    return best;
  }
}
