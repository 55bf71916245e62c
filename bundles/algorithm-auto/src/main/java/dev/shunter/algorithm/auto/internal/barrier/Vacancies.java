package dev.shunter.algorithm.auto.internal.barrier;

import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.RoundPlan.Releases;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The room on each disk by round, while copies are put into rounds in any order. An unwanted copy
 * on a disk that lacks room is released after as many new copies of its item as make that safe.
 */
final class Vacancies {
  static final int NEVER = Integer.MAX_VALUE;

  private static final int LOOK_BACK = 1024;

  private final Problem problem;
  private final IntLists leavers;

  /** For each disk: its room after the steps so far, and how they change its use by round. */
  private final long[] room;

  private final RoundLoads[] growth;
  private final long[] incoming;

  /**
   * For each item: its copies above the safe number, those to come, and the round after its last.
   */
  private final int[] surplus;

  private final int[] missing;
  private final int[] settled;
  private final boolean[] gone;
  private final Releases releases = new Releases();

  Vacancies(Problem problem) {
    this.problem = problem;
    leavers = problem.leavers();
    room = new long[problem.diskCount()];
    incoming = new long[room.length];
    growth = RoundLoads.array(room.length);
    surplus = new int[problem.itemCount()];
    missing = new int[surplus.length];
    settled = new int[surplus.length];
    gone = new boolean[leavers.total()];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    Arrays.setAll(incoming, problem::incoming);
    Arrays.setAll(surplus, item -> problem.holders().count(item) - problem.safeCopies(item));
    Arrays.setAll(missing, problem.receivers()::count);
    IntStream.range(0, surplus.length).forEach(item -> release(item, disk -> {}));
  }

  private boolean tight(int disk) {
    return problem.used(disk) + problem.incoming(disk) > problem.capacity(disk);
  }

  /** Returns the first round from which a disk has room for an item, or {@link #NEVER}. */
  int firstRound(int item, int disk) {
    if (!tight(disk)) {
      return 0;
    }
    long spare = room[disk] - problem.size(item);
    return spare < 0 ? NEVER : growth[disk].firstKeeping(-spare, LOOK_BACK);
  }

  /** Tells whether one of an item's holders has not been released. */
  boolean holds(int item, int disk) {
    int entry = leavers.find(item, disk);
    return entry < 0 || !gone[entry];
  }

  void arrive(int item, int disk, int round) {
    room[disk] -= problem.size(item);
    incoming[disk] -= problem.size(item);
    if (tight(disk)) {
      growth[disk].add(round, problem.size(item));
    }
    surplus[item]++;
    missing[item]--;
    settled[item] = Math.max(settled[item], round + 1);
  }

  /** Spends an item's surplus on the disks that still lack room, the fullest first. */
  void release(int item, IntConsumer gainedRoom) {
    for (; surplus[item] > 0; surplus[item]--) {
      int fullest = -1;
      for (int at = leavers.start(item); at < leavers.end(item); at++) {
        int disk = leavers.at(at);
        boolean needed = disk == problem.source(item) && missing[item] > 0;
        if (!gone[at] && !needed && incoming[disk] > room[disk]) {
          fullest = fullest < 0 || room[disk] < room[leavers.at(fullest)] ? at : fullest;
        }
      }
      if (fullest < 0) {
        return;
      }
      int disk = leavers.at(fullest);
      gone[fullest] = true;
      room[disk] += problem.size(item);
      growth[disk].add(settled[item], -problem.size(item));
      releases.add(item, disk, settled[item]);
      gainedRoom.accept(disk);
    }
  }

  /** Passes the releases on in the order of their rounds, of which there are so many. */
  void record(int rounds, Releases ordered) {
    IntLists byRound = Grouping.of(releases.round.size(), releases.round::get, rounds + 1);
    for (int at = 0; at < byRound.total(); at++) {
      int release = byRound.at(at);
      ordered.add(
          releases.item.get(release), releases.disk.get(release), releases.round.get(release));
    }
  }
}
