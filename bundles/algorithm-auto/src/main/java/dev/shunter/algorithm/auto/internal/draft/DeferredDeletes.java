package dev.shunter.algorithm.auto.internal.draft;

import dev.shunter.collections.Grouping;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The releases of a draft that cannot wait for the cleanup, each put off until a copy needs its
 * space. They are numbered disk by disk, in the order in which each disk needs them.
 */
public final class DeferredDeletes {
  public static final int NONE = -1;

  private final Problem problem;
  private final Draft draft;
  private final IntArrayList chosen = new IntArrayList();

  /** For each copy, the last of its receiver's deletes that must come before it. */
  private final int[] needed;

  public DeferredDeletes(Problem problem, Draft draft) {
    this.problem = problem;
    this.draft = draft;
    needed = new int[draft.copies()];
    Arrays.fill(needed, NONE);
    if (draft.releases.item.isEmpty()) {
      return;
    }
    IntArrayList disks = draft.releases.disk;
    IntLists releases = Grouping.of(disks.size(), disks::get, problem.diskCount());
    IntLists arrivals = draft.inRoundOrder(draft.to, problem.diskCount());
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      choose(disk, arrivals.row(disk), releases.row(disk));
    }
  }

  private void choose(int disk, int[] arrivals, int[] releases) {
    Deque<Integer> available = new ArrayDeque<>();
    long room = problem.capacity(disk) - problem.used(disk);
    int first = chosen.size();
    int next = 0;
    boolean anyReturn = !draft.fitsWithoutDetours(problem);
    for (int copy : arrivals) {
      while (next < releases.length
          && draft.releases.round.get(releases[next]) <= draft.round[copy]) {
        available.add(releases[next++]);
      }
      if (anyReturn) {
        room += clearWayFor(draft.item[copy], available);
      }
      room -= problem.size(draft.item[copy]);
      if (room < 0) {
        room = makeRoom(room, available);
      }
      needed[copy] = chosen.size() > first ? chosen.size() - 1 : NONE;
    }
  }

  /** An item that comes back to a disk must have left it first. Returns the space that frees. */
  private long clearWayFor(int item, Deque<Integer> available) {
    for (Integer release : available) {
      if (draft.releases.item.get(release) == item) {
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
    return problem.size(draft.releases.item.get(release));
  }

  public int count() {
    return chosen.size();
  }

  public int item(int delete) {
    return draft.releases.item.get(chosen.get(delete));
  }

  public int disk(int delete) {
    return draft.releases.disk.get(chosen.get(delete));
  }

  /** Returns the round of the draft from which a delete is safe. */
  public int safeFrom(int delete) {
    return draft.releases.round.get(chosen.get(delete));
  }

  /** Returns the last delete that a copy waits for, with all earlier ones of that disk. */
  public int neededBy(int copy) {
    return needed[copy];
  }

  /**
   * Returns the schedule of the draft's copies with the senders and rounds of {@code arranged}, and
   * on a timeline if there are starts. Each delete comes just before the first copy that needs it.
   */
  public Schedule schedule(Draft arranged, double @Nullable [] starts) {
    int[] round = new int[count()];
    double[] start = new double[count()];
    Arrays.fill(round, Integer.MAX_VALUE);
    Arrays.fill(start, Double.POSITIVE_INFINITY);
    Schedule.Builder schedule = Schedule.builder();
    for (int copy = 0; copy < needed.length; copy++) {
      double at = starts == null ? Double.NaN : starts[copy];
      schedule.copy(
          arranged.round[copy], draft.item[copy], arranged.from[copy], draft.to[copy], at);
      if (needed[copy] != NONE) {
        round[needed[copy]] = Math.min(round[needed[copy]], arranged.round[copy]);
        start[needed[copy]] = Math.min(start[needed[copy]], at);
      }
    }
    for (int delete = count() - 2; delete >= 0; delete--) {
      if (disk(delete) == disk(delete + 1)) {
        round[delete] = Math.min(round[delete], round[delete + 1]);
        start[delete] = Math.min(start[delete], start[delete + 1]);
      }
    }
    for (int delete = 0; delete < count(); delete++) {
      schedule.delete(round[delete], item(delete), disk(delete), start[delete]);
    }
    return schedule.buildWithCleanup(problem);
  }
}
