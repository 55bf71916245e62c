package dev.shunter.timeline;

import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The releases of a plan that cannot wait for the cleanup, each put off until a copy needs its
 * space. They are numbered disk by disk, in the order in which each disk needs them. The plan must
 * fit its disks.
 */
public final class DeferredDeletes {
  static final int NONE = -1;

  private final Problem problem;
  private final RoundPlan plan;
  private final IntArrayList chosen = new IntArrayList();

  /** For each copy, the last of its receiver's deletes that must come before it. */
  private final int[] needed;

  public DeferredDeletes(Problem problem, RoundPlan plan) {
    this.problem = problem;
    this.plan = plan;
    needed = new int[plan.copies()];
    Arrays.fill(needed, NONE);
    if (plan.releases.item.isEmpty()) {
      return;
    }
    IntArrayList disks = plan.releases.disk;
    IntLists releases = Grouping.of(disks.size(), disks::get, problem.diskCount());
    IntLists arrivals = plan.inRoundOrder(plan.to, problem.diskCount());
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      choose(disk, arrivals.row(disk), releases.row(disk));
    }
  }

  private void choose(int disk, int[] arrivals, int[] releases) {
    Deque<Integer> available = new ArrayDeque<>();
    long room = problem.capacity(disk) - problem.used(disk);
    int first = chosen.size();
    int next = 0;
    boolean anyReturn = plan.copies() > problem.receivers().total();
    for (int copy : arrivals) {
      while (next < releases.length
          && plan.releases.round.get(releases[next]) <= plan.round[copy]) {
        available.add(releases[next++]);
      }
      if (anyReturn) {
        room += clearWayFor(plan.item[copy], available);
      }
      room -= problem.size(plan.item[copy]);
      if (room < 0) {
        room = makeRoom(room, available);
      }
      needed[copy] = chosen.size() > first ? chosen.size() - 1 : NONE;
    }
  }

  /** An item that comes back to a disk must have left it first. Returns the space that frees. */
  private long clearWayFor(int item, Deque<Integer> available) {
    for (Integer release : available) {
      if (plan.releases.item.get(release) == item) {
        available.remove(release);
        chosen.add(release);
        return problem.size(item);
      }
    }
    return 0;
  }

  /** Takes the oldest releases until there is room, then puts back those that were not needed. */
  private long makeRoom(long negative, Deque<Integer> available) {
    long room = negative;
    IntArrayList taken = new IntArrayList();
    while (room < 0) {
      taken.add(available.remove());
      room += sizeOf(taken.get(taken.size() - 1));
    }
    while (!taken.isEmpty()) {
      int release = taken.pop();
      if (sizeOf(release) <= room) {
        room -= sizeOf(release);
        available.add(release);
      } else {
        chosen.add(release);
      }
    }
    return room;
  }

  private long sizeOf(int release) {
    return problem.size(plan.releases.item.get(release));
  }

  public int count() {
    return chosen.size();
  }

  public int item(int delete) {
    return plan.releases.item.get(chosen.get(delete));
  }

  public int disk(int delete) {
    return plan.releases.disk.get(chosen.get(delete));
  }

  /** Returns the round of the plan from which a delete is safe. */
  public int safeFrom(int delete) {
    return plan.releases.round.get(chosen.get(delete));
  }

  /** Returns the last delete that a copy waits for, with all earlier ones of that disk. */
  int neededBy(int copy) {
    return needed[copy];
  }

  /**
   * Returns the schedule of the plan's copies with the senders and rounds of {@code arranged}, and
   * on a timeline if there are times. Each delete comes just before the first copy that needs it.
   */
  public Schedule schedule(RoundPlan arranged, @Nullable Times times) {
    double[] round = due(copy -> arranged.round[copy]);
    IntToDoubleFunction startOf = copy -> times == null ? Double.NaN : times.starts[copy];
    boolean shared = problem.limits().shared();
    double[] start = due(startOf);
    Schedule.Builder schedule = Schedule.builder();
    for (int copy = 0; copy < needed.length; copy++) {
      double at = startOf.applyAsDouble(copy);
      schedule.copy(
          arranged.round[copy],
          plan.item[copy],
          arranged.from[copy],
          plan.to[copy],
          at,
          shared && times != null ? times.ends[copy] : Double.NaN);
    }
    for (int delete = 0; delete < count(); delete++) {
      schedule.delete((int) round[delete], item(delete), disk(delete), start[delete]);
    }
    return schedule.buildWithCleanup(problem);
  }

  /** Returns a start for each of the plan's releases; those that no copy needs get {@code end}. */
  double[] releaseStarts(double[] copyStarts, double end) {
    double[] starts = new double[plan.releases.item.size()];
    Arrays.fill(starts, end);
    double[] due = due(copy -> copyStarts[copy]);
    for (int delete = 0; delete < due.length; delete++) {
      starts[chosen.get(delete)] = due[delete];
    }
    return starts;
  }

  /** Returns for each delete the earliest time of the copies that wait for it. */
  private double[] due(IntToDoubleFunction time) {
    double[] due = new double[count()];
    Arrays.fill(due, Double.POSITIVE_INFINITY);
    for (int copy = 0; copy < needed.length; copy++) {
      if (needed[copy] != NONE) {
        due[needed[copy]] = Math.min(due[needed[copy]], time.applyAsDouble(copy));
      }
    }
    for (int delete = due.length - 2; delete >= 0; delete--) {
      if (disk(delete) == disk(delete + 1)) {
        due[delete] = Math.min(due[delete], due[delete + 1]);
      }
    }
    return due;
  }
}
