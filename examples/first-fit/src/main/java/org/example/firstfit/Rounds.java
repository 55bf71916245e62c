package org.example.firstfit;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A schedule in the making. It knows who holds what, and starts only copies that keep the limits.
 */
final class Rounds {
  private record Copy(int item, int from, int to) {}

  private final Problem problem;
  private final Schedule.Builder schedule = Schedule.builder();
  private final List<List<Integer>> holders = new ArrayList<>();
  private final List<List<Integer>> unwanted = new ArrayList<>();
  private final List<Copy> running = new ArrayList<>();
  private final int[] missing;
  private final long[] used;
  private final int[] sending;
  private final int[] receiving;
  private int round;

  Rounds(Problem problem) {
    this.problem = problem;
    missing = new int[problem.itemCount()];
    used = new long[problem.diskCount()];
    sending = new int[problem.diskCount()];
    // Without duplex, both directions draw on the same streams.
    receiving = problem.limits().duplex() ? new int[problem.diskCount()] : sending;
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      used[disk] = problem.used(disk);
      unwanted.add(new ArrayList<>());
    }
    for (int item = 0; item < problem.itemCount(); item++) {
      missing[item] = problem.receivers().count(item);
      holders.add(new ArrayList<>(Arrays.stream(problem.holders().row(item)).boxed().toList()));
      for (int disk : problem.leavers().row(item)) {
        unwanted.get(disk).add(item);
      }
    }
  }

  /** Tells whether a disk can receive one more copy in this round. */
  boolean canReceive(int disk) {
    return receiving[disk] < problem.streams(disk)
        && running.size() < problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
  }

  /** Starts a copy if a sender is free and the receiver has room, or can make it. */
  boolean tryCopy(int item, int to) {
    int from = freeSender(item);
    if (from < 0 || shortfall(item, to) > 0) {
      return false;
    }
    List<Integer> candidates = unwanted.get(to);
    for (int next = 0; used[to] + problem.size(item) > problem.capacity(to); ) {
      if (deletable(candidates.get(next), to)) {
        delete(candidates.remove(next), to);
      } else {
        next++;
      }
    }
    schedule.copy(round, item, from, to);
    running.add(new Copy(item, from, to));
    sending[from]++;
    receiving[to]++;
    used[to] += problem.size(item);
    return true;
  }

  /** Returns the room that a disk lacks for an item, even after deleting what it may. */
  long shortfall(int item, int disk) {
    long lacking = used[disk] + problem.size(item) - problem.capacity(disk);
    for (int next = 0; lacking > 0 && next < unwanted.get(disk).size(); next++) {
      int other = unwanted.get(disk).get(next);
      lacking -= deletable(other, disk) ? problem.size(other) : 0;
    }
    return Math.max(0, lacking);
  }

  /** Ends the round and returns the number of its copies, whose receivers may now send. */
  int endRound() {
    int copies = running.size();
    for (Copy copy : running) {
      holders.get(copy.item()).add(copy.to());
      missing[copy.item()]--;
    }
    running.clear();
    Arrays.fill(sending, 0);
    Arrays.fill(receiving, 0);
    round++;
    return copies;
  }

  /** Returns the rounds, with a cleanup of all unwanted copies that are still there. */
  Schedule build() {
    return schedule.buildWithCleanup(problem);
  }

  private int freeSender(int item) {
    int source = problem.source(item);
    for (int disk : holders.get(item)) {
      if ((source < 0 || disk == source) && sending[disk] < problem.streams(disk)) {
        return disk;
      }
    }
    return -1;
  }

  /** A round's deletes come before its copies, so a disk keeps what it sends in this round. */
  private boolean deletable(int item, int disk) {
    if (holders.get(item).size() <= problem.safeCopies(item)) {
      return false;
    }
    return missing[item] == 0
        || (disk != problem.source(item)
            && running.stream().noneMatch(copy -> copy.item() == item && copy.from() == disk));
  }

  private void delete(int item, int disk) {
    schedule.delete(round, item, disk);
    holders.get(item).remove(Integer.valueOf(disk));
    used[disk] -= problem.size(item);
  }
}
