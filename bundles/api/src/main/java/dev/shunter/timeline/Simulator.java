package dev.shunter.timeline;

import dev.shunter.api.Context;
import dev.shunter.collections.Grouping;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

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
  /** How many of a port's past starts and ends {@link #bookInOrder} searches for a gap. */
  private static final int LOOK_BACK = 64;

  final Ports ports;
  final Pipes pipes;
  final RoundPlan plan;
  final IntLists followers;
  final double[] durations;
  private final Problem problem;
  private double @Nullable [] knownTails;
  private long work;

  /** Holds back ready copies that have no room, and knows who else could send them. */
  public interface Gate {
    Gate OPEN = copy -> true;

    boolean admits(int copy);

    /** Tells whether any copy may ever have {@link #standIns}. */
    default boolean hasStandIns() {
      return false;
    }

    /** Returns how many disks could send a copy now, which may include its sender. */
    default int standIns(int copy) {
      return 0;
    }

    /** Returns one of them, or -1 if that one has lost the item. */
    default int standIn(int copy, int which) {
      throw new IndexOutOfBoundsException(which);
    }

    default void started(int copy, int sender) {}

    default void finished(int copy, int sender, IntConsumer gainedRoom) {}
  }

  /** Prepares a timeline in seconds, on which each copy waits for the deletes that it needs. */
  public Simulator(Problem problem, Ports ports, RoundPlan plan, DeferredDeletes deletes) {
    this.problem = problem;
    this.ports = ports;
    this.plan = plan;
    pipes = problem.migration().pipes();
    followers = Precedences.followers(problem, plan, deletes);
    durations = new double[plan.copies()];
    Arrays.setAll(durations, copy -> plan.duration(problem, copy));
  }

  /**
   * Returns a valid schedule's rounds on a timeline. Copies are taken in the order of their rounds,
   * and unless they share bandwidth, none starts later than it would round by round. A delete waits
   * until a copy needs its room, or else until the last copy has ended.
   */
  public static Schedule withTimes(Problem problem, Schedule schedule, Context context) {
    RoundPlan plan = RoundPlan.of(schedule);
    DeferredDeletes deletes = new DeferredDeletes(problem, plan);
    Times times =
        problem.limits().barriers()
            ? roundByRound(problem, plan)
            : new Simulator(problem, new Ports(problem), plan, deletes).followRounds(context);
    Schedule timed =
        schedule.withStarts(times.starts, deletes.releaseStarts(times.starts, times.seconds()));
    return problem.limits().shared() ? timed.withEnds(times.ends) : timed;
  }

  /** Returns the times of a plan in which each round starts when the one before has ended. */
  public static Times roundByRound(Problem problem, RoundPlan plan) {
    Times times = new Times(plan);
    RunningCopies running = new RunningCopies(problem.migration().pipes(), plan.copies());
    IntLists rounds = Grouping.of(plan.copies(), copy -> plan.round[copy], plan.rounds);
    for (int round = 0; round < plan.rounds; round++) {
      for (int copy : rounds.row(round)) {
        times.starts[copy] = running.now();
        running.start(copy, (double) problem.size(plan.item[copy]), plan.from[copy], plan.to[copy]);
      }
      while (running.advance()) {
        for (int copy = running.poll(); copy != RunningCopies.NONE; copy = running.poll()) {
          times.ends[copy] = running.now();
        }
      }
    }
    return times;
  }

  private Times followRounds(Context context) {
    return shared() ? dispatch(byRounds(1), noBias(), Gate.OPEN, context) : bookInOrder(durations);
  }

  /** Returns ranks that prefer the copies of the earliest rounds. */
  public double[] byRounds(double weight) {
    double mean = Arrays.stream(durations).average().orElse(0);
    return Arrays.stream(plan.round).mapToDouble(round -> -4 * weight * mean * round).toArray();
  }

  /**
   * Returns the times of each copy that the gate admits, by dispatching. {@code rank} says how much
   * to prefer each copy, and {@code bias} each port and then each pipe, both in seconds.
   */
  public Times dispatch(double[] rank, double[] bias, Gate gate, Context context) {
    return new Dispatcher(this, rank, bias, gate).run(context);
  }

  private double[] noBias() {
    return new double[ports.count + pipes.count()];
  }

  /**
   * Returns a new round for each copy: the first with room for it, in the order of the old ones.
   */
  public int[] packRounds() {
    double[] ones = new double[durations.length];
    Arrays.fill(ones, 1);
    return Arrays.stream(bookInOrder(ones).starts).mapToInt(start -> (int) start).toArray();
  }

  private Times bookInOrder(double[] lengths) {
    Booking booking = new Booking(followers, lengths, LOOK_BACK, copy -> {});
    IntLists inOrder = Grouping.of(plan.copies(), copy -> plan.round[copy], plan.rounds);
    for (int at = 0; at < inOrder.total(); at++) {
      booking.place(inOrder.at(at));
    }
    return booking.times;
  }

  /**
   * Closes the gaps in a timeline by pushing every copy to the end and then back to the start,
   * which is called double justification. Short copies drop into the gaps between long ones. A
   * timeline with shared bandwidth comes back as it is, since moving one copy would change others.
   */
  public Times justify(Times times) {
    return shared() ? times : mirror(mirror(times, leaders()), followers);
  }

  /** Returns roughly how many steps justifying has taken since the last call. */
  public long drainWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Returns for each copy the longest chain of durations that starts with it. Do not change it. */
  public double[] tails() {
    if (knownTails == null) {
      knownTails = findTails();
    }
    return knownTails;
  }

  private double[] findTails() {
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

  /** Returns when the last copy of each port ends, and then that of each pipe. */
  public double[] lastEnds(Times times) {
    double[] ends = noBias();
    for (int copy = 0; copy < durations.length; copy++) {
      double end = times.ends[copy];
      ends[plan.from[copy]] = Math.max(ends[plan.from[copy]], end);
      ends[receiving(copy)] = Math.max(ends[receiving(copy)], end);
      for (int pipe : pipes.route(plan.from[copy], plan.to[copy])) {
        ends[ports.count + pipe] = Math.max(ends[ports.count + pipe], end);
      }
    }
    return ends;
  }

  boolean shared() {
    return problem.limits().shared();
  }

  double size(int copy) {
    return (double) problem.size(plan.item[copy]);
  }

  int receiving(int copy) {
    return ports.receiving(plan.to[copy]);
  }

  double duration(int copy, int sender) {
    return sender == plan.from[copy]
        ? durations[copy]
        : problem.duration(plan.item[copy], sender, plan.to[copy]);
  }

  void start(int copy, int sender, RunningCopies running) {
    if (shared()) {
      running.start(copy, size(copy), sender, plan.to[copy]);
    } else {
      running.pause(copy, duration(copy, sender));
    }
  }

  private IntLists leaders() {
    return followers.transpose(followers.rows());
  }

  /** Books the mirror image of a timeline: what ended last there is placed first. */
  private Times mirror(Times times, IntLists after) {
    IndexedMaxHeap ready = new IndexedMaxHeap(durations.length);
    Booking booking =
        new Booking(after, durations, Integer.MAX_VALUE, copy -> ready.put(copy, times.ends[copy]));
    while (!ready.isEmpty()) {
      booking.place(ready.pop());
    }
    work += 30L * after.rows() + Arrays.stream(booking.streams).mapToLong(s -> s.work / 4).sum();
    return booking.times;
  }

  /** A timeline that grows copy by copy. Nothing that is booked later moves a copy. */
  private final class Booking {
    final Times times = new Times(plan);

    /** The streams of each port, and last those of the system. */
    final StreamOccupancy[] streams = new StreamOccupancy[ports.count + 1];

    private final double[] lengths;
    private final Walk walk;

    Booking(IntLists after, double[] lengths, int lookBack, IntConsumer ready) {
      this.lengths = lengths;
      int[] copies = new int[ports.count];
      for (int copy = 0; copy < durations.length; copy++) {
        copies[plan.from[copy]]++;
        copies[receiving(copy)]++;
      }
      for (int port = 0; port < ports.count; port++) {
        streams[port] = new StreamOccupancy(ports.streams(port), copies[port], lookBack);
      }
      streams[ports.count] = new StreamOccupancy(ports.maxParallel, durations.length, lookBack);
      walk = new Walk(after, durations.length, ready);
    }

    /** Books a ready copy at the first time when all its streams are free. */
    void place(int copy) {
      StreamOccupancy[] needed = {
        streams[plan.from[copy]], streams[receiving(copy)], streams[ports.count]
      };
      double start = walk.readyAt(copy);
      for (int k = 0, agreed = 0; agreed < needed.length; k = (k + 1) % needed.length) {
        double earliest = needed[k].earliest(start, lengths[copy]);
        agreed = earliest == start ? agreed + 1 : 1;
        start = earliest;
      }
      double end = Problem.tick(start + lengths[copy]);
      for (StreamOccupancy each : needed) {
        each.occupy(start, end);
      }
      times.starts[copy] = start;
      times.ends[copy] = end;
      walk.end(copy, end);
      walk.advance();
    }
  }
}
