package dev.shunter.timeline;

import dev.shunter.api.Context;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.timeline.Simulator.Gate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a plan's copies on a timeline without barriers. Whenever streams come free, their ports
 * choose in order of the work they have left, each taking the copy on show whose rank and partner's
 * work add up to the most.
 *
 * <p>Three rules keep a few ports from ending long after the others. A port that is falling behind
 * also takes copies that are not on show. Streams and room are kept for a copy that heads a chain
 * which is running out of time. And another disk with the item stands in for a sender that has more
 * to do, if the gate allows it.
 */
final class Dispatcher {
  private static final int NONE = -1;

  /**
   * The most entries of a port's lists that are looked through for a rule, or for a hidden copy.
   */
  private static final int SAMPLE = 256;

  /** The most copies that a chooser compares: of those on show, and of the hidden ones. */
  private static final int SHOWN_SAMPLE = 128;

  private static final int HIDDEN_SAMPLE = 4;

  /**
   * The most free disks that a link looks at, as long as it has a copy whose end will recall it.
   */
  private static final int LINK_SAMPLE = 4;

  /** A port is behind with this share of the horizon more work than it should have. */
  private static final double BEHIND = 0.005;

  /** A chain is pressing once it could no longer take this many times its length. */
  private static final double PRESSING = 2.5;

  /** Room takes longer to come free than a stream, so it is kept from this many times on. */
  private static final double STARVING = 5;

  /** A stand-in for a busy sender may get this share of the time left more work than that has. */
  private static final double OVERLOAD = 0.07;

  /** A copy that lasts this share of the horizon would not fit beside a stand-in's own copies. */
  private static final double BULKY = 0.2;

  private final Simulator simulator;
  private final Ports ports;
  private final RoundPlan plan;
  private final double[] rank;
  private final double[] tails;
  private final double longestTail;
  private final Gate gate;
  private final boolean standIns;
  private final PortLoads loads;
  private final ReadyCopies ready;
  private final RunningCopies running;
  private final Times times;

  /** Present if bandwidth is shared. Links then choose too, under numbers that follow the ports. */
  private final @Nullable Congestion congestion;

  private final IndexedMaxHeap choosing;

  /** The time that the busiest port or pipe needs. */
  private final double horizon;

  /** Whether nothing is running, and all ports have been asked once more. */
  private boolean recalled;

  /** What the chooser whose turn it is has found. */
  private int best;

  private int bestSender;
  private double bestWorth;
  private int seen;

  /** {@code rank}, for each copy, and {@code bias}, for each port and pipe, are in seconds. */
  Dispatcher(Simulator simulator, double[] rank, double[] bias, Gate gate) {
    this.simulator = simulator;
    this.rank = rank;
    this.gate = gate;
    standIns = gate.hasStandIns();
    ports = simulator.ports;
    plan = simulator.plan;
    tails = simulator.tails();
    longestTail = Arrays.stream(tails).max().orElse(0);
    times = new Times(plan);
    loads = new PortLoads(ports, bias);
    for (int copy = 0; copy < plan.copies(); copy++) {
      expect(copy, 1);
    }
    congestion = simulator.shared() ? new Congestion(simulator, bias, loads) : null;
    running =
        congestion == null ? new RunningCopies(simulator.pipes, plan.copies()) : congestion.running;
    ready = new ReadyCopies(simulator, rank, copy -> invitePorts(copy, plan.from[copy]));
    int choosers = ports.count + (congestion == null ? 0 : simulator.pipes.count());
    choosing = new IndexedMaxHeap(choosers);
    horizon = IntStream.range(0, choosers).mapToDouble(this::urgency).max().orElse(0);
  }

  /** Returns the times of each copy, unless the gate never admits it. */
  Times run(Context context) {
    Walk walk = new Walk(simulator.followers, plan.copies(), ready::add);
    ready.open();
    for (int events = 0; ; events++) {
      if (events % 1024 == 0) {
        context.checkCancelled();
      }
      while (!choosing.isEmpty() && loads.systemHasRoom()) {
        choose(choosing.pop());
      }
      if (running.advance()) {
        finishCopies(walk);
      } else if (recalled) {
        return times;
      } else {
        // A port may have kept its stream for a copy that has since lost its room, or hide one.
        IntStream.range(0, ports.count).forEach(this::invite);
        recalled = true;
      }
    }
  }

  private void finishCopies(Walk walk) {
    loads.now = running.now();
    for (int copy = running.poll(); copy != RunningCopies.NONE; copy = running.poll()) {
      int sender = times.senders[copy];
      double planned = times.starts[copy] + simulator.duration(copy, sender);
      times.ends[copy] = running.now();
      loads.release(sender, planned);
      loads.release(simulator.receiving(copy), planned);
      invitePorts(copy, sender);
      gate.finished(copy, sender, disk -> invite(ports.receiving(disk)));
      if (congestion != null) {
        congestion.finished(copy);
      }
      walk.end(copy, running.now());
    }
    settle();
    walk.advance();
  }

  private double urgency(int chooser) {
    return congestion == null ? loads.urgency(chooser) : congestion.urgencyOfChooser(chooser);
  }

  private void choose(int chooser) {
    best = NONE;
    seen = 0;
    if (congestion != null && chooser >= ports.count) {
      congestion.forEachMember(chooser - ports.count, LINK_SAMPLE, this::scan, () -> best != NONE);
    } else if (scan(chooser) && best == NONE && cannotWait(chooser)) {
      scanHidden(chooser);
      if (best == NONE && recalled) {
        ready.showMore(chooser, SAMPLE);
      }
    }
    if (best != NONE) {
      start(best, bestSender);
      invite(chooser);
    }
  }

