package dev.shunter.retarget.internal.search;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Placement;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a draft a valid target: replaces disks, places the copies that are new or drained, and
 * brings the disks within their limits. It tries single moves first, then {@link Chains} of moves,
 * and refuses only after {@link Packing} or when the chains have proved that nothing helps.
 */
final class ForcedMoves {
  /** The disks that a copy chooses among, if it finds one there. */
  private static final int TRIES = 32;

  private final Draft draft;
  private final Cluster cluster;
  private final Rules rules;
  private final Costs costs;
  private final Destinations destinations;
  private final Obstacles obstacles;
  private final Monitor monitor;

  ForcedMoves(Draft draft, Rules rules, Costs costs, SplittableRandom random, Monitor monitor) {
    this.draft = draft;
    this.rules = rules;
    this.costs = costs;
    this.monitor = monitor;
    cluster = draft.cluster;
    destinations = new Destinations(draft, costs, random);
    obstacles = new Obstacles(draft, rules);
  }

  /**
   * Makes the moves.
   *
   * @throws ShunterException if the copies do not fit
   */
  void run() {
    Copies copies = draft.copies;
    List<Integer> loose =
        IntStream.range(0, draft.copyCount())
            .filter(
                copy ->
                    copies.forced(copy) || (copies.fewer(draft.item(copy)) && !copies.pinned(copy)))
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(copies::forced)
                    .thenComparingLong(copy -> -draft.size(copy)))
            .collect(Collectors.toCollection(ArrayList::new));
    loose.forEach(obstacles::checkMayChange);
    loose.stream().filter(copy -> draft.disk(copy) != Placement.NONE).forEach(draft::lift);
    loose.removeIf(this::replace);
    obstacles.checkTotals(loose);
    loose.removeIf(copy -> place(copy, Placement.NONE));
    placeStranded(loose);
    if (!draft.forcedOnly()) {
      cluster.staying().forEach(this::relieve);
    }
  }

  private boolean replace(int copy) {
    int home = draft.copies.home(copy);
    int successor = home == Placement.NONE ? Placement.NONE : cluster.successor(home);
    if (successor != Placement.NONE) {
      obstacles.checkReplacement(copy, successor);
      draft.put(copy, successor);
    }
    return successor != Placement.NONE;
  }

  /** Puts a lifted copy on the best disk that it finds, other than one. Tells whether it did. */
  private boolean place(int copy, int not) {
    monitor.checkCancelled();
    IntStream some =
        IntStream.generate(() -> destinations.draw(copy, TRIES))
            .limit(Math.min(TRIES, destinations.all(copy).length));
    int[] near =
        IntStream.concat(IntStream.of(cluster.holders().row(draft.item(copy))), some).toArray();
    int disk = best(copy, near, other -> other != not && rules.allow(copy, other));
    disk =
        disk >= 0
            ? disk
            : best(copy, destinations.all(copy), other -> other != not && rules.allow(copy, other));
    disk =
        disk >= 0
            ? disk
            : best(copy, destinations.all(copy), other -> other != not && rules.fit(copy, other));
    if (disk >= 0) {
      draft.put(copy, disk);
    }
    return disk >= 0;
  }

  private int best(int copy, int[] disks, IntPredicate allowed) {
    int best = Placement.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int disk : disks) {
      double cost = allowed.test(disk) ? costs.alone(copy, disk) : least;
      if (cost < least) {
        least = cost;
        best = disk;
      }
    }
    return best;
  }

  private void placeStranded(List<Integer> stranded) {
    stranded.forEach(obstacles::checkItem);
    Packing.Outcome outcome = byChainsOrPacking(stranded, false);
    if (outcome != Packing.Outcome.PACKED && !draft.forcedOnly()) {
      outcome = byChainsOrPacking(stranded, true);
    }
    if (outcome != Packing.Outcome.PACKED) {
      throw obstacles.stranded(stranded, outcome == Packing.Outcome.IMPOSSIBLE);
    }
  }

  private Packing.Outcome byChainsOrPacking(List<Integer> stranded, boolean anyCopy) {
    Map<Integer, Chains> chains = new HashMap<>();
    stranded.removeIf(
        copy ->
            chains
                .computeIfAbsent(
                    draft.classOf(copy), pool -> new Chains(draft, rules, pool, anyCopy, monitor))
                .place(copy));
    return stranded.isEmpty() ? Packing.Outcome.PACKED : pack(anyCopy);
  }

  /** Moves copies off a disk that is too full: the smallest that is enough, or else the largest. */
  private void relieve(int disk) {
    if (draft.free(disk) >= 0) {
      return;
    }
    Chains chains = new Chains(draft, rules, cluster.classOf(disk), true, monitor);
    List<Integer> copies =
        IntStream.of(chains.movable(disk))
            .boxed()
            .sorted(Comparator.comparingLong(copy -> -draft.size(copy)))
            .toList();
    for (int at = 0; at < copies.size() && draft.free(disk) < 0; at++) {
      if (at + 1 == copies.size() || draft.size(copies.get(at + 1)) < -draft.free(disk)) {
        moveOff(copies.get(at), disk);
      }
    }
    while (draft.free(disk) < 0) {
      if (!chains.relieve(disk)) {
        Packing.Outcome outcome = pack(true);
        if (outcome != Packing.Outcome.PACKED) {
          throw obstacles.overfull(disk, outcome == Packing.Outcome.IMPOSSIBLE);
        }
      }
    }
  }

  private void moveOff(int copy, int disk) {
    draft.lift(copy);
    if (!place(copy, disk)) {
      draft.put(copy, disk);
    }
  }

  private Packing.Outcome pack(boolean anyCopy) {
    if (Chains.exact(draft, rules)) {
      return Packing.Outcome.IMPOSSIBLE;
    }
    IntStream copies =
        IntStream.range(0, draft.copyCount())
            .filter(copy -> draft.movable(copy) && (anyCopy || draft.copies.unsettled(copy)));
    return new Packing(draft, rules, copies).run(monitor);
  }
}
