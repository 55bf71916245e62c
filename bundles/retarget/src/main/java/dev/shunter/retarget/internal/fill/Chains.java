package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds a shortest chain of moves in which each disk passes a copy on to make room for the one
 * before, until a disk keeps what it gets.
 *
 * <p>The sets of disks that keep an item's copies and racks are the bases of a matroid, so these
 * are the augmenting paths of matroid partitioning: with equal items in one class, a chain exists
 * whenever any rearrangement would help. With mixed sizes it is a heuristic.
 */
final class Chains {
  /** Decides where a chain may end. */
  @FunctionalInterface
  interface End {
    boolean accepts(int disk, long size);
  }

  private final Draft draft;
  private final int diskClass;
  private final boolean anyCopy;
  private final Monitor monitor;
  private final Map<Integer, Set<Integer>> unvisitedByRack = new TreeMap<>();
  private final Map<Integer, Integer> incoming = new HashMap<>();

  /** Passes on any copy, or only those that have moved already and so cost nothing more. */
  Chains(Draft draft, int diskClass, boolean anyCopy, Monitor monitor) {
    this.draft = draft;
    this.diskClass = diskClass;
    this.anyCopy = anyCopy;
    this.monitor = monitor;
    reset();
  }

  /** Returns the copies that a disk may pass on, the cheapest first. */
  IntStream movable(int disk) {
    return anyCopy
        ? IntStream.concat(draft.arrivals(disk), draft.residents(disk))
        : draft.arrivals(disk);
  }

  /**
   * Moves one of a disk's given copies away, if it can. The disks that a failed search has visited
   * are left out until one succeeds, so later calls should not accept more ends than earlier ones.
   */
  boolean shift(int start, IntStream copies, End end) {
    Set<Integer> rack = unvisitedByRack.get(draft.cluster.rackOf(start));
    if (!draft.cluster.drained(start) && (rack == null || !rack.remove(start))) {
      return false;
    }
    incoming.clear();
    Deque<Integer> queue = new ArrayDeque<>();
    int last = visit(copies.filter(copy -> draft.size(copy) > 0).toArray(), end, queue);
    while (last < 0 && !queue.isEmpty() && !unvisitedByRack.isEmpty()) {
      monitor.checkCancelled();
      int disk = queue.remove();
      long needed = draft.size(incoming.getOrDefault(disk, -1)) - Math.max(0, draft.free(disk));
      last =
          visit(
              movable(disk).filter(c -> draft.size(c) >= Math.max(1, needed)).toArray(),
              end,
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
    unvisitedByRack.clear();
    draft
        .cluster
        .staying()
        .filter(disk -> draft.cluster.classOf(disk) == diskClass)
        .forEach(
            disk ->
                unvisitedByRack
                    .computeIfAbsent(draft.cluster.rackOf(disk), rack -> new LinkedHashSet<>())
                    .add(disk));
  }

  /**
   * Queues the disks that may take one of the copies, and returns one that ends the chain, or -1.
   */
  private int visit(int[] copies, End end, Deque<Integer> queue) {
    for (int copy : copies) {
      for (Iterator<Set<Integer>> racks = unvisitedByRack.values().iterator(); racks.hasNext(); ) {
        Set<Integer> rack = racks.next();
        if (rack.isEmpty()) {
          racks.remove();
        } else if (draft.keepsRacks(copy, rack.iterator().next())) {
          for (Iterator<Integer> disks = rack.iterator(); disks.hasNext(); ) {
            int disk = disks.next();
            if (!draft.hasItem(disk, copy)) {
              disks.remove();
              incoming.put(disk, copy);
              if (draft.size(copy) <= draft.free(disk) && end.accepts(disk, draft.size(copy))) {
                return disk;
              }
              queue.add(disk);
            }
          }
        }
      }
    }
    return -1;
  }

  /** Makes the moves, last first, and takes them back if two moves of one item do not agree. */
  private boolean follow(int last) {
    record Undo(int copy, int disk) {}
    List<Undo> made = new ArrayList<>();
    int to = last;
    for (Integer copy = incoming.get(to); copy != null; copy = incoming.get(to)) {
      if (draft.hasItem(to, copy) || !draft.keepsRacks(copy, to)) {
        made.forEach(undo -> draft.move(undo.copy(), undo.disk()));
        return false;
      }
      int from = draft.disk(copy);
      made.add(0, new Undo(copy, from));
      draft.move(copy, to);
      to = from;
    }
    return true;
  }
}
