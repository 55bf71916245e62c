package dev.shunter.planner.internal;

import static dev.shunter.planner.internal.Queues.NONE;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Puts rounds on a timeline without barriers.
 *
 * <p>Steps are booked in the order of their rounds, each at the first time when its sender has the
 * item, its receiver has the room, and both have a stream. Nothing booked later moves it. All that
 * a step waits for lies in earlier rounds, so it starts no later than it would round by round.
 * Deletes are then put off until a copy needs their room.
 */
final class Timeline {
  private final Problem problem;
  private final Steps copies;
  private final Steps deletes;
  private final double[] starts;
  private final double[] ends;

  /** The first time at which each delete is safe, and the last at which it is of use. */
  private final double[] safeFrom;

  private final double[] neededBy;

  private final Lanes[] sending;
  private final Lanes[] receiving;
  private final Lanes system;

  /** For each disk: the room not yet given to a copy, since when, and the deletes not drawn on. */
  private final long[] room;

  private final double[] roomFrom;
  private final Queues undrawn;

  /** For each delete, the first copy that counts on its room. */
  private final int[] drawnBy;

  /** For each item: its copies above the safe number, and arrivals that no delete has spent. */
  private final int[] spare;

  private final Queues arrivals;

  /** For each item on a disk: when it is complete, when it is last read, and its last delete. */
  private final double[] completeAt;

  private final double[] readUntil;
  private final int[] lastDelete;
  private final int[] destinations;
  private final Map<Long, Integer> thirdPlaces = new HashMap<>();

  private Timeline(Problem problem, Schedule schedule) {
    this.problem = problem;
    copies = schedule.copies();
    deletes = schedule.deletes();
    starts = new double[copies.count()];
    ends = new double[copies.count()];
    safeFrom = new double[deletes.count()];
    neededBy = new double[deletes.count()];
    Arrays.fill(neededBy, Double.POSITIVE_INFINITY);
    int[] takingPart = new int[problem.diskCount()];
    for (int copy = 0; copy < copies.count(); copy++) {
      takingPart[copies.sender(copy)]++;
      takingPart[copies.disk(copy)]++;
    }
    sending = lanes(problem, takingPart);
    receiving = problem.limits().duplex() ? lanes(problem, takingPart) : sending;
    int parallel = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    system = new Lanes(parallel, copies.count());
    room = new long[problem.diskCount()];
    Arrays.setAll(room, disk -> problem.capacity(disk) - problem.used(disk));
    roomFrom = new double[problem.diskCount()];
    undrawn = new Queues(problem.diskCount(), safeFrom);
    drawnBy = Queues.none(deletes.count());
    spare = new int[problem.itemCount()];
    Arrays.setAll(spare, item -> problem.holders().count(item) - problem.safeCopies(item));
    arrivals = new Queues(problem.itemCount(), ends);
    destinations = new int[copies.count()];
    for (int copy = 0; copy < copies.count(); copy++) {
      destinations[copy] = place(copies.item(copy), copies.disk(copy));
      if (destinations[copy] == NONE) {
        destinations[copy] = placeCount();
        thirdPlaces.put(key(copies.item(copy), copies.disk(copy)), placeCount());
      }
    }
    completeAt = new double[placeCount()];
    readUntil = new double[placeCount()];
    lastDelete = Queues.none(placeCount());
  }

  /**
   * Returns the same rounds with a start for each step. A schedule whose rounds are invalid may
   * come back without one, and is left for the verifier to explain.
   */
  static Schedule add(Problem problem, Schedule schedule) {
    if (!inRange(problem, schedule.copies(), 0) || !inRange(problem, schedule.deletes(), -1)) {
      return schedule;
    }
    Timeline timeline = new Timeline(problem, schedule);
    return timeline.bookAll(schedule.rounds())
        ? schedule.withStarts(timeline.starts, timeline.postponedDeletes())
        : schedule;
  }

  private static boolean inRange(Problem problem, Steps steps, int leastSender) {
    for (int step = 0; step < steps.count(); step++) {
      if (steps.item(step) < 0
          || steps.item(step) >= problem.itemCount()
          || steps.disk(step) < 0
          || steps.sender(step) < leastSender
          || steps.sender(step) == steps.disk(step)
          || Math.max(steps.disk(step), steps.sender(step)) >= problem.diskCount()) {
        return false;
      }
    }
    return true;
  }

