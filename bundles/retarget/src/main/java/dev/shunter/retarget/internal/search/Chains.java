package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Placement;
import dev.shunter.retarget.internal.cluster.Spread;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a shortest chain of moves in which each disk passes a copy on to make room for the one
 * before, until a disk has room for what it gets.
 *
 * <p>The sets of disks that keep an item's copies and racks are the bases of a matroid, so these
 * are the augmenting paths of matroid partitioning: where they are {@link #exact}, a chain exists
 * whenever any rearrangement would help. Elsewhere it is a heuristic.
 */
final class Chains {
  /** Up to this many copies, being as spread is the same as spanning as many racks. */
  private static final int FEW_COPIES = 3;

  private final Draft draft;
  private final Rules rules;
  private final int pool;
  private final boolean anyCopy;
  private final Monitor monitor;

  /** The disks that no search has reached, by {@link Spread#cell}, so as to skip a cell at once. */
  private final Map<List<Integer>, Set<Integer>> unvisited = new LinkedHashMap<>();

  private final Map<Integer, Integer> incoming = new HashMap<>();

  /** Passes on any copy, or only those that have moved already and so cost nothing more. */
  Chains(Draft draft, Rules rules, int pool, boolean anyCopy, Monitor monitor) {
    this.draft = draft;
    this.rules = rules;
    this.pool = pool;
    this.anyCopy = anyCopy;
    this.monitor = monitor;
    reset();
  }

  /** Tells whether finding no chain proves that a draft's copies do not fit. */
  static boolean exact(Draft draft, Rules rules) {
    Spread spread = draft.cluster.spread();
    boolean racks = spread.levelCount() > 0;
    return spread.levelCount() <= 1
        && !spread.anyShards()
        && !rules.anyHardGoal()
        && (draft.poolCount() == 1 || !racks)
        && IntStream.range(0, draft.copyCount())
            .allMatch(
                copy ->
                    draft.size(copy) == draft.size(0)
                        && !draft.copies.fewer(draft.item(copy))
                        && (!racks || copy - draft.start(draft.item(copy)) < FEW_COPIES));
  }

  /** Returns the copies that a disk may pass on, the cheapest first. */
  int[] movable(int disk) {
    IntStream residents =
        anyCopy ? IntStream.of(draft.residents(disk).toArray()) : IntStream.empty();
    return IntStream.concat(IntStream.of(draft.arrivals(disk).toArray()), residents)
        .filter(copy -> draft.size(copy) > 0 && draft.movable(copy))
        .toArray();
  }

  /** Finds a place for a lifted copy, if it can. */
  boolean place(int copy) {
    return shift(copy);
  }

  /** Moves one copy off a disk, if it can. */
  boolean relieve(int disk) {
    Set<Integer> cell = unvisited.get(draft.cluster.spread().cell(disk));
    return cell != null && cell.remove(disk) && shift(movable(disk));
  }

  /** The disks that a failed search has visited are left out until one succeeds. */
  private boolean shift(int... copies) {
    incoming.clear();
    Deque<Integer> queue = new ArrayDeque<>();
    int last = visit(copies, queue);
    while (last < 0 && !queue.isEmpty() && !unvisited.isEmpty()) {
      monitor.checkCancelled();
      int disk = queue.remove();
      long needed = draft.size(incoming.getOrDefault(disk, -1)) - Math.max(0, draft.free(disk));
      last =
          visit(
              IntStream.of(movable(disk)).filter(copy -> draft.size(copy) >= needed).toArray(),
              queue);
    }
    if (last < 0) {
      return false;
    }
    boolean moved = follow(last);
    reset();
    return moved;
  }

  private void reset() {
    unvisited.clear();
    for (int disk : draft.disksOf(pool)) {
      unvisited
          .computeIfAbsent(draft.cluster.spread().cell(disk), cell -> new LinkedHashSet<>())
          .add(disk);
    }
  }

  /** Queues the disks that may take one of the copies, and returns one that has room, or -1. */
  private int visit(int[] copies, Deque<Integer> queue) {
    int last = -1;
    for (int at = 0; at < copies.length && last < 0; at++) {
      int from = lift(copies[at]);
      last = visit(copies[at], queue);
      put(copies[at], from);
    }
    return last;
  }

  private int visit(int copy, Deque<Integer> queue) {
    unvisited.values().removeIf(Set::isEmpty);
    for (Set<Integer> cell : unvisited.values()) {
      boolean spread = draft.spread.keeps(draft.item(copy), cell.iterator().next());
      for (Iterator<Integer> disks = cell.iterator(); spread && disks.hasNext(); ) {
        int disk = disks.next();
        if (rules.suit(copy, disk)) {
          disks.remove();
          incoming.put(disk, copy);
          if (draft.size(copy) <= draft.free(disk)) {
            return disk;
          }
          queue.add(disk);
        }
      }
    }
    return -1;
  }

  /** Makes the moves, last first, and takes them back if two moves of one item do not agree. */
  private boolean follow(int last) {
    record Undo(int copy, int disk) {}
    Deque<Undo> made = new ArrayDeque<>();
    int to = last;
    for (Integer copy = incoming.get(to); copy != null; copy = incoming.get(to)) {
      made.push(new Undo(copy, lift(copy)));
      if (!rules.suit(copy, to)) {
        for (Undo undo : made) {
          lift(undo.copy());
          put(undo.copy(), undo.disk());
        }
        return false;
      }
      draft.put(copy, to);
      to = made.element().disk();
    }
    return true;
  }

  /** The first copy of a chain may be on no disk. */
  private int lift(int copy) {
    return draft.disk(copy) == Placement.NONE ? Placement.NONE : draft.lift(copy);
  }

  private void put(int copy, int disk) {
    if (disk != Placement.NONE) {
      draft.put(copy, disk);
    }
  }
}
