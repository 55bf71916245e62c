package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Finding;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a cluster's copies as they are, and finds what stands in the way of its goals. */
public final class Appraisal {
  /** About how many moves are tried to find one that would help. */
  private static final int TRIES = 400_000;

  private final Cluster cluster;
  private final Draft draft;
  private final Rules rules;

  /** Prepares to measure. */
  public Appraisal(Cluster cluster, List<NamedGoal> goals) {
    this.cluster = cluster;
    draft = Draft.asItIs(cluster, goals);
    rules = new Rules(draft, Double.POSITIVE_INFINITY);
  }

  /** Returns the finding of each goal that is pursued, in their order. */
  public Map<String, Finding> findings() {
    Map<String, Finding> findings = new LinkedHashMap<>();
    pursued().forEach(measure -> findings.put(measure.goal.name(), measure.finding()));
    return findings;
  }

  private List<GuardedMeasure> pursued() {
    return draft.measures.stream().filter(measure -> measure.goal.pursued()).toList();
  }

  /** Says of each item that is not spread why it is not. */
  public Stream<String> notSpread() {
    return IntStream.range(0, cluster.itemCount())
        .mapToObj(draft::whyNotSpread)
        .flatMap(Optional::stream);
  }

  /** Refuses if a hard goal objects to one of the copies that another cluster lacks. */
  public void checkNewCopies(Cluster before) {
    for (int copy = 0; rules.anyHardGoal() && copy < draft.copyCount(); copy++) {
      int disk = draft.disk(copy);
      if (before.holders().find(draft.item(copy), disk) < 0) {
        draft.lift(copy);
        if (rules.objector(copy, disk) != null) {
          throw new ShunterException(
              "the target puts %s on %s, and %s"
                  .formatted(
                      itemId(copy), cluster.id(disk), rules.reason(Rules.Veto.GOAL, copy, disk)));
        }
        draft.put(copy, disk);
      }
    }
  }

  /** Changes which copies come first, for the goals about order. Returns each item's new leader. */
  public Map<Integer, Integer> reorder(Monitor monitor) {
    return new Reordering(draft, monitor).run();
  }

  /**
   * Says what keeps a goal from doing better: of the moves that would help it, what stops the one
   * that comes closest to being made.
   *
   * @param budget the flag of a budget that the search has used up, if any
   */
  public String obstacle(String name, Optional<String> budget) {
    List<GuardedMeasure> goals = pursued().stream().filter(measure -> !measure.aboutOrder).toList();
    int goal = goals.stream().map(measure -> measure.goal.name()).toList().indexOf(name);
    if (goal < 0) {
      return "only a disk that holds a good copy of an item can lead it, and no change of order helps";
    }
    Costs costs = new Costs(draft, goals);
    SplittableRandom random = new SplittableRandom(0);
    Destinations destinations = new Destinations(draft, costs, random);
    Obstacle closest =
        new Obstacle(
            Integer.MAX_VALUE,
            "no single move would help, since the items are too large or too few");
    int stride = 1 + draft.copyCount() / TRIES;
    for (int copy = 0; copy < draft.copyCount(); copy += stride) {
      costs.begin();
      int from = costs.lift(copy);
      int tries = Math.max(2, TRIES / draft.copyCount()) * (costs.relieved() ? 4 : 1);
      for (int left = Math.min(tries, destinations.all(copy).length); left > 0; left--) {
        int disk = destinations.draw(copy, tries);
        costs.with(copy, disk);
        if (costs.tried(goal) < -Costs.NOISE && !draft.spread.holds(draft.item(copy), disk)) {
          closest =
              closer(
                  closest,
                  copy,
                  from,
                  disk,
                  IntStream.range(0, goals.size())
                      .filter(other -> costs.tried(other) > Costs.NOISE)
                      .mapToObj(goals::get)
                      .findFirst(),
                  budget);
        }
      }
      draft.put(copy, from);
    }
    return closest.clause();
  }

  private record Obstacle(int distance, String clause) {}

  private Obstacle closer(
      Obstacle known,
      int copy,
      int from,
      int disk,
      Optional<GuardedMeasure> loser,
      Optional<String> budget) {
    Rules.Veto veto = rules.veto(copy, disk);
    boolean pinned = draft.copies.pinned(copy) || cluster.exact(disk);
    int distance =
        veto == Rules.Veto.SPREAD || veto == Rules.Veto.GOAL
            ? 4
            : veto == Rules.Veto.FULL ? 3 : pinned ? 2 : loser.isPresent() ? 1 : 0;
    if (distance >= known.distance()) {
      return known;
    }
    String reason =
        switch (distance) {
          case 0 ->
              budget.map(flag -> flag + " is used up").orElse("it would copy more than it gains");
          case 1 ->
              budget
                  .map(flag -> flag + " is used up")
                  .orElse("goal " + loser.orElseThrow().goal.name() + " would lose");
          case 2 -> whyPinned(copy, from, disk);
          default -> rules.reason(veto, copy, disk);
        };
    return new Obstacle(
        distance,
        "moving %s from %s to %s would help, but %s"
            .formatted(itemId(copy), cluster.id(from), cluster.id(disk), reason));
  }

  private String whyPinned(int copy, int from, int disk) {
    if (cluster.exact(from) || cluster.exact(disk)) {
      return "--replace fixes what " + cluster.id(cluster.exact(from) ? from : disk) + " holds";
    }
    if (cluster.scope().frozen(draft.item(copy))) {
      return "--only or --except keeps it in place";
    }
    return cluster.open(from)
        ? "it has no good copy"
        : cluster.id(from) + " is not up, and keeps its copies unless it is drained";
  }

  private String itemId(int copy) {
    return cluster.current().itemId(draft.item(copy));
  }
}