  private static Lanes[] lanes(Problem problem, int[] copies) {
    Lanes[] lanes = new Lanes[problem.diskCount()];
    Arrays.setAll(lanes, disk -> new Lanes(problem.streams(disk), copies[disk]));
    return lanes;
  }

  private boolean bookAll(int rounds) {
    for (int round = 0; round < rounds; round++) {
      for (int delete = deletes.first(round); delete < deletes.first(round + 1); delete++) {
        if (!bookDelete(delete)) {
          return false;
        }
      }
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        if (!bookCopy(copy)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean bookDelete(int delete) {
    int item = deletes.item(delete);
    int place = place(item, deletes.disk(delete));
    if (place == NONE) {
      return false;
    }
    double time = Math.max(completeAt[place], readUntil[place]);
    if (spare[item] > 0) {
      spare[item]--;
    } else {
      int replacement = arrivals.poll(item);
      if (replacement == NONE) {
        return false;
      }
      time = Math.max(time, ends[replacement]);
    }
    safeFrom[delete] = time;
    lastDelete[place] = delete;
    undrawn.add(deletes.disk(delete), delete);
    return true;
  }

  private boolean bookCopy(int copy) {
    int item = copies.item(copy);
    int from = copies.sender(copy);
    int to = copies.disk(copy);
    int origin = place(item, from);
    int destination = destinations[copy];
    if (origin == NONE || !takeRoom(copy, to, problem.size(item))) {
      return false;
    }
    int replaced = lastDelete[destination];
    double start = Math.max(completeAt[origin], roomFrom[to]);
    start = firstFreeStreams(replaced == NONE ? start : Math.max(start, safeFrom[replaced]), copy);
    double end = problem.end(start, item, from, to);
    sending[from].book(start, end);
    receiving[to].book(start, end);
    system.book(start, end);
    starts[copy] = start;
    ends[copy] = end;
    completeAt[destination] = end;
    readUntil[origin] = Math.max(readUntil[origin], end);
    if (replaced != NONE) {
      neededBy[replaced] = start;
    }
    if (deletes.count() > 0) {
      arrivals.add(item, copy);
    }
    return true;
  }

  private boolean takeRoom(int copy, int disk, long size) {
    while (room[disk] < size) {
      int delete = undrawn.poll(disk);
      if (delete == NONE) {
        return false;
      }
      room[disk] += problem.size(deletes.item(delete));
      roomFrom[disk] = Math.max(roomFrom[disk], safeFrom[delete]);
      drawnBy[delete] = copy;
    }
    room[disk] -= size;
    return true;
  }

  private double firstFreeStreams(double time, int copy) {
    int item = copies.item(copy);
    int from = copies.sender(copy);
    int to = copies.disk(copy);
    double duration = problem.duration(item, from, to);
    Lanes.Span span = start -> problem.end(start, item, from, to);
    double start = time;
    while (true) {
      double offered = sending[from].earliest(start, duration, span);
      start = receiving[to].earliest(offered, duration, span);
      start = system.earliest(start, duration, span);
      if (start == offered) {
        return start;
      }
    }
  }

  /** A delete is due when the first of the copies that count on its room starts. */
  private double[] postponedDeletes() {
    double[] firstFromHere = new double[copies.count()];
    double[] firstOnDisk = new double[problem.diskCount()];
    Arrays.fill(firstOnDisk, Double.POSITIVE_INFINITY);
    double lastStart = 0;
    for (int copy = copies.count() - 1; copy >= 0; copy--) {
      int disk = copies.disk(copy);
      firstOnDisk[disk] = Math.min(firstOnDisk[disk], starts[copy]);
      firstFromHere[copy] = firstOnDisk[disk];
      lastStart = Math.max(lastStart, starts[copy]);
    }
    double[] times = new double[deletes.count()];
    for (int delete = 0; delete < times.length; delete++) {
      double due = drawnBy[delete] == NONE ? lastStart : firstFromHere[drawnBy[delete]];
      times[delete] = Math.max(safeFrom[delete], Math.min(due, neededBy[delete]));
    }
    return times;
  }

  private int placeCount() {
    return problem.holders().total() + problem.receivers().total() + thirdPlaces.size();
  }

  private int place(int item, int disk) {
    int at = problem.holders().find(item, disk);
    if (at >= 0) {
      return at;
    }
    at = problem.receivers().find(item, disk);
    return at >= 0
        ? problem.holders().total() + at
        : thirdPlaces.getOrDefault(key(item, disk), NONE);
  }

  private long key(int item, int disk) {
    return (long) item * problem.diskCount() + disk;
  }
}
