package dev.shunter.executor.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step.Kind;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Finds the steps that need wait for nothing but streams.
 *
 * <ul>
 *   <li>A copy waits for the copy that brings the item to its sender, and for the item's earlier
 *       deletes.
 *   <li>A delete, and the step that settles an item, wait for all earlier steps of the item. So an
 *       item has at least the copies that the verified plan gave it at that point.
 *   <li>A copy waits until its receiver has room for it and for all earlier copies to that disk. A
 *       later copy thus never takes the space of an earlier one, and the first unfinished step can
 *       always run.
 *   <li>The cleanup waits for the last copy of the plan, unless the mover prefers otherwise. So
 *       does a move inside a disk, which would otherwise compete for its streams.
 * </ul>
 */
final class Precedence {
  private final Agenda agenda;
  private final IntConsumer ready;
  private final int[] waits;
  private final IntLists followers;

  /** The copies to each disk, in order. Those before {@code admitted} have their room. */
  private final IntLists arrivals;

  private final int[] admitted;
  private final long[] room;
  private final List<Integer> afterCopies = new ArrayList<>();
  private int copiesLeft;

  /**
   * Tells {@code ready} of each runnable step once, when it is free to run. The other pending steps
   * are left for a later run, and keep their claim on the room, which is used up.
   */
  Precedence(
      Agenda agenda,
      BitSet pending,
      BitSet runnable,
      long[] room,
      MoverSession mover,
      IntConsumer ready) {
    this.agenda = agenda;
    this.ready =
        step -> {
          if (runnable.get(step)) {
            ready.accept(step);
          }
        };
    Problem problem = agenda.problem();
    waits = new int[agenda.count()];
    IntLists.Builder links = IntLists.builder();
    boolean oneAtATime = mover.oneStepPerItem();
    for (int item = 0; item < problem.itemCount(); item++) {
      link(item, pending, oneAtATime, links);
    }
    followers = links.build(agenda.count());

    this.room = room;
    IntLists.Builder arriving = IntLists.builder();
    boolean early = mover.cleansUpEarly();
    for (int step : agenda.inOrder().filter(pending::get).toArray()) {
      if (agenda.kind(step) == Kind.COPY) {
        arriving.add(agenda.disk(step), step);
        waits[step]++;
        copiesLeft += runnable.get(step) ? 1 : 0;
      } else if (agenda.isCleanup(step) && copiesLeft > 0 && !early) {
        afterCopies.add(step);
        waits[step]++;
      }
    }
    for (int step :
        pending.stream().filter(own -> agenda.innerRound(own) >= 0 && copiesLeft > 0).toArray()) {
      afterCopies.add(step);
      waits[step]++;
    }
    arrivals = arriving.build(problem.diskCount());
    admitted = new int[problem.diskCount()];
    pending.stream().filter(step -> waits[step] == 0).forEach(this.ready);
    for (int disk = 0; disk < room.length; disk++) {
      admitted[disk] = arrivals.start(disk);
      admit(disk);
    }
  }

  /** Links only pending steps, since a copy that is made again may precede steps that are done. */
  private void link(int item, BitSet pending, boolean oneAtATime, IntLists.Builder links) {
    int barrier = -1;
    Map<Integer, Integer> copyTo = new HashMap<>();
    for (int step : agenda.of(item)) {
      if (!pending.get(step)) {
        continue;
      }
      link(barrier, step, links);
      if (agenda.kind(step) == Kind.COPY && !oneAtATime) {
        link(copyTo.getOrDefault(agenda.sender(step), -1), step, links);
        copyTo.put(agenda.disk(step), step);
      } else {
        copyTo.values().forEach(copy -> link(copy, step, links));
        copyTo.clear();
        barrier = step;
      }
    }
    int settling = agenda.settling(item);
    if (pending.get(settling)) {
      link(barrier, settling, links);
      copyTo.values().forEach(copy -> link(copy, settling, links));
    }
  }

  private void link(int before, int after, IntLists.Builder links) {
    if (before >= 0) {
      links.add(before, after);
      waits[after]++;
    }
  }

  /** Frees the steps that waited for this one. */
  void done(int step) {
    for (int at = followers.start(step); at < followers.end(step); at++) {
      release(followers.at(at));
    }
    if (agenda.kind(step) == Kind.DELETE) {
      room[agenda.disk(step)] += agenda.size(step);
      admit(agenda.disk(step));
    } else if (agenda.kind(step) == Kind.COPY && --copiesLeft == 0) {
      afterCopies.forEach(this::release);
    }
  }

  private void admit(int disk) {
    while (admitted[disk] < arrivals.end(disk)
        && agenda.size(arrivals.at(admitted[disk])) <= room[disk]) {
      int copy = arrivals.at(admitted[disk]++);
      room[disk] -= agenda.size(copy);
      release(copy);
    }
  }

  private void release(int step) {
    if (--waits[step] == 0) {
      ready.accept(step);
    }
  }
}
