package dev.shunter.retarget.internal;

import dev.shunter.api.Planner;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.placement.Placer;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.calls.Watch;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Target;
import dev.shunter.retarget.internal.cluster.Traffic;
import dev.shunter.retarget.internal.demand.DemandSearch;
import dev.shunter.retarget.internal.search.Appraisal;
import dev.shunter.retarget.internal.search.NamedGoal;
import dev.shunter.retarget.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs the search that a request calls for, has its target planned, and measures the result. */
final class Job {
  private final RetargetRequest request;
  private final Watch watch;
  private final Cluster cluster;
  private final List<NamedGoal> goals = new ArrayList<>();
  private final Rehearsal rehearsal;
  private final FigureSource figures;

  Job(
      RetargetRequest request,
      List<NamedGoal> chosen,
      Planner planner,
      Placer placer,
      Watch watch) {
    this.request = request;
    this.watch = watch;
    Cautions.check(request, chosen);
    cluster = new Cluster(request, watch);
    Cautions.ofUnknownRacks(cluster, watch);
    request.together().ifPresent(depth -> goals.add(Search.together(cluster.scope())));
    goals.addAll(chosen);
    rehearsal = new Rehearsal(planner, request, watch);
    figures = new FigureSource(cluster, request.demand(), placer, watch);
  }

  RetargetResult run() {
    Selection.Choice choice = request.demand().map(this::forDemand).orElseGet(this::forGoals);
    Layout target = choice.target().layout();
    Appraisal after = new Appraisal(cluster.at(target), goals);
    after.checkNewCopies(cluster);
    List<GoalOutcome> outcomes = List.of();
    if (request.demand().isEmpty()) {
      target = request.even() ? Target.withLeaders(target, after.reorder(watch)) : target;
      outcomes = outcomes(after, choice);
    }
    return new Result(
        target,
        request.demand().stream()
            .mapToLong(table -> table.values().stream().mapToLong(Long::longValue).sum())
            .findFirst(),
        figures.fillIsFraction(),
        figures.before(),
        figures.measure(target, Cost.of(choice.plan())),
        fromScratch(target),
        outcomes,
        request.demand().isPresent() ? 0 : leastCopied(outcomes));
  }

  /** Demand is for single items, whose copies come and go one by one. */
  private Selection.Choice forDemand(Map<String, Long> demand) {
    long[] requests = Cautions.requests(demand, cluster, watch);
    Selection.Choice choice =
        new Selection(cluster, rehearsal, request, watch)
            .choose(
                budget ->
                    DemandSearch.search(
                        cluster, rehearsal.limits(), budget, requests, request.seed(), watch));
    Cautions.ofWeakenedItems(choice.target().weakenedItems(), watch);
    return choice;
  }

  /** Keeps each folder whole. If that does not fit, it splits more and more, the largest first. */
  private Selection.Choice forGoals() {
    if (!request.even()) {
      Cautions.ofFullDisks(cluster, watch);
    }
    List<Integer> folders =
        cluster.foldersBySize(
            disk ->
                cluster.drained(disk)
                    || (request.even() && cluster.used(disk) > cluster.limit(disk)));
    for (int split = 0; ; split = Math.min(folders.size(), 1 + 2 * split)) {
      Cluster units = cluster.inConvoys(folders.subList(0, split));
      Search search =
          new Search(
              units,
              goals,
              request.even(),
              (double) request.maxMoved().orElse(Long.MAX_VALUE),
              watch);
      try {
        return new Selection(units, rehearsal, request, watch)
            .choose(budget -> search.run(new Traffic(units, rehearsal.limits(), budget)));
      } catch (ShunterException refusal) {
        if (split == folders.size()) {
          throw refusal;
        }
      }
    }
  }

  private List<GoalOutcome> outcomes(Appraisal after, Selection.Choice choice) {
    Map<String, Finding> before = new Appraisal(cluster, goals).findings();
    List<GoalOutcome> outcomes = new ArrayList<>();
    after
        .findings()
        .forEach(
            (name, finding) -> {
              Optional<String> obstacle =
                  finding.met()
                      ? finding.limitation()
                      : Optional.of(
                          request.even()
                              ? after.obstacle(name, choice.budget())
                              : "only the copies that must be made are made; --even allows more");
              outcomes.add(
                  new Result.Outcome(
                      name, Objects.requireNonNull(before.get(name)), finding, obstacle));
            });
    return List.copyOf(outcomes);
  }

  private double leastCopied(List<GoalOutcome> outcomes) {
    double least = 0;
    for (int item = 0; item < cluster.itemCount(); item++) {
      int kept = 0;
      for (int at = cluster.holders().start(item); at < cluster.holders().end(item); at++) {
        kept += cluster.drained(cluster.holders().at(at)) ? 0 : 1;
      }
      least += Math.max(0, cluster.wanted(item) - kept) * (double) cluster.size(item);
    }
    // What a goal says of the current layout does not hold for other numbers of copies.
    for (GoalOutcome goal : request.copies().isEmpty() ? outcomes : List.<GoalOutcome>of()) {
      least = goal.after().met() ? Math.max(least, goal.before().leastMoved()) : least;
    }
    return least;
  }

  private Optional<Figures> fromScratch(Layout target) {
    if (!request.fromScratch()) {
      return Optional.empty();
    }
    watch.progress("placing from scratch, to compare", Double.NaN);
    Scratch scratch = new Scratch(cluster, rehearsal, figures);
    return Optional.of(
        request
            .demand()
            .map(scratch::forDemand)
            .orElseGet(() -> scratch.likeTarget(target, request.seed())));
  }
}
