package dev.shunter.executor.internal;

import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives streams to the copies that are free to run, the earliest in the plan first. Only the disks
 * at which something changed are looked at again.
 */
final class Streams {
  /** Copies stop joining a batch at this size, so that none holds its streams for long. */
  private static final long BATCH_SIZE = 256L << 20;

  private final Agenda agenda;
  private final Problem problem;
  private final BitSet interrupted;
  private final int batchCount;
  private final int[] sending;
  private final int[] receiving;
  private final Map<Route, Lane> lanes = new HashMap<>();
  private final List<TreeSet<Lane>> lanesAt = new ArrayList<>();
  private final BitSet changed = new BitSet();

  /** For each disk with a lane that could start, the rank of its best. It may be out of date. */
  private final TreeSet<Offer> offers =
      new TreeSet<>(Comparator.comparingInt(Offer::rank).thenComparingInt(Offer::disk));

  private final Map<Integer, Offer> offerOf = new HashMap<>();
  private int spare;

  private record Route(int from, int to) {}

  private record Offer(int rank, int disk) {}

  /** The copies that wait to go from one disk to another. */
  private record Lane(Route route, Queue<Integer> copies) {}

  Streams(Agenda agenda, BitSet interrupted, int batchCount) {
    this.agenda = agenda;
    this.interrupted = interrupted;
    this.batchCount = batchCount;
    problem = agenda.problem();
    sending = new int[problem.diskCount()];
    receiving = problem.limits().duplex() ? new int[problem.diskCount()] : sending;
    spare = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      lanesAt.add(new TreeSet<>(Comparator.comparingInt(this::laneRank)));
    }
  }

  /** An interrupted copy may still be using streams in the storage system, so it goes first. */
  private int rank(int copy) {
    return agenda.turn(copy) - (interrupted.get(copy) ? agenda.count() : 0);
  }

  private int laneRank(Lane lane) {
    return rank(lane.copies().element());
  }

  void add(int copy) {
    Lane lane =
        lanes.computeIfAbsent(
            new Route(agenda.sender(copy), agenda.disk(copy)),
            route -> new Lane(route, new PriorityQueue<>(Comparator.comparingInt(this::rank))));
    unlist(lane);
    lane.copies().add(copy);
    list(lane);
  }

  /** Takes streams for the next batch of copies and returns it; empty if none can start. */
  List<Integer> take() {
    while (spare > 0) {
      changed.stream().forEach(this::renewOffer);
      changed.clear();
      if (offers.isEmpty()) {
        break;
      }
      Offer best = offers.first();
      changed.set(best.disk());
      Lane lane = firstOpenLane(best.disk());
      if (lane != null && laneRank(lane) == best.rank()) {
        return start(lane);
      }
    }
    return List.of();
  }

  /** Returns the streams of the batch that a copy was in. */
  void release(int copy) {
    sending[agenda.sender(copy)]--;
    receiving[agenda.disk(copy)]--;
    spare++;
    changed.set(agenda.sender(copy));
    changed.set(agenda.disk(copy));
  }

  private void renewOffer(int disk) {
    Offer old = offerOf.remove(disk);
    if (old != null) {
      offers.remove(old);
    }
    Lane lane = firstOpenLane(disk);
    if (lane != null) {
      Offer offer = new Offer(laneRank(lane), disk);
      offerOf.put(disk, offer);
      offers.add(offer);
    }
  }

  private @Nullable Lane firstOpenLane(int disk) {
    if (Math.min(sending[disk], receiving[disk]) < problem.streams(disk)) {
      for (Lane lane : lanesAt.get(disk)) {
        Route route = lane.route();
        if (sending[route.from()] < problem.streams(route.from())
            && receiving[route.to()] < problem.streams(route.to())) {
          return lane;
        }
      }
    }
    return null;
  }

  private List<Integer> start(Lane lane) {
    unlist(lane);
    Queue<Integer> copies = lane.copies();
    List<Integer> batch = new ArrayList<>();
    long size = 0;
    do {
      size += agenda.size(copies.element());
      batch.add(copies.remove());
    } while (batch.size() < batchCount
        && !copies.isEmpty()
        && size + agenda.size(copies.element()) <= BATCH_SIZE);
    list(lane);
    sending[lane.route().from()]++;
    receiving[lane.route().to()]++;
    spare--;
    return batch;
  }

  private void unlist(Lane lane) {
    if (!lane.copies().isEmpty()) {
      lanesAt.get(lane.route().from()).remove(lane);
      lanesAt.get(lane.route().to()).remove(lane);
    }
  }

  private void list(Lane lane) {
    if (lane.copies().isEmpty()) {
      lanes.remove(lane.route());
    } else {
      lanesAt.get(lane.route().from()).add(lane);
      lanesAt.get(lane.route().to()).add(lane);
      changed.set(lane.route().from());
    }
  }
}
