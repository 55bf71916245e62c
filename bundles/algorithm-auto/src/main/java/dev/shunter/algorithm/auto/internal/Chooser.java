package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.IntLists;
import java.util.SplittableRandom;

/** Adds to the round the best copy, among a sample, that needs no other copy to give way. */
final class Chooser implements Backlog.Visitor {
  /** Copies compared in one build, about; small problems compare all. */
  private static final int COMPARISONS = 4_000_000;

  private static final int SMALLEST_SAMPLE = 5;

  private final IntLists receivers;
  private final Ports ports;
  private final Backlog backlog;
  private final Space space;
  private final Round round;
  private final Taste taste;
  private final SplittableRandom random;
  private final int sample;
  private int asker;
  private double urgency;
  private int seen;
  private double bestWorth;
  private int bestCopy;
  private int bestSender;
  long work;

  Chooser(Site site) {
    receivers = site.problem.receivers();
    ports = site.ports;
    backlog = site.backlog;
    space = site.space;
    round = site.round;
    taste = site.taste;
    random = site.random;
    sample = Math.max(SMALLEST_SAMPLE, Math.min(200, COMPARISONS / 2 / receivers.total()));
  }

  /** Gives a port one more copy, if it can. */
  boolean serve(int port) {
    asker = port;
    urgency = round.urgency(port);
    seen = 0;
    work += backlog.scan(port, round.free, space.limited() ? sample : sample / 4, this);
    if (seen == 0 && (space.limited() || !ports.simple())) {
      // The few partners shown for each task may all have been without room, or served already.
      work += backlog.scan(port, round.free, Integer.MAX_VALUE, this);
    }
    if (seen > 0) {
      round.take(bestCopy, bestSender, receivers.at(bestCopy));
    }
    return seen > 0;
  }

  @Override
  public boolean visit(int copy, int record, int from, int to) {
    if (!space.fits(copy, to, 0) || round.taken(copy)) {
      return true;
    }
    // A copy is worth the load that it takes off the asker. An urgent partner is welcome if it is
    // relieved too, and better left alone if another disk could do the sending.
    boolean sending = from == asker;
    double share = backlog.share(record);
    double lead = urgency - round.urgency(sending ? ports.receiving(to) : from);
    double worth =
        (sending ? share : 1)
            + ((sending ? 1 : share) - 0.55) / (1 + Math.max(0, lead) / 2)
            + taste.spreading() * backlog.spread(record)
            + (space.isShort(from) ? taste.unblocking() : 0)
            + taste.noise() * random.nextDouble();
    if (seen++ == 0 || worth > bestWorth) {
      bestWorth = worth;
      bestCopy = copy;
      bestSender = from;
    }
    return seen < sample;
  }

  /**
   * Gives an item one more copy, between the free disks that have the most time to spare: the
   * receiver will be asked to pass it on. Returns the copy, or -1.
   */
  int spread(int record) {
    int sender = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = backlog.senders(record) - 1, found = 0; k >= 0 && found < sample; k--, work++) {
      int disk = backlog.sender(record, k);
      if (round.free[disk]) {
        found++;
        double busy = round.urgency(disk) + taste.noise() * random.nextDouble();
        sender = busy < least ? disk : sender;
        least = Math.min(least, busy);
      }
    }
    int best = -1;
    least = Double.POSITIVE_INFINITY;
    int waiting = sender < 0 ? 0 : backlog.waiting(record);
    for (int k = 0, found = 0; k < waiting && found < sample; k++, work++) {
      int copy = backlog.waitingCopy(record, k);
      int to = receivers.at(copy);
      if (round.free[ports.receiving(to)] && !round.taken(copy) && space.fits(copy, to, 0)) {
        found++;
        double busy = round.urgency(to) + taste.noise() * random.nextDouble();
        best = busy < least ? copy : best;
        least = Math.min(least, busy);
      }
    }
    if (best >= 0) {
      round.take(best, sender, receivers.at(best));
    }
    return best;
  }
}
