package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.RoundPlan.Releases;
import dev.shunter.timeline.Simulator;
import dev.shunter.timeline.Times;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Lets a copy start whenever its receiver has room at that moment, instead of in the order of a
 * draft. That is often much quicker when sizes differ, but it can end with full disks waiting for
 * one another. Any disk that has the item can stand in for a sender, unless that would change the
 * pipes of the copy. The order in which it let things happen is itself a draft.
 */
final class FreeSpaceGate implements Simulator.Gate {
  private static final int GONE = -1;
  private static final int MOST_STAND_INS = 16;

  private final Problem problem;
  private final Draft draft;
  private final IntLists leavers;
  private final long[] room;
  private final long[] incoming;
  private final int[] surplus;

  /** For each entry of {@code leavers}, the copies that it has yet to send, or {@link #GONE}. */
  private final int[] toSend;

  /** In the place of each item's receivers, those that have it; and how many they are. */
  private final int[] fresh;

  private final int[] arrived;

  /** The entries of the problem's holders that have been released. */
  private final BitSet gone = new BitSet();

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
    fresh = new int[order.length];
    arrived = new int[surplus.length];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    Arrays.setAll(incoming, problem::incoming);
    Arrays.setAll(surplus, item -> problem.holders().count(item) - problem.safeCopies(item));
    for (int copy = 0; copy < order.length; copy++) {
      countSend(copy, draft.from[copy], 1);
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
  public boolean hasStandIns() {
    return !problem.limits().shared()
        && IntStream.range(0, surplus.length)
            .anyMatch(
                item ->
                    problem.source(item) < 0
                        && problem.receivers().count(item) > 0
                        && problem.holders().count(item) + problem.receivers().count(item) > 2);
  }

  @Override
  public int standIns(int copy) {
    int item = draft.item[copy];
    return problem.source(item) >= 0
        ? 0
        : Math.min(MOST_STAND_INS, problem.holders().count(item) + arrived[item]);
  }

  @Override
  public int standIn(int copy, int which) {
    int item = draft.item[copy];
    IntLists holders = problem.holders();
    int at = (copy + which) % (holders.count(item) + arrived[item]);
    if (at < arrived[item]) {
      return fresh[problem.receivers().start(item) + at];
    }
    at += holders.start(item) - arrived[item];
    return gone.get(at) ? -1 : holders.at(at);
  }

  @Override
  public void started(int copy, int sender) {
    order[copy] = started++;
    room[draft.to[copy]] -= problem.size(draft.item[copy]);
    incoming[draft.to[copy]] -= problem.size(draft.item[copy]);
    if (sender != draft.from[copy]) {
      countSend(copy, draft.from[copy], -1);
      countSend(copy, sender, 1);
    }
  }

  @Override
  public void finished(int copy, int sender, IntConsumer gainedRoom) {
    int item = draft.item[copy];
    fresh[problem.receivers().start(item) + arrived[item]++] = draft.to[copy];
    surplus[item]++;
    countSend(copy, sender, -1);
    release(item, gainedRoom);
  }

  /** Returns the draft with one copy a round in the order of their starts, if all could start. */
  Optional<Draft> outcome(Times times) {
    return started == order.length
        ? Optional.of(draft.with(times.senders, order, releases))
        : Optional.empty();
  }

  private void countSend(int copy, int sender, int change) {
    int entry = leavers.find(draft.item[copy], sender);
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
      gone.set(problem.holders().find(item, leavers.at(fullest)));
      room[leavers.at(fullest)] += problem.size(item);
      releases.add(item, leavers.at(fullest), started);
      gainedRoom.accept(leavers.at(fullest));
    }
  }
}
