package dev.shunter.timeline;

import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import dev.shunter.sharing.FairShares.Flow;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Tells a {@link Dispatcher} how much each pipe has left to carry, and whether a copy should start.
 *
 * <p>Filling every free stream would be slow: the partners of the busiest pipe would spend their
 * bandwidth on other copies. So each pipe has a price that rises steeply with the time that it
 * still needs, and a copy starts only if what it would carry is worth more than what it takes from
 * others. One that slows no other always starts.
 */
final class Congestion {
  /** How much more a copy must be worth than what it takes, since it also takes two streams. */
  private static final double MARGIN = 1.1;

  /** The like in a pipe that is full, where it adds nothing. */
  private static final double FULL_MARGIN = 4;

  private static final double FULL = 0.999;

  /** A copy that falls below this share of its speed leaves enough for others to look again. */
  private static final double NOTICEABLE = 0.7;

  private final Pipes pipes;
  private final RoundPlan plan;
  private final Simulator simulator;
  private final Ports ports;
  private final PortLoads loads;
  private final double[] bias;
  final RunningCopies running;

  /** For each pipe: the speed of its copies, and the size that it had left at some time. */
  private final double[] used;

  private final double[] left;
  private final double[] since;
  private final double[] speeds;
  private final int[][] routes;

  /** What a newcomer would get of each pipe, and what the copies that it slows are worth. */
  private final double[] share;

  private final double[] victimWorth;
  private final long[] surveyed;

  /** The ports behind each link, and which of them it will look at next. */
  private final IntLists members;

  private final int[] nextMember;
  private long changes = 1;
  private final IntArrayList slowed = new IntArrayList();

  /** {@code bias} has seconds to add to each port's work, and then to each pipe's. */
  Congestion(Simulator simulator, double[] bias, PortLoads loads) {
    this.simulator = simulator;
    this.bias = bias;
    this.loads = loads;
    ports = simulator.ports;
    pipes = simulator.pipes;
    plan = simulator.plan;
    running = new RunningCopies(pipes, plan.copies(), this::changed);
    used = new double[pipes.count()];
    left = new double[used.length];
    since = new double[used.length];
    share = new double[used.length];
    victimWorth = new double[used.length];
    surveyed = new long[used.length];
    members = members(pipes, ports);
    nextMember = new int[used.length];
    speeds = new double[plan.copies()];
    routes = new int[speeds.length][];
    for (int copy = 0; copy < speeds.length; copy++) {
      routes[copy] = pipes.route(plan.from[copy], plan.to[copy]);
      for (int pipe : routes[copy]) {
        left[pipe] += simulator.size(copy);
      }
    }
  }

  private static IntLists members(Pipes pipes, Ports ports) {
    IntLists.Builder members = IntLists.builder();
    for (int link = 0; link < pipes.links(); link++) {
      for (int disk = 0; disk < ports.disks; disk++) {
        members
            .add(pipes.leaving(link, disk), disk)
            .add(pipes.entering(link, disk), ports.receiving(disk));
      }
    }
    return members.build(pipes.count());
  }

  private void changed(Flow flow) {
    if (flow.speed() < NOTICEABLE * speeds[flow.id]) {
      slowed.add(flow.id);
    }
    setSpeed(flow.id, flow.route, flow.speed());
  }

  void finished(int copy) {
    setSpeed(copy, routes[copy], 0);
    slowed.add(copy);
  }

  private void setSpeed(int copy, int[] route, double speed) {
    for (int pipe : route) {
      left[pipe] -= used[pipe] * (running.now() - since[pipe]);
      since[pipe] = running.now();
      used[pipe] = running.shares().through(pipe).isEmpty() ? 0 : used[pipe] + speed - speeds[copy];
    }
    speeds[copy] = speed;
    changes++;
  }

  /** Brings the speeds up to date, and invites the ports and links that now have more to spare. */
  void settle(IntConsumer invite) {
    running.shares().settle();
    while (!slowed.isEmpty()) {
      int copy = slowed.pop();
      invite.accept(plan.from[copy]);
      invite.accept(simulator.receiving(copy));
      for (int pipe : routes[copy]) {
        if (pipes.isLink(pipe)) {
          invite.accept(ports.count + pipe);
        }
      }
    }
  }

