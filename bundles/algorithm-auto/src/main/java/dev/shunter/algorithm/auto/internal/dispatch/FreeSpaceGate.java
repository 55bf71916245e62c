package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.RoundPlan.Releases;
import dev.shunter.timeline.Simulator;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Lets a copy start whenever its receiver has room at that moment, instead of in the order of a
 * draft. That is often much quicker when sizes differ, but it can end with full disks waiting for
 * one another. The order in which it let things happen is itself a draft.
 */
final class FreeSpaceGate implements Simulator.Gate {
  private static final int GONE = -1;

  private final Problem problem;
  private final Draft draft;
  private final IntLists leavers;
  private final long[] room;
  private final long[] incoming;
  private final int[] surplus;

  /** For each entry of {@code leavers}, the copies that it has yet to send, or {@link #GONE}. */
  private final int[] toSend;

  private final int[] order;
  private final Releases releases = new Releases();
  private int started;

  /** Follows a draft without temporary copies, of which only the senders count. */
  FreeSpaceGate(Problem problem, Draft draft) {
    this.problem = problem;
    this.draft = draft;
    leavers = problem.leavers();
    room = new long[problem.diskCount()];
    incoming = new long[room.length];
    surplus = new int[problem.itemCount()];
    toSend = new int[leavers.total()];
    order = new int[draft.copies()];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    Arrays.setAll(incoming, problem::incoming);
    Arrays.setAll(surplus, item -> problem.holders().count(item) - problem.safeCopies(item));
    for (int copy = 0; copy < order.length; copy++) {
      countSend(copy, 1);
    }
    for (int item = 0; item < surplus.length; item++) {
      release(item, disk -> {});
    }
  }

  @Override
  public boolean admits(int copy) {
    return problem.size(draft.item[copy]) <= room[draft.to[copy]];
  }

  @Override
  public void started(int copy) {
    order[copy] = started++;
    room[draft.to[copy]] -= problem.size(draft.item[copy]);
    incoming[draft.to[copy]] -= problem.size(draft.item[copy]);
  }

  @Override
  public void finished(int copy, IntConsumer gainedRoom) {
    surplus[draft.item[copy]]++;
    countSend(copy, -1);
    release(draft.item[copy], gainedRoom);
  }

  /** Returns the draft with one copy a round in the order of their starts, if all could start. */
  Optional<Draft> outcome() {
    return started == order.length
        ? Optional.of(draft.with(draft.from, order, releases))
        : Optional.empty();
  }

  private void countSend(int copy, int change) {
    int entry = leavers.find(draft.item[copy], draft.from[copy]);
    if (entry >= 0) {
      toSend[entry] += change;
    }
  }

  /** Spends an item's surplus on the disks that still lack room, the fullest first. */
  private void release(int item, IntConsumer gainedRoom) {
    for (; surplus[item] > 0; surplus[item]--) {
      int fullest = -1;
      for (int at = leavers.start(item); at < leavers.end(item); at++) {
        int disk = leavers.at(at);
        if (toSend[at] == 0 && incoming[disk] > room[disk]) {
          fullest = fullest < 0 || room[disk] < room[leavers.at(fullest)] ? at : fullest;
        }
      }
      if (fullest < 0) {
        return;
      }
      toSend[fullest] = GONE;
      room[leavers.at(fullest)] += problem.size(item);
      releases.add(item, leavers.at(fullest), started);
      gainedRoom.accept(leavers.at(fullest));
    }
  }
}
