package dev.shunter.algorithm.auto.internal;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.draft.Draft.Overdraft;
import dev.shunter.model.Amounts;
import dev.shunter.model.IntLists;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Says which disks lack how much room, and whether it is proved that no plan fits. */
final class SpaceRefusals {
  private static final int NAMED = 10;

  private SpaceRefusals() {}

  /** When a disk gets its last copy it holds all of its target, whatever the plan. */
  static void checkTargetFits(Problem problem) {
    boolean[] receives = new boolean[problem.diskCount()];
    for (int at = 0; at < problem.receivers().total(); at++) {
      receives[problem.receivers().at(at)] = true;
    }
    List<Overdraft> missing = new ArrayList<>();
    for (int disk = 0; disk < receives.length; disk++) {
      long atEnd = problem.usedAtEnd(disk);
      if (receives[disk] && atEnd > problem.capacity(disk)) {
        missing.add(new Overdraft(disk, atEnd - problem.capacity(disk)));
      }
    }
    if (!missing.isEmpty()) {
      throw new NoPlanException(
          "no plan fits, and that is proved: the target itself is too large for its disks. "
              + list(problem, missing)
              + ". Raise the capacity, or put less there in the target",
          true);
    }
  }

  /** Returns the refusal for a problem whose best draft needed more room than there is. */
  static NoPlanException stuck(Problem problem, Draft draft, boolean searchedAll) {
    // A plan might borrow the room of a stale copy, which a partial problem does not show.
    boolean proved =
        !problem.partial() && (searchedAll || nothingCanMove(problem) || tooLittleInAll(problem));
    return new NoPlanException(
        (proved
                ? "no plan fits, and that is proved: "
                : "no plan was found, though it is not proved that none exists: ")
            + "full disks wait for one another, and no other disk can take a temporary copy. "
            + list(problem, draft.overdrafts)
            + ". That much is enough; or add a spare disk to the current layout",
        proved);
  }

  /** No copy may be deleted, and the smallest item fits nowhere. */
  private static boolean nothingCanMove(Problem problem) {
    long smallest = Long.MAX_VALUE;
    for (int item = 0; item < problem.itemCount(); item++) {
      if (problem.size(item) > 0 && problem.holders().count(item) > problem.safeCopies(item)) {
        return false;
      }
      smallest = problem.size(item) > 0 ? Math.min(smallest, problem.size(item)) : smallest;
    }
    int archive = problem.migration().archive().orElse(-1);
    boolean anyToMove = false;
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      if (disk != archive && problem.capacity(disk) - problem.used(disk) >= smallest) {
        return false;
      }
      anyToMove |= problem.incoming(disk) > 0;
    }
    return anyToMove;
  }

  /** Some needed copy is larger than all the space that the items' safe numbers leave free. */
  private static boolean tooLittleInAll(Problem problem) {
    IntLists holders = problem.holders();
    int archive = problem.migration().archive().orElse(-1);
    double spare = 0;
    long largest = 0;
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      spare +=
          disk == archive ? 0 : (double) Math.max(0, problem.capacity(disk) - problem.used(disk));
    }
    for (int item = 0; item < problem.itemCount(); item++) {
      spare += (holders.count(item) - problem.safeCopies(item)) * (double) problem.size(item);
      largest = Math.max(largest, problem.receivers().count(item) > 0 ? problem.size(item) : 0);
    }
    return spare * (1 + 1e-8) < (double) largest;
  }

  private static String list(Problem problem, List<Overdraft> missing) {
    String named =
        missing.stream()
            .sorted(Comparator.comparingLong(Overdraft::amount).reversed())
            .limit(NAMED)
            .map(
                one ->
                    "%s needs %s more"
                        .formatted(problem.diskId(one.disk()), Amounts.show((double) one.amount())))
            .collect(Collectors.joining(", ", "Room: ", ""));
    int others = missing.size() - NAMED;
    return others > 0 ? named + ", and " + others + " more disks need no more than that" : named;
  }
}