  /** Where bandwidth is shared, spare streams are no sign of waiting. */
  private boolean cannotWait(int port) {
    double margin = BEHIND * horizon;
    double usual = Math.max(loads.meanUrgency() + margin, horizon - loads.now - margin);
    return loads.idle(port)
        || (congestion == null && loads.spare(port) > 1)
        || loads.urgency(port) > usual;
  }

  private void scanHidden(int port) {
    RankHeap hidden = ready.hidden(port);
    for (int at = 0; at < Math.min(SAMPLE, hidden.size()) && seen < HIDDEN_SAMPLE; at++) {
      if (loads.free[hidden.partner(at)] && ready.isHidden(hidden.at(at))) {
        consider(hidden.at(at));
      }
    }
  }

  /** Looks at a port's copies on show, and tells whether it has any and a stream for one. */
  private boolean scan(int port) {
    IntArrayList pairs = ready.shown(port);
    for (int at = loads.free[port] ? pairs.size() - 2 : -1;
        at >= 0 && seen < SHOWN_SAMPLE;
        at -= 2) {
      if (standIns || loads.free[pairs.get(at + 1)]) {
        consider(pairs.get(at));
      }
    }
    return loads.free[port] && !pairs.isEmpty();
  }

  private void consider(int copy) {
    int receiving = simulator.receiving(copy);
    int sender = loads.free[receiving] ? sender(copy) : NONE;
    if (sender == NONE) {
      return;
    }
    double worth =
        rank[copy]
            + (congestion == null
                ? loads.urgency(plan.from[copy]) + loads.urgency(receiving)
                : congestion.urgencyOfCopy(copy));
    if ((best == NONE || worth > bestWorth) && admits(copy) && !givesWay(copy, sender, receiving)) {
      best = copy;
      bestSender = sender;
      bestWorth = worth;
    }
    seen += best == NONE ? 0 : 1;
  }

  /** Returns the free disk that would have the least work left if it sent a copy. */
  private int sender(int copy) {
    int planned = plan.from[copy];
    int sender = loads.free[planned] ? planned : NONE;
    double least = loads.urgency(planned) + (sender == NONE ? OVERLOAD * (horizon - loads.now) : 0);
    boolean fixed = !standIns || simulator.durations[copy] > BULKY * horizon;
    for (int k = fixed ? -1 : gate.standIns(copy) - 1; k >= 0; k--) {
      int disk = gate.standIn(copy, k);
      if (disk != NONE && loads.free[disk] && disk != planned) {
        double urgency = loads.urgency(disk) + simulator.duration(copy, disk) / ports.streams(disk);
        sender = urgency < least ? disk : sender;
        least = Math.min(least, urgency);
      }
    }
    return sender;
  }

  private boolean admits(int copy) {
    return gate.admits(copy) && (congestion == null || congestion.admits(copy));
  }

  private boolean givesWay(int copy, int sender, int receiving) {
    return (outruns(PRESSING * longestTail) && !pressing(copy) && (kept(sender) || kept(receiving)))
        || (outruns(STARVING * longestTail) && starves(copy, receiving));
  }

  private boolean pressing(int copy) {
    return outruns(PRESSING * tails[copy]);
  }

  private boolean outruns(double seconds) {
    return loads.now + seconds > horizon;
  }

  /** Tells whether all of a port's free streams are kept for pressing copies. */
  private boolean kept(int port) {
    IntArrayList pairs = ready.shown(port);
    int spare = loads.spare(port);
    for (int at = 0; at < pairs.size() && at < SAMPLE && spare > 0; at += 2) {
      spare -= pressing(pairs.get(at)) && admits(pairs.get(at)) ? 1 : 0;
    }
    return spare == 0;
  }

  /** Tells whether a copy would take room for which a longer chain has been waiting too long. */
  private boolean starves(int copy, int receiving) {
    IntArrayList pairs = ready.shown(receiving);
    for (int at = loads.idle(receiving) ? -1 : Math.min(SAMPLE, pairs.size()) - 2;
        at >= 0;
        at -= 2) {
      int other = pairs.get(at);
      if (tails[other] > 2 * tails[copy]
          && outruns(STARVING * tails[other])
          && plan.to[other] == plan.to[copy]
          && !gate.admits(other)) {
        return true;
      }
    }
    return false;
  }

  private void start(int copy, int sender) {
    double end = loads.now + simulator.duration(copy, sender);
    expect(copy, -1);
    loads.take(sender, end);
    loads.take(simulator.receiving(copy), end);
    times.senders[copy] = sender;
    times.starts[copy] = loads.now;
    gate.started(copy, sender);
    simulator.start(copy, sender, running);
    ready.remove(copy);
    recalled = false;
    settle();
  }

  private void expect(int copy, int sign) {
    loads.expect(plan.from[copy], sign * simulator.durations[copy]);
    loads.expect(simulator.receiving(copy), sign * simulator.durations[copy]);
  }

  private void settle() {
    if (congestion != null) {
      congestion.settle(this::invite);
    }
  }

  private void invite(int chooser) {
    if (chooser >= ports.count || loads.free[chooser]) {
      choosing.put(chooser, urgency(chooser));
    }
  }

  private void invitePorts(int copy, int sender) {
    invite(sender);
    invite(simulator.receiving(copy));
  }
}
