package dev.shunter.timeline;

import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Finds a start for each copy of a valid plan in rounds.
 *
 * <p><b>Idea.</b> The two schemes of project scheduling, over one set of {@link Precedences}.
 * Booking takes the copies in a given order and puts each at the first place where it fits.
 * Dispatching follows the clock and starts the best ready copy whenever streams come free.
 *
 * <p><b>Invariant.</b> A copy starts only when its sender has the item, its receiver has the room,
 * and both ports and the system have a stream free.
 *
 * <p><b>Cost.</b> Preparing is linear in the steps. For each copy, booking scans the bookings of
 * its ports, and dispatching takes some heap operations and scans their partners. An instance is
 * for one thread at a time.
 */
public final class Simulator {
  /** How many of a port's past starts and ends {@link #withStarts} searches for a gap. */
  private static final int LOOK_BACK = 64;

  final Ports ports;
  final RoundPlan plan;
  final IntLists followers;
  final double[] durations;
  private final Problem problem;
  private final boolean inRounds;
  private long work;

  /** Holds back ready copies that have no room. */
  public interface Gate {
    Gate OPEN = copy -> true;

    boolean admits(int copy);

    default void started(int copy) {}

    default void finished(int copy, IntConsumer gainedRoom) {}
  }

  /** Prepares a timeline in seconds, on which each copy waits for the deletes that it needs. */
  public Simulator(Problem problem, Ports ports, RoundPlan plan, DeferredDeletes deletes) {
    this(problem, ports, plan, Precedences.followers(problem, plan, deletes), false);
  }

  private Simulator(
      Problem problem, Ports ports, RoundPlan plan, IntLists followers, boolean inRounds) {
    this.problem = problem;
    this.ports = ports;
    this.plan = plan;
    this.followers = followers;
    this.inRounds = inRounds;
    durations = new double[plan.copies()];
    Arrays.setAll(durations, copy -> inRounds ? 1 : plan.duration(problem, copy));
  }

  /**
   * Returns a valid schedule's rounds with a start for each step. Copies are booked in the order of
   * their rounds, so none starts later than it would round by round. A delete waits until a copy
   * needs its room, or else until the last copy has ended.
   */
  public static Schedule withStarts(Problem problem, Schedule schedule) {
    RoundPlan plan = RoundPlan.of(schedule);
    DeferredDeletes deletes = new DeferredDeletes(problem, plan);
    Simulator simulator = new Simulator(problem, new Ports(problem), plan, deletes);
    Booking booking = simulator.new Booking(simulator.followers, LOOK_BACK, copy -> {});
    double end = 0;
    for (int copy = 0; copy < plan.copies(); copy++) {
      end = Math.max(end, booking.place(copy));
    }
    return schedule.withStarts(booking.starts, deletes.releaseStarts(booking.starts, end));
  }

  /**
   * Returns the start of each copy that the gate admits, by dispatching. {@code rank} says how much
   * to prefer each copy and {@code bias} each port, both in seconds.
   */
  public double[] dispatch(double[] rank, double[] bias, Gate gate, Context context) {
    return new Dispatcher(this, rank, bias, gate).run(context);
  }

  /** Returns a new round for each copy: its start when all last 1, the longest chains first. */
  public int[] dispatchInRounds(Context context) {
    Simulator unit = new Simulator(problem, ports, plan, followers, true);
    double[] starts = unit.dispatch(unit.tails(), new double[ports.count], Gate.OPEN, context);
    return Arrays.stream(starts).mapToInt(start -> (int) start).toArray();
  }

  /**
   * Closes the gaps in a timeline by pushing every copy to the end and then back to the start,
   * which is called double justification. Short copies drop into the gaps between long ones.
   */
  public double[] justify(double[] starts) {
    return mirror(mirror(starts, leaders()), followers);
  }

  /** Returns roughly how many steps justifying has taken since the last call. */
  public long drainWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Returns for each copy the longest chain of durations that starts with it. */
  public double[] tails() {
    double[] tails = new double[durations.length];
    IntArrayList ready = new IntArrayList();
    Walk backwards = new Walk(leaders(), tails.length, ready::add);
    while (!ready.isEmpty()) {
      int copy = ready.pop();
      tails[copy] = backwards.readyAt(copy) + durations[copy];
      backwards.end(copy, tails[copy]);
      backwards.advance();
    }
    return tails;
  }

  /** Returns when the last copy of each port ends. */
  public double[] lastEnds(double[] starts) {
    double[] ends = new double[ports.count];
    for (int copy = 0; copy < starts.length; copy++) {
      double end = starts[copy] + durations[copy];
      ends[plan.from[copy]] = Math.max(ends[plan.from[copy]], end);
      ends[receiving(copy)] = Math.max(ends[receiving(copy)], end);
    }
    return ends;
  }

  int receiving(int copy) {
    return ports.receiving(plan.to[copy]);
  }

  /** Returns when a copy that starts at a time gives its streams back. */
  double end(int copy, double start) {
    return inRounds
        ? start + 1
        : problem.end(start, plan.item[copy], plan.from[copy], plan.to[copy]);
  }

  private IntLists leaders() {
    return followers.transpose(followers.rows());
  }

  /** Books the mirror image of a timeline: what ended last there is placed first. */
  private double[] mirror(double[] starts, IntLists after) {
    IndexedMaxHeap ready = new IndexedMaxHeap(starts.length);
    Booking booking =
        new Booking(
            after, Integer.MAX_VALUE, copy -> ready.put(copy, starts[copy] + durations[copy]));
    while (!ready.isEmpty()) {
      booking.place(ready.pop());
    }
    work += 30L * after.rows() + Arrays.stream(booking.streams).mapToLong(s -> s.work / 4).sum();
    return booking.starts;
  }

  /** A timeline that grows copy by copy. Nothing that is booked later moves a copy. */
  private final class Booking {
    final double[] starts = new double[durations.length];

    /** The streams of each port, and last those of the system. */
    final StreamOccupancy[] streams = new StreamOccupancy[ports.count + 1];

    private final Walk walk;

    Booking(IntLists after, int lookBack, IntConsumer ready) {
      int[] copies = new int[ports.count];
      for (int copy = 0; copy < starts.length; copy++) {
        copies[plan.from[copy]]++;
        copies[receiving(copy)]++;
      }
      for (int port = 0; port < ports.count; port++) {
        streams[port] = new StreamOccupancy(ports.streams(port), copies[port], lookBack);
      }
      streams[ports.count] = new StreamOccupancy(ports.maxParallel, starts.length, lookBack);
      walk = new Walk(after, starts.length, ready);
    }

    /** Books a ready copy at the first time when all its streams are free, and returns its end. */
    double place(int copy) {
      StreamOccupancy[] needed = {
        streams[plan.from[copy]], streams[receiving(copy)], streams[ports.count]
      };
      double start = walk.readyAt(copy);
      for (int k = 0, agreed = 0; agreed < needed.length; k = (k + 1) % needed.length) {
        double earliest = needed[k].earliest(start, durations[copy]);
        agreed = earliest == start ? agreed + 1 : 1;
        start = earliest;
      }
      double end = end(copy, start);
      for (StreamOccupancy each : needed) {
        each.occupy(start, end);
      }
      starts[copy] = start;
      walk.end(copy, end);
      walk.advance();
      return end;
    }
  }
}
