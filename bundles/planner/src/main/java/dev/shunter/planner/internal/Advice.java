package dev.shunter.planner.internal;

import dev.shunter.api.Correspondence;
import dev.shunter.api.LowerBounds;
import dev.shunter.api.format.Display;
import dev.shunter.calls.Provider;
import dev.shunter.calls.Registry;
import dev.shunter.calls.Watch;
import dev.shunter.model.Amounts;
import dev.shunter.model.Layout;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells an operator what a valid plan does not show: cheaper placements, and risks. */
final class Advice {
  private static final String FEWEST_COPIES = "min-sum";

  /** Up to this many copies in the two layouts, a matching takes a fraction of a second. */
  private static final int CHEAP = 200_000;

  private Advice() {}

  /** Returns a note if matching groups to disks would save copies and that is cheap to find. */
  static Optional<String> onMatching(
      Problem direct, Registry<Correspondence> correspondences, LowerBounds bounds, Watch watch) {
    Migration migration = direct.migration();
    int copies = direct.receivers().total();
    Optional<Provider<Correspondence>> matching = correspondences.find(FEWEST_COPIES);
    if (matching.isEmpty()
        || copies == 0
        || migration.holders().total() + migration.groups().total() > CHEAP
        || watch.outOfTime()) {
      return Optional.empty();
    }
    Problem matched;
    try {
      matched = migration.place(Placements.of(matching.get(), migration, watch).get(0));
    } catch (ShunterException noPlacement) {
      // The plan stands without advice; choosing that correspondence shows what is wrong.
      return Optional.empty();
    }
    int fewer = matched.receivers().total();
    if (fewer >= copies) {
      return Optional.empty();
    }
    LowerBound bound = bounds.quick(matched, watch);
    String rounds =
        Display.count(bound.rounds(), "round", "rounds")
            + (bound.scope() == Scope.NO_TEMPORARY_COPIES ? " without temporary copies" : "");
    return Optional.of(
        String.format(
                Locale.ROOT,
                "If disks of equal class and rack are interchangeable, --correspondence %s needs"
                    + " %,d %s instead of %,d%s.",
                FEWEST_COPIES,
                fewer,
                fewer == 1 ? "copy" : "copies",
                copies,
                fewer == 0 ? "" : ", and at least " + rounds)
            + onRacks(migration).map(warning -> " But " + warning + ".").orElse(""));
  }

  /** Returns a note if some items need no step, yet their replicas change order. */
  static Optional<String> onReordering(Problem direct) {
    long reordered =
        IntStream.range(0, direct.migration().current().itemCount())
            .filter(item -> onlyReordered(direct, item))
            .count();
    return reordered == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "For %,d %s only the order of the replicas changes; apply and round files carry that out.",
                reordered,
                reordered == 1 ? "item" : "items"));
  }

  private static boolean onlyReordered(Problem problem, int item) {
    List<String> now = problem.migration().current().order(item);
    if (now.isEmpty() || problem.receivers().count(item) + problem.leavers().count(item) > 0) {
      return false;
    }
    Layout target = problem.migration().target();
    int inTarget = target.findItem(problem.itemId(item));
    List<String> then = inTarget < 0 ? List.of() : target.order(inTarget);
    return !then.isEmpty() && !then.equals(now);
  }

  /** Returns a warning if replica lists were spread over racks that the layouts do not name. */
  static Optional<String> onRacks(Migration migration) {
    boolean racks = migration.disks().stream().anyMatch(disk -> disk.rack().isPresent());
    return !racks && (ordered(migration.current()) || ordered(migration.target()))
        ? Optional.of(
            "a matching correspondence needs racks, which these layouts lack: it may put all the"
                + " replicas of an item in one rack")
        : Optional.empty();
  }

  /** Returns a warning if disks end over their capacity, which is valid if no copy goes to them. */
  static Optional<String> onOverfullDisks(Problem problem) {
    int[] overfull =
        IntStream.range(0, problem.diskCount())
            .filter(disk -> problem.usedAtEnd(disk) > problem.capacity(disk))
            .toArray();
    if (overfull.length == 0) {
      return Optional.empty();
    }
    int first = overfull[0];
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s is still over its capacity at the end, with %s of %s in use%s",
            problem.diskId(first),
            Amounts.show((double) problem.usedAtEnd(first)),
            Amounts.show((double) problem.capacity(first)),
            overfull.length == 1 ? "" : "; " + overfull.length + " disks are in all"));
  }

  private static boolean ordered(Layout layout) {
    return IntStream.range(0, layout.itemCount()).anyMatch(item -> !layout.order(item).isEmpty());
  }
}
