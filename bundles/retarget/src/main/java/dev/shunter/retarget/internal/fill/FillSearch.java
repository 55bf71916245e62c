package dev.shunter.retarget.internal.fill;

import dev.shunter.api.Monitor;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Traffic;
import dev.shunter.retarget.internal.fill.Packing.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Empties the drained disks, brings the others within their limits, and evens out the fill. Each
 * stage tries single moves first, then {@link Chains} of moves, and refuses only after {@link
 * Packing} or when the chains have proved that nothing helps.
 */
public final class FillSearch {
  private final Cluster cluster;
  private final Monitor monitor;
  private final boolean even;
  private final Draft draft;
  private final Shares shares;
  private final Obstacles obstacles;

  /** Prepares a search that evens out the fill, or moves only the copies on drained disks. */
  public FillSearch(Cluster cluster, Traffic traffic, boolean even, Monitor monitor) {
    this.cluster = cluster;
    this.monitor = monitor;
    this.even = even;
    draft = new Draft(cluster, traffic);
    shares = new Shares(draft);
    obstacles = new Obstacles(draft, even);
  }

  /**
   * Returns the moves.
   *
   * @throws ShunterException if the copies do not fit
   */
  public Changes run() {
    obstacles.checkTotals();
    drain();
    if (even) {
      relieve();
    }
    draft.changes.endStep();
    boolean moved = true;
    while (moved) {
      moved =
          (even && Evening.even(draft, shares, monitor))
              || evenByChains(false)
              || (even && draft.traffic.budget() == Traffic.UNLIMITED && evenByChains(true));
    }
    return draft.changes;
  }

  private void drain() {
    List<Integer> stranded = new ArrayList<>(new Evacuation(draft, shares).run(monitor));
    stranded.forEach(obstacles::checkItem);
    placeByChains(stranded, false);
    Outcome outcome = stranded.isEmpty() ? Outcome.PACKED : pack(false);
    if (outcome != Outcome.PACKED && even) {
      placeByChains(stranded, true);
      outcome = stranded.isEmpty() ? Outcome.PACKED : pack(true);
    }
    if (outcome != Outcome.PACKED) {
      throw obstacles.stranded(stranded, outcome == Outcome.IMPOSSIBLE);
    }
  }

  private void placeByChains(List<Integer> stranded, boolean anyCopy) {
    Map<Integer, Chains> chains = new HashMap<>();
    stranded.removeIf(
        copy ->
            chainsFor(chains, draft.home(copy), anyCopy)
                .shift(draft.home(copy), IntStream.of(copy), (disk, size) -> true));
  }

  private void relieve() {
    if (cluster.staying().allMatch(disk -> draft.free(disk) >= 0)) {
      return;
    }
    Evening.relieve(draft, shares, monitor);
    for (int disk : cluster.staying().filter(d -> draft.free(d) < 0).toArray()) {
      Chains chains = new Chains(draft, cluster.classOf(disk), true, monitor);
      while (draft.free(disk) < 0) {
        if (!chains.shift(disk, chains.movable(disk), (to, size) -> true)) {
          Outcome outcome = pack(true);
          if (outcome != Outcome.PACKED) {
            throw obstacles.overfull(disk, outcome == Outcome.IMPOSSIBLE);
          }
        }
      }
    }
  }

  private Outcome pack(boolean anyCopy) {
    if (chainsAreExact()) {
      return Outcome.IMPOSSIBLE;
    }
    IntStream copies =
        IntStream.range(0, draft.copyCount())
            .filter(c -> anyCopy ? draft.movable(c) : cluster.drained(draft.home(c)));
    return new Packing(draft, copies).run(monitor);
  }

  private boolean chainsAreExact() {
    return (cluster.classCount() == 1 || cluster.rackCount() == 1)
        && IntStream.range(0, draft.copyCount())
            .allMatch(copy -> draft.size(copy) == shares.smallestSize(draft.home(copy)));
  }

  /** Finds what single moves cannot, among equal items. Tells whether it found anything. */
  private boolean evenByChains(boolean anyCopy) {
    Map<Integer, Chains> chains = new HashMap<>();
    Receivers receivers =
        new Receivers(
            draft,
            disk -> draft.free(disk) >= shares.smallestSize(disk) && draft.traffic.canReceive(disk),
            shares::receiverKey,
            disk -> 0);
    List<Integer> donors =
        cluster
            .staying()
            .filter(disk -> shares.equalSizes(disk) && (even || shares.excess(disk) > 0))
            .filter(disk -> anyCopy || draft.arrivals(disk).findAny().isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(shares::donorKey))
            .toList();
    boolean moved = false;
    for (int from : donors) {
      int emptiest = receivers.first(cluster.classOf(from));
      if (emptiest >= 0 && shares.evens(from, emptiest, shares.smallestSize(from))) {
        Chains search = chainsFor(chains, from, anyCopy);
        if (search.shift(
            from,
            search.movable(from),
            (to, size) -> shares.evens(from, to, size) && draft.traffic.canReceive(to))) {
          draft.changes.endStep();
          moved = true;
        }
      }
    }
    return moved;
  }

  private Chains chainsFor(Map<Integer, Chains> known, int disk, boolean anyCopy) {
    return known.computeIfAbsent(
        cluster.classOf(disk), diskClass -> new Chains(draft, diskClass, anyCopy, monitor));
  }
}
