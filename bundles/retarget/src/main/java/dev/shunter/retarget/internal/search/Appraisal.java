package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Finding;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a cluster's copies as they are, and finds what stands in the way of its goals. */
public final class Appraisal {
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
                      cluster.current().itemId(draft.item(copy)),
                      cluster.id(disk),
                      rules.reason(Rules.Veto.GOAL, copy, disk)));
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
   * Says, as a clause, what keeps a goal from doing better.
   *
   * @param budget any budget that the search has used up
   */
  public String obstacle(String name, Optional<String> budget) {
    List<GuardedMeasure> goals = pursued().stream().filter(measure -> !measure.aboutOrder).toList();
    int goal = goals.stream().map(measure -> measure.goal.name()).toList().indexOf(name);
    return goal < 0
        ? "no change of order helps, since a disk can lead only what it holds and may change"
        : new BlockedMove(draft, rules, goals, goal, budget).find();
  }
}
