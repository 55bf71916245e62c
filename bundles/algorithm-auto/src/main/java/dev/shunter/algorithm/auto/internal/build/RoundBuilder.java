package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Builds rounds one after another. Ports, and items that need doubling, claim copies in order of
 * urgency: the rounds that each would still need if it got nothing more. A port that finds no free
 * partner has the round rearranged around it.
 *
 * <p>A copy enters a round only if its sender had the item before that round, both ports have a
 * stream free and the receiver has room. When nothing fits, a detour or an overdraft lets a copy
 * start, so every build ends with a draft of all copies. It can be cancelled, but ignores the time
 * limit. An instance builds once.
 *
 * <p>A copy usually costs a few heap operations, a sample of candidates and a fixed share of path
 * search. The search has no budget for a port without slack in a bipartite problem, where it makes
 * the build optimal. Each deadlock costs at least a pass over the disks and the waiting copies.
 */
public final class RoundBuilder {
  /** How many copies the rearranging of a round may look at, for each copy in the round. */
  private static final int PATH_WORK_PER_COPY = 6;

  private static final int BASE_PATH_WORK = 600;

  private final BuildState state;
  private final Ports ports;
  private final Backlog backlog;
  private final DiskSpace space;
  private final OpenRound round;
  private final GreedyChooser chooser;
  private final AlternatingPathSearch paths;
  private final UrgencyQueue queue;
  private final boolean bipartite;

  /** The records of the items that claim copies. As claimants they follow the ports. */
  private final int[] doublingRecords;

  /**
   * Extra rearranging for a large problem's first rounds, in which few disks have anything to send.
   * What they waste, its brief squeeze cannot win back.
   */
  private final long earlyPathWork;

  private final boolean[] anyPort;
  private int roundNumber;
  private double topUrgency;

  public RoundBuilder(
      Problem problem, Ports ports, PriorityWeights weights, SplittableRandom random) {
    state = new BuildState(problem, ports, weights, random);
    this.ports = ports;
    backlog = state.backlog;
    space = state.space;
    round = state.round;
    chooser = new GreedyChooser(state);
    paths = new AlternatingPathSearch(state);
    IntLists receivers = problem.receivers();
    doublingRecords =
        IntStream.range(0, problem.itemCount())
            .filter(item -> receivers.count(item) > 1 && problem.source(item) < 0)
            .map(backlog::recordOf)
            .toArray();
    bipartite =
        ports.duplex()
            && !space.limited()
            && doublingRecords.length == 0
            && IntStream.range(0, problem.itemCount())
                .allMatch(item -> backlog.senders(backlog.recordOf(item)) <= 1);
    queue = new UrgencyQueue(ports.count + doublingRecords.length, this::urgency);

    earlyPathWork = state.thoroughness.work(backlog.left(), 0);
    anyPort = new boolean[ports.count];
    Arrays.fill(anyPort, true);
  }

  /** Returns roughly how many copies the build has looked at. */
  public long work() {
    return chooser.work + paths.work + 20L * state.problem.receivers().total() + ports.count;
  }

  public Draft build(Context context, boolean report) {
    int total = backlog.left();
    DeadlockBreaker deadlocks = new DeadlockBreaker(state);
    space.releaseSurplus();
    enqueueClaimants();
    while (backlog.left() > 0) {
      context.checkCancelled();
      if (report) {
        context.progress("building rounds", 1 - backlog.left() / (double) total);
      }
      space.drainFreed(disk -> queue.recall(ports.receiving(disk)));
      queue.startRound(roundNumber);
      chooser.startRound();
      fill();
      if (round.size() > 0) {
        round.close(this::complete);
        space.settle(++roundNumber);
      } else if (!queue.wakeAll()) {
        roundNumber = deadlocks.unblock(roundNumber);
      }
    }
    return state.recorder.finish(deadlocks.overdrafts());
  }

  /** Items join the queue only when the rounds that are left come near to what they need. */
  private void enqueueClaimants() {
    double busiest = 0;
    for (int port = 0; port < ports.count; port++) {
      queue.wake(port);
      busiest = Math.max(busiest, round.urgency(port));
    }
    for (int claimant = ports.count; claimant < ports.count + doublingRecords.length; claimant++) {
      queue.sitOut(claimant, (int) (busiest - 2 * urgency(claimant)) - 2);
    }
  }

  private double urgency(int claimant) {
    if (claimant < ports.count) {
      return !round.free[claimant] || backlog.idle(claimant) ? Double.NaN : round.urgency(claimant);
    }
    int record = doublingRecords[claimant - ports.count];
    double doublings = backlog.doublingsLeft(record);
    // Part of a doubling takes a whole round. Among equals, the item further behind leads.
    return backlog.waiting(record) == 0 ? Double.NaN : Math.ceil(doublings) + doublings / 64;
  }

  private void fill() {
    int claimant = queue.peek();
    topUrgency = claimant == UrgencyQueue.NONE ? 0 : urgency(claimant);
    paths.reset(topUrgency - 1);
    long workBefore = paths.work;
    for (;
        claimant != UrgencyQueue.NONE && round.size() < ports.maxParallel;
        claimant = queue.peek()) {
      if (claimant >= ports.count) {
        serveItem(claimant);
      } else {
        long spent = paths.work - workBefore;
        long allowed = BASE_PATH_WORK * 4L + PATH_WORK_PER_COPY * (long) round.size();
        servePort(claimant, spent < allowed || paths.work < earlyPathWork);
      }
    }
  }

  private void serveItem(int claimant) {
    if (chooser.serveItem(doublingRecords[claimant - ports.count])) {
      queue.succeeded(claimant);
    } else if (queue.failed(claimant) > 4 * UrgencyQueue.PATIENCE) {
      queue.park(claimant);
    } else {
      queue.rest(claimant, topUrgency - urgency(claimant));
    }
  }

  private void servePort(int port, boolean effortLeft) {
    double slack = topUrgency - round.urgency(port);
    boolean untilAnswered = bipartite && slack < 1;
    int loser =
        chooser.servePort(port) ? AlternatingPathSearch.NOBODY : AlternatingPathSearch.FAILED;
    if (loser == AlternatingPathSearch.FAILED && (effortLeft || untilAnswered)) {
      loser = paths.serve(port, BASE_PATH_WORK + ports.count / 2L, untilAnswered);
    }
    if (loser != AlternatingPathSearch.FAILED) {
      queue.succeeded(port);
      if (loser != AlternatingPathSearch.NOBODY) {
        queue.wake(loser);
      }
    } else if (queue.failed(port) > UrgencyQueue.PATIENCE && space.limited() && blocked(port)) {
      queue.park(port);

    } else {
      queue.rest(port, slack);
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

    state.recorder.copy(copy, from, roundNumber);
    backlog.complete(copy, record, to);
    space.arrived(backlog.item(record), to);
    queue.recall(from);
    queue.recall(ports.receiving(to));
    if (ports.duplex()) {
      queue.recall(to);
    }
    return true;
  }
}
