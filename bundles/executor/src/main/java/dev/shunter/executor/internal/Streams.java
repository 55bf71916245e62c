package dev.shunter.executor.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.model.Pipes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives streams to the copies that are free to run, the earliest in the plan first. Only the disks
 * at which something changed are looked at again.
 */
final class Streams {
  /** Copies stop joining a batch at this size or time, so that none holds its streams for long. */
  private static final long BATCH_SIZE = 256L << 20;

  private static final double BATCH_SECONDS = 0.5;

  private final Agenda agenda;
  private final MoverSession mover;
  private final BitSet interrupted;
  private final int batchCount;
  private final FreeStreams free;
  private final SmallCopies small;
  private final Pacing pacing;
  private final Map<Route, Lane> lanes = new HashMap<>();
  private final List<TreeSet<Lane>> lanesAt = new ArrayList<>();
  private final BitSet changed = new BitSet();

  /** For each disk with a lane that could start, the rank of its best. It may be out of date. */
  private final TreeSet<Offer> offers =
      new TreeSet<>(Comparator.comparingInt(Offer::rank).thenComparingInt(Offer::disk));

  private final Map<Integer, Offer> offerOf = new HashMap<>();

  /** How many interrupted copies wait in the lanes. */
  private int resuming;

  private record Route(int from, int to) {}

  private record Offer(int rank, int disk) {}

  /** The copies that wait to go from one disk to another. */
  private record Lane(Route route, Queue<Integer> copies) {}

  Streams(Agenda agenda, BitSet interrupted, MoverSession mover, Pacing pacing) {
    this.pacing = pacing;
    this.agenda = agenda;
    this.interrupted = interrupted;
    this.mover = mover;
    batchCount = mover.batchSize(Step.Kind.COPY);
    free = new FreeStreams(agenda);
    small = new SmallCopies(agenda, free, Comparator.comparingInt(this::rank));
    for (int disk = 0; disk < agenda.problem().diskCount(); disk++) {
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
    double share = mover.streamShare(new Task(agenda, copy, interrupted.get(copy)));
    if (share < 1) {
      small.add(copy, share);
      return;
    }
    resuming += interrupted.get(copy) ? 1 : 0;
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
    List<Integer> batch = free.any() && resuming == 0 ? small.take() : List.of();
    batch = batch.isEmpty() ? takeLane() : batch;
    if (!batch.isEmpty()) {
      free.take(ports(batch));
    }
    return batch;
  }

  private List<Integer> takeLane() {
    pacing.expire(changed);
    while (free.any()) {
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

  /** Returns the streams of a batch. */
  void release(List<Integer> batch) {
    Set<Integer> ports = ports(batch);
    free.release(ports);
    ports.forEach(port -> changed.set(free.disk(port)));
    small.ended(batch);
    pacing.ended(batch.get(0), changed);
  }

  private Set<Integer> ports(List<Integer> batch) {
    Set<Integer> ports = new HashSet<>();
    for (int copy : batch) {
      ports.add(agenda.sender(copy));
      ports.add(free.receiving(agenda.disk(copy)));
    }
    return ports;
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
    if (free.at(disk) || free.at(free.receiving(disk))) {
      for (Lane lane : lanesAt.get(disk)) {
        Route route = lane.route();
        if (free.at(route.from())
            && free.at(free.receiving(route.to()))
            && (interrupted.get(lane.copies().element())
                || pacing.allows(lane.copies().element()))) {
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
    Pipes pipes = agenda.pipes();
    double speed = Math.min(pipes.rate(lane.route().from()), pipes.rate(lane.route().to()));
    double most =
        agenda.limits().shared() ? Math.min(BATCH_SIZE, BATCH_SECONDS * speed) : BATCH_SIZE;
    long size = 0;
    do {
      size += agenda.size(copies.element());
      batch.add(copies.remove());
    } while (batch.size() < batchCount
        && !copies.isEmpty()
        && size + agenda.size(copies.element()) <= most);
    list(lane);
    pacing.started(batch);
    resuming -= (int) batch.stream().filter(interrupted::get).count();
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
