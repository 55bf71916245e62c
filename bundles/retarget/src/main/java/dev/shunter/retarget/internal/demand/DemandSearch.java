package dev.shunter.retarget.internal.demand;

import dev.shunter.api.Monitor;
import dev.shunter.model.Limits;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Serves more of a demand, one {@link Exchange} at a time. The budget of rounds starts at one and
 * grows only when it allows no further gain, so the cheap gains come first and the traffic spreads
 * over all disks.
 */
public final class DemandSearch {
  /** About how many pairs of disks a pass tries, and the fewest receivers for each donor. */
  private static final int PAIRS = 4096;

  private static final int FEWEST_RECEIVERS = 4;
  private static final int REFUGES = 3;

  /** Passes without a gain before the budget grows. A large cluster gets fewer. */
  private static final int MOST_PATIENCE = 12;

  private static final int PATIENCE_IN_COPIES = 200_000;

  /** A small cluster is searched several times over, since the last few requests take luck. */
  private static final int MOST_ATTEMPTS = 4;

  private static final int ATTEMPTS_IN_COPIES = 10_000;

  private static final Comparator<Assignment> BETTER =
      Comparator.comparingLong(Assignment::unserved)
          .thenComparingInt(found -> found.traffic.rounds());

  private final Cluster cluster;
  private final Traffic traffic;
  private final Monitor monitor;
  private final Random random;
  private final Assignment assignment;
  private final Routing routing;
  private final Shortlists shortlists;
  private boolean overBudget;

  private DemandSearch(
      Cluster cluster, Traffic traffic, long[] demand, Random random, Monitor monitor) {
    this.cluster = cluster;
    this.traffic = traffic;
    this.monitor = monitor;
    this.random = random;
    assignment = new Assignment(cluster, traffic, demand);
    routing = new Routing(assignment);
    shortlists = new Shortlists(assignment, random);
  }

  /**
   * Returns the changes that serve the most of each item's requests within a budget of rounds, and
   * among equals those that take the fewest rounds.
   *
   * @throws ShunterException if the items do not fit
   */
  public static Changes search(
      Cluster cluster, Limits limits, int budget, long[] demand, long seed, Monitor monitor) {
    Random random = new Random(seed);
    IntFunction<Assignment> attempt =
        rounds ->
            new DemandSearch(cluster, new Traffic(cluster, limits, rounds), demand, random, monitor)
                .run();
    Assignment best = attempt.apply(budget);
    int attempts = Math.min(MOST_ATTEMPTS, ATTEMPTS_IN_COPIES / (1 + cluster.holders().total()));
    for (int made = 1; made < attempts && best.changes.lastStep() > 0; made++) {
      Assignment next = attempt.apply(budget);
      if (BETTER.compare(next, best) < 0) {
        best = next;
      }
    }
    return best.changes;
  }

  private Assignment run() {
    routing.maximise();
    new Clearance(assignment, monitor).run();
    assignment.changes.endStep();
    routing.maximise();

    double unservedAtFirst = (double) assignment.unserved();
    int most = traffic.budget();
    int patience =
        Math.max(1, Math.min(MOST_PATIENCE, PATIENCE_IN_COPIES / (1 + cluster.holders().total())));
    long budget = Math.max(1, traffic.rounds());
    do {
      traffic.budget((int) Math.min(budget, most));
      for (int failures = 0; failures < patience && assignment.unserved() > 0; ) {
        monitor.progress("serving demand", 1 - assignment.unserved() / unservedAtFirst);
        overBudget &= failures > 0;
        failures = pass() ? 0 : failures + 1;
        routing.shake(random);
        routing.maximise();
        shortlists.forget();
      }
      budget += 1 + budget / 8;
    } while (overBudget && assignment.unserved() > 0 && traffic.budget() < most);
    return assignment;
  }

  /** Gives each overloaded disk a turn, the worst first. Tells whether any gained. */
  private boolean pass() {
    List<Integer> donors = byExcess(disk -> assignment.excess(disk) > 0, -1);
    List<Integer> receivers = byExcess(disk -> assignment.excess(disk) < 0, 1);
    List<Integer> roomy = byExcess(disk -> shortlists.of(disk).room() > 0, 1);
    int width = Math.max(FEWEST_RECEIVERS, PAIRS / Math.max(1, donors.size()));
    boolean gained = false;
    for (int rank = 0; rank < donors.size(); rank++) {
      int donor = donors.get(rank);
      for (int turn = 0; turn <= traffic.budget() / 8 && assignment.excess(donor) > 0; turn++) {
        monitor.checkCancelled();
        ExchangeFinder finder =
            new ExchangeFinder(assignment, shortlists, donor, some(roomy, rank, REFUGES));
        some(receivers, rank, width).forEach(finder::tryReceiver);
        overBudget |= finder.overBudget();
        Exchange exchange = finder.best();
        if (exchange == null) {
          break;
        }
        exchange.apply(assignment);
        assignment.changes.endStep();
        gained = true;
      }
    }
    return gained;
  }

  private List<Integer> byExcess(IntPredicate filter, int sign) {
    return cluster
        .staying()
        .filter(filter)
        .boxed()
        .sorted(Comparator.comparingLong(disk -> sign * assignment.excess(disk)))
        .toList();
  }

  /** Returns all disks if they are few; else the one of the donor's rank, and others at random. */
  private List<Integer> some(List<Integer> disks, int rank, int count) {
    if (disks.size() <= count) {
      return disks;
    }
    List<Integer> chosen = new ArrayList<>(List.of(disks.get(rank % disks.size())));
    while (chosen.size() < count) {
      chosen.add(disks.get(random.nextInt(disks.size())));
    }
    return chosen;
  }
}
