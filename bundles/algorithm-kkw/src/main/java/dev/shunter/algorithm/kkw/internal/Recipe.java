package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.EdgeColoring;
import dev.shunter.graphs.Rounds;
import dev.shunter.graphs.Senders;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The steps of KKW in order, each replaced where a {@link Variant} says so.
 *
 * <p>Without variants, the representatives take α + 2m' + 1 rounds and the hand-over 3α/2. The last
 * transfer graph has degree below 4β and multiplicity at most β + 2, which Vizing's bound colours
 * within 5β. No plan beats α, β or m', so the whole is within 9.5 times the optimum.
 */
abstract class Recipe implements MigrationAlgorithm {
  private final Set<Variant> variants;

  Recipe(Variant... variants) {
    this.variants = Set.of(variants);
  }

  @Override
  public final Schedule schedule(Problem problem, PlanningContext context) {
    context.progress("choosing sources", Double.NaN);
    Sources sources = Sources.choose(problem, context);

    context.progress("serving large sets", Double.NaN);
    Representatives representatives =
        variants.contains(Variant.MORE_REPRESENTATIVES)
            ? Representatives.chooseMost(problem, context)
            : Representatives.choose(problem, context);
    List<List<Copy>> rounds =
        new ArrayList<>(
            variants.contains(Variant.PLAIN_DOUBLING)
                ? Broadcast.byDoubling(sources, representatives.groups(), context)
                : Broadcast.byFlow(problem.holders(), sources, representatives.groups(), context));
    FanOut fanOut = FanOut.of(problem.receivers(), representatives);

    context.progress("serving small sets", Double.NaN);
    List<Copy> transfers = new ArrayList<>(fanOut.copies());
    if (variants.contains(Variant.NO_NEW_SOURCES)) {
      transfers.addAll(
          Senders.direct(
              problem.holders(),
              fanOut.smallSets(),
              fanOut.copies(),
              problem.diskCount(),
              context));
    } else {
      boolean orHolder = variants.contains(Variant.HOLDERS_AS_NEW_SOURCES);
      NewSources chosen =
          NewSources.choose(problem, sources, fanOut.smallSets(), orHolder, context);
      rounds.addAll(EdgeColoring.rounds(chosen.handOver(), context));
      transfers.addAll(chosen.onward());
    }

    rounds.addAll(EdgeColoring.rounds(transfers, context));
    return Rounds.schedule(problem, rounds);
  }
}
