package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.effort.Thoroughness;
import dev.shunter.timeline.Ports;
import java.util.SplittableRandom;

/** Adds to the round the best copy, among a sample, that needs no other copy to give way. */
final class GreedyChooser implements Backlog.Visitor {
  /** Copies compared in one build, about; small problems compare all. */
  private static final int COMPARISONS = 400_000;

  /** The sample of a large problem, while its ports have so many copies that any few will do. */
  private static final int EARLY_SAMPLE = 2;

  /** Its sample once ports are down to {@link #FEW_COPIES}, when a poor choice costs a round. */
  private static final int LATE_SAMPLE = 10;

  private static final int FEW_COPIES = 4;

  private final Ports ports;
  private final Backlog backlog;
  private final DiskSpace space;
  private final OpenRound round;
  private final PriorityWeights weights;
  private final SplittableRandom random;
  private final Thoroughness thoroughness;
  private final int copies;
  private int sample;
  private int asker;
  private double urgency;
  private int seen;
  private boolean found;
  private double bestWorth;
  private int bestCopy;
  private int bestRecord;
  private int bestSender;
  private int bestReceiver;
  long work;

  GreedyChooser(BuildState state) {

    ports = state.ports;
    backlog = state.backlog;
    space = state.space;
    round = state.round;
    weights = state.weights;
    random = state.random;
    thoroughness = state.thoroughness;
    copies = backlog.left();
  }

  void startRound() {
    int hasty = backlog.left() > FEW_COPIES * ports.count ? EARLY_SAMPLE : LATE_SAMPLE;
    sample = thoroughness.count(hasty, Math.min(200, COMPARISONS / copies));
  }

  /** Gives a port one more copy, if it can. */
  boolean servePort(int port) {
    asker = port;
    urgency = round.urgency(port);
    found = false;
    // The few partners shown for each task may all be without room, or served already.
    boolean mayMiss = space.limited() || !ports.singleStream();
    sampleBothWays(1 + sample / 4);
    if (!found && mayMiss) {
      sampleBothWays(Integer.MAX_VALUE);
    }
    if (found) {
      round.take(bestCopy, bestRecord, bestSender, bestReceiver);
    }
    return found;
  }

  private void sampleBothWays(int perTask) {
    seen = 0;
    work += space.full(ports.disk(asker)) ? 0 : backlog.scanWants(asker, round.free, perTask, this);
    seen = 0;
    work += backlog.scanOffers(asker, round.free, perTask, this);
  }

  @Override
  public boolean visit(int copy, int record, int from, int to) {
    if (!space.fits(record, to, 0) || round.taken(copy, to)) {
      return true;
    }
    // A copy is worth the load that it takes off the asker. An urgent partner is welcome if it is
    // relieved too, and better left alone if another disk could do the sending.
    boolean sending = from == asker;
    double sendShare = backlog.sendShare(record);
    double lead = urgency - round.urgency(sending ? ports.receiving(to) : from);
    double worth =
        (sending ? sendShare : 1)
            + ((sending ? 1 : sendShare) - 0.55) / (1 + Math.max(0, lead) / 2)
            + weights.spreading() * backlog.doublingsLeft(record)
            + (space.isShortOfRoom(from) ? weights.unblocking() : 0)
            + weights.noise() * random.nextDouble();
    if (!found || worth > bestWorth) {
      found = true;
      bestWorth = worth;
      bestCopy = copy;
      bestRecord = record;
      bestSender = from;
      bestReceiver = to;
    }
    return ++seen < sample;
  }

  /** Late in a round few partners are free, and a full sample of them would take a long search. */
  @Override
  public boolean hasSeenEnough(int tasks) {
    return found && tasks >= sample * sample / 2;
  }

  /**
   * Gives an item one more copy, between the free disks that have the most time to spare: the
   * receiver will be asked to pass it on. The copy is locked in the round.
   */
  boolean serveItem(int record) {
    // Sources that other items need too are the last resort.
    int shared = backlog.sharedSenders(record);
    int sender = idlestSender(record, shared, backlog.senders(record));
    sender = sender >= 0 ? sender : idlestSender(record, 0, shared);
    int waiting = sender < 0 ? 0 : backlog.waiting(record);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int offset = random.nextInt(Math.max(1, waiting));
    for (int k = 0, idle = 0; k < waiting && idle < sample; k++, work++) {
      int place = (offset + k) % waiting;
      int to = backlog.waitingDisk(record, place);
      if (round.free[ports.receiving(to)]
          && !round.taken(backlog.waitingCopy(record, place), to)
          && space.fits(record, to, 0)) {
        idle++;
        double busy = round.urgency(to) + weights.noise() * random.nextDouble();
        best = busy < least ? place : best;
        least = Math.min(least, busy);
      }
    }
    if (best >= 0) {
      int to = backlog.waitingDisk(record, best);
      round.lock(round.take(backlog.waitingCopy(record, best), record, sender, to));
    }
    return best >= 0;
  }

  private int idlestSender(int record, int first, int end) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int count = end - first;
    int offset = random.nextInt(Math.max(1, count));
    for (int k = 0, idle = 0; k < count && idle < sample; k++, work++) {
      int disk = backlog.sender(record, first + (offset + k) % count);
      if (round.free[disk]) {
        idle++;
        double busy = round.urgency(disk) + weights.noise() * random.nextDouble();
        best = busy < least ? disk : best;
        least = Math.min(least, busy);
      }
    }
    return best;
  }
}