  /**
   * Has the ports behind a link that is not full scanned in turn, until so many had something to
   * show. An idle link goes on until a copy is found, since nothing would recall it.
   */
  void forEachMember(int pipe, int most, IntPredicate scan, BooleanSupplier found) {
    boolean idle = running.shares().through(pipe).isEmpty();
    int unseen = full(pipe) ? 0 : members.count(pipe);
    for (int scanned = 0;
        unseen > 0 && (scanned < most || (idle && !found.getAsBoolean()));
        unseen--) {
      nextMember[pipe] = (nextMember[pipe] + 1) % members.count(pipe);
      scanned += scan.test(members.at(members.start(pipe) + nextMember[pipe])) ? 1 : 0;
    }
  }

  /** Returns the seconds that a link needs, or the most that a port's streams or pipes do. */
  double urgencyOfChooser(int chooser) {
    if (chooser >= ports.count) {
      return urgency(chooser - ports.count);
    }
    int disk = ports.disk(chooser);
    double sending = chooser == disk ? urgency(pipes.sending(disk)) : 0;
    double receiving = chooser == ports.receiving(disk) ? urgency(pipes.receiving(disk)) : 0;
    return Math.max(loads.urgency(chooser), Math.max(sending, receiving));
  }

  private boolean full(int pipe) {
    return used[pipe] >= FULL * pipes.capacity(pipe);
  }

  /** Returns the seconds that a pipe still needs. */
  private double urgency(int pipe) {
    double size = left[pipe] - used[pipe] * (running.now() - since[pipe]);
    return Math.max(0, size) / pipes.capacity(pipe) + bias[ports.count + pipe];
  }

  /** Returns the urgency of the most pressed on a copy's way out, plus that on its way in. */
  double urgencyOfCopy(int copy) {
    double out = loads.urgency(plan.from[copy]);
    double in = loads.urgency(simulator.receiving(copy));
    int[] route = routes[copy];
    for (int at = 0; at < route.length; at += 2) {
      out = Math.max(out, urgency(route[at]));
      in = Math.max(in, urgency(route[at + 1]));
    }
    return out + in;
  }

  boolean admits(int copy) {
    int[] route = routes[copy];
    double speed = simulator.size(copy) / simulator.durations[copy];
    for (int pipe : route) {
      speed = speed > pipes.capacity(pipe) - used[pipe] ? Math.min(speed, survey(pipe)) : speed;
    }
    double worth = 0;
    double taken = 0;
    for (int pipe : route) {
      double lacking = speed * (1 - 1e-9) - (pipes.capacity(pipe) - used[pipe]);
      if (lacking > 0) {
        survey(pipe);
        worth = worth == 0 ? worth(copy, route) : worth;
        // A copy that is slowed stays so for long, which a more urgent one can afford even less.
        double lead = Math.max(1, victimWorth[pipe] / worth);
        taken += lacking * victimWorth[pipe] * lead * lead * (full(pipe) ? FULL_MARGIN : MARGIN);
      }
    }
    return taken == 0 || speed * worth > taken;
  }

  /** Returns the speed that a pipe would allow one more copy. */
  private double survey(int pipe) {
    if (surveyed[pipe] != changes) {
      surveyed[pipe] = changes;
      List<Flow> flows = running.shares().through(pipe);
      double level = pipes.capacity(pipe) / (flows.size() + 1);
      for (double before = 0; level > before; ) {
        before = level;
        double rest = pipes.capacity(pipe);
        int sharers = 1;
        for (Flow flow : flows) {
          rest -= flow.speed() <= before ? flow.speed() : 0;
          sharers += flow.speed() <= before ? 0 : 1;
        }
        level = rest / sharers;
      }
      double lost = 0;
      double worth = 0;
      for (Flow flow : flows) {
        if (flow.speed() > level) {
          lost += flow.speed() - level;
          worth += (flow.speed() - level) * worth(flow.id, flow.route);
        }
      }
      share[pipe] = level;
      victimWorth[pipe] = lost == 0 ? 0 : worth / lost;
    }
    return share[pipe];
  }

  /** Returns the price of the time that a unit of a copy's size saves its pipes and its streams. */
  private double worth(int copy, int[] route) {
    double seconds = simulator.durations[copy] / Math.max(1, simulator.size(copy));
    double worth =
        seconds * (streamPrice(plan.from[copy]) + streamPrice(simulator.receiving(copy)));
    for (int pipe : route) {
      worth += price(urgency(pipe)) / pipes.capacity(pipe);
    }
    return worth;
  }

  private double streamPrice(int port) {
    return price(loads.urgency(port)) / ports.streams(port);
  }

  private static double price(double seconds) {
    double power = seconds * seconds;
    power *= power;
    return power * power;
  }
}
