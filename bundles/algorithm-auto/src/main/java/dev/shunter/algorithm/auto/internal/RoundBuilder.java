package dev.shunter.algorithm.auto.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds rounds one after another. Ports, and items that need doubling, claim copies in order of
 * urgency: the rounds that each would still need if it got nothing more. A port that finds no free
 * partner has the round rearranged around it.
 */
final class RoundBuilder {
  /** How many copies the rearranging of a round may look at, for each copy in the round. */
  private static final int REMATCH_EFFORT = 6;

  private static final int SMALL_EFFORT = 600;

  private final Site site;
  private final Ports ports;
  private final Backlog backlog;
  private final Space space;
  private final Round round;
  private final Chooser chooser;
  private final Rematcher rematcher;
  private final Agenda agenda;
  private final boolean bipartite;

  /** The records of the items that claim copies. As claimants they follow the ports. */
  private final int[] spreading;

  /**
   * Extra rearranging for a large problem's first rounds, in which few disks have anything to send.
   * What they waste, its brief squeeze cannot win back.
   */
  private final long advance;

  private final boolean[] anyPort;
  private int number;
  private double top;

  RoundBuilder(Site site) {
    this.site = site;
    ports = site.ports;
    backlog = site.backlog;
    space = site.space;
    round = site.round;
    chooser = new Chooser(site);
    rematcher = new Rematcher(site);
    Problem problem = site.problem;
    IntLists receivers = problem.receivers();
    spreading =
        IntStream.range(0, problem.itemCount())
            .filter(item -> receivers.count(item) > 1 && problem.source(item) < 0)
            .map(backlog::recordOf)
            .toArray();
    bipartite =
        ports.duplex()
            && !space.limited()
            && spreading.length == 0
            && IntStream.range(0, problem.itemCount())
                .allMatch(item -> backlog.senders(backlog.recordOf(item)) <= 1);
    agenda = new Agenda(ports.count + spreading.length, this::urgency);

    advance = backlog.left() > RoundSearch.LARGE ? backlog.left() : 0;
    anyPort = new boolean[ports.count];
    Arrays.fill(anyPort, true);
  }

  /** Returns roughly how many copies the build has looked at. */
  long work() {
    return chooser.work + rematcher.work + 20L * site.problem.receivers().total() + ports.count;
  }

  Draft build(Context context, boolean report) {
    int total = backlog.left();
    Detours detours = new Detours(site);
    space.releaseSurplus();
    seat();
    while (backlog.left() > 0) {
      context.checkCancelled();
      if (report) {
        context.progress("building rounds", 1 - backlog.left() / (double) total);
      }
      space.drainFreed(disk -> agenda.recall(ports.receiving(disk)));
      agenda.startRound(number);
      chooser.startRound();
      fill();
      if (round.size() > 0) {
        round.close(this::complete);
        space.settle(++number);
      } else if (!agenda.wakeAll()) {
        number = detours.unblock(number);
      }
    }
    return site.recorder.finish(detours.overdrafts());
  }

  /** Items join the agenda only when the rounds that are left come near to what they need. */
  private void seat() {
    double busiest = 0;
    for (int port = 0; port < ports.count; port++) {
      agenda.wake(port);
      busiest = Math.max(busiest, round.urgency(port));
    }
    for (int claimant = ports.count; claimant < ports.count + spreading.length; claimant++) {
      agenda.sitOut(claimant, (int) (busiest - 2 * urgency(claimant)) - 2);
    }
  }

  private double urgency(int claimant) {
    if (claimant < ports.count) {
      return !round.free[claimant] || backlog.idle(claimant) ? Double.NaN : round.urgency(claimant);
    }
    int record = spreading[claimant - ports.count];
    double doublings = backlog.spread(record);
    // Part of a doubling takes a whole round, and among equals the item that is further behind
    // leads.
    return backlog.waiting(record) == 0 ? Double.NaN : Math.ceil(doublings) + doublings / 64;
  }

  private void fill() {
    int claimant = agenda.peek();
    top = claimant == Agenda.NONE ? 0 : urgency(claimant);
    rematcher.reset(top - 1);
    long workBefore = rematcher.work;
    for (; claimant != Agenda.NONE && round.size() < ports.maxParallel; claimant = agenda.peek()) {
      if (claimant >= ports.count) {
        serveItem(claimant);
      } else {
        long spent = rematcher.work - workBefore;
        long allowed = SMALL_EFFORT * 4L + REMATCH_EFFORT * (long) round.size();
        servePort(claimant, spent < allowed || rematcher.work < advance);
      }
    }
  }

  private void serveItem(int claimant) {
    if (chooser.spread(spreading[claimant - ports.count])) {
      agenda.succeeded(claimant);
    } else if (agenda.failed(claimant) > 4 * Agenda.PATIENCE) {
      agenda.park(claimant);
    } else {
      agenda.rest(claimant, top - urgency(claimant));
    }
  }

  private void servePort(int port, boolean effortLeft) {
    double slack = top - round.urgency(port);
    boolean stubborn = bipartite && slack < 1;
    int loser = chooser.serve(port) ? Rematcher.NOBODY : Rematcher.FAILED;
    if (loser == Rematcher.FAILED && (effortLeft || stubborn)) {
      loser = rematcher.serve(port, SMALL_EFFORT + ports.count / 2L, stubborn);
    }
    if (loser != Rematcher.FAILED) {
      agenda.succeeded(port);
      if (loser != Rematcher.NOBODY) {
        agenda.wake(loser);
      }
    } else if (agenda.failed(port) > Agenda.PATIENCE && space.limited() && blocked(port)) {
      agenda.park(port);

    } else {
      agenda.rest(port, slack);
    }
  }

  /** Tells whether none of a port's copies has room, whoever is busy. */
  private boolean blocked(int port) {
    boolean[] blocked = {true};
    Backlog.Visitor untilOneFits =
        (copy, record, from, to) -> {
          blocked[0] &= !space.fits(record, to, 0);
          return blocked[0];
        };
    backlog.scanWants(port, anyPort, 1, untilOneFits);
    backlog.scanOffers(port, anyPort, Integer.MAX_VALUE, untilOneFits);
    return blocked[0];
  }

  private boolean complete(int copy, int record, int from, int to) {

    site.recorder.copy(copy, from, number);
    backlog.complete(copy, record, to);
    space.arrived(backlog.item(record), to);
    agenda.recall(from);
    agenda.recall(ports.receiving(to));
    if (ports.duplex()) {
      agenda.recall(to);
    }
    return true;
  }
}
