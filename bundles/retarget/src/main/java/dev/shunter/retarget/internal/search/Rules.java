package dev.shunter.retarget.internal.search;

import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Refusals;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says where a lifted copy may go. No goal can relax these rules, and hard goals add to them. */
final class Rules {
  /** Why a copy may not go to a disk. */
  enum Veto {
    NONE,
    /** The disk is of another class, is given nothing, or has the item already. */
    UNFIT,
    SPREAD,
    GOAL,
    FULL,
    /** Only the copies that must be made are, and this one is not unless no holder will do. */
    NOT_FORCED,
    BUDGET
  }

  private final Draft draft;
  private final Cluster cluster;
  private final GuardedMeasure[] hardGoals;
  private final double maxMoved;
  private boolean budgetBinds;

  Rules(Draft draft, double maxMoved) {
    this.draft = draft;
    this.maxMoved = maxMoved;
    cluster = draft.cluster;
    hardGoals = draft.measures.stream().filter(m -> m.goal.hard()).toArray(GuardedMeasure[]::new);
  }

  /** Tells whether a copy may go to a disk, within all budgets. */
  boolean allow(int copy, int disk) {
    return veto(copy, disk) == Veto.NONE;
  }

  /** Tells whether a copy may go to a disk if it has to. */
  boolean fit(int copy, int disk) {
    return suit(copy, disk) && room(copy, disk);
  }

  /** Tells whether a copy could go to a disk if there were room. */
  boolean suit(int copy, int disk) {
    return placeVeto(copy, disk) == Veto.NONE;
  }

  Veto veto(int copy, int disk) {
    Veto veto = placeVeto(copy, disk);
    if (veto != Veto.NONE || !room(copy, disk)) {
      return veto == Veto.NONE ? Veto.FULL : veto;
    }
    if (!draft.made(copy, disk)) {
      return Veto.NONE;
    }
    if (draft.forcedOnly() && !draft.copies.forced(copy)) {
      return Veto.NOT_FORCED;
    }
    if (withinBudgets(copy, disk)) {
      return Veto.NONE;
    }
    budgetBinds = true;
    return Veto.BUDGET;
  }

  private boolean withinBudgets(int copy, int disk) {
    Transfers transfers = draft.transfers;
    Traffic traffic = transfers.traffic;
    return transfers.size() + (double) draft.size(copy) <= maxMoved
        && (traffic.budget() == Traffic.UNLIMITED
            || (traffic.canReceive(disk)
                && (draft.copies.forced(copy) || traffic.canSend(transfers.sender(copy)))));
  }

  private Veto placeVeto(int copy, int disk) {
    int item = draft.item(copy);
    if (!draft.spread.keeps(item, disk)) {
      return Veto.SPREAD;
    }
    if (cluster.classOf(disk) != draft.classOf(copy)
        || draft.spread.holds(item, disk)
        || !takes(copy, disk)) {
      return Veto.UNFIT;
    }
    return objector(copy, disk) == null ? Veto.NONE : Veto.GOAL;
  }

  private boolean takes(int copy, int disk) {
    if (draft.made(copy, disk)) {
      return cluster.open(disk) && !cluster.exact(disk);
    }
    // A stale copy does not become good by standing in for one that was.
    return !cluster.drained(disk)
        && (disk == draft.copies.home(copy) || cluster.good(draft.item(copy), disk));
  }

  private boolean room(int copy, int disk) {
    return draft.size(copy) <= draft.free(disk)
        // A disk that was too full may keep what it has, if nothing is asked of it.
        || (draft.forcedOnly() && !draft.made(copy, disk) && draft.arrivals(disk).isEmpty());
  }

  /** Returns the first hard goal that keeps a copy off a disk. */
  @Nullable GuardedMeasure objector(int copy, int disk) {
    for (GuardedMeasure goal : hardGoals) {
      if (!goal.allows(copy, disk)) {
        return goal;
      }
    }
    return null;
  }

  boolean anyHardGoal() {
    return hardGoals.length > 0;
  }

  /** Tells whether a budget has ever been all that kept a copy off a disk. */
  boolean budgetBinds() {
    return budgetBinds;
  }

  /** Words a veto of the rules on places, as a clause. */
  String reason(Veto veto, int copy, int disk) {
    GuardedMeasure goal = objector(copy, disk);
    return switch (veto) {
      case SPREAD ->
          "it would be less spread over " + draft.spread.brokenLabel(draft.item(copy), disk);
      case GOAL ->
          "goal %s objects: %s"
              .formatted(Objects.requireNonNull(goal).goal.name(), goal.objection(copy, disk));
      case FULL -> cluster.id(disk) + " has no room" + Refusals.afterHeadroom(cluster);
      default -> cluster.id(disk) + " cannot take it";
    };
  }
}
