package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Copies that no temporary copy can spare, and the arguments that hold whatever else a plan does.
 * Any disk may relay an item and any copy may be deleted and fetched again, so only an item's first
 * copy has known senders, and space proves nothing.
 */
final class Duties {
  private final Problem problem;
  private final Measure measure;

  /** How many disks that lack each item must get it. */
  final int[] copies;

  /** The work of the copies that each disk must receive. */
  final double[] received;

  Duties(Problem problem, Measure measure) {
    this.problem = problem;
    this.measure = measure;
    copies = new int[problem.itemCount()];
    received = new double[problem.diskCount()];
  }

  /** Returns the duties of all plans with the problem's placement. */
  static Duties of(Problem problem, Measure measure) {
    Duties duties = new Duties(problem, measure);
    IntLists receivers = problem.receivers();
    for (int item = 0; item < problem.itemCount(); item++) {
      duties.copies[item] = receivers.count(item);
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        duties.received[receivers.at(at)] += measure.work(item);
      }
    }
    return duties;
  }

  /** Tells whether they are proved to outlast the measure's limit. */
  boolean exceedLimit(Context context) {
    return IntStream.range(0, received.length)
            .anyMatch(disk -> received[disk] / measure.throughput(disk) > measure.limit)
        || byThroughput()
        || byLoad(context)
        || byDoubling(context);
  }

  private boolean byThroughput() {
    double work = 0;
    for (int item = 0; item < copies.length; item++) {
      work += copies[item] * measure.work(item);
    }
    work = Math.max(work, Arrays.stream(received).sum());
    long atOnce = ThroughputBound.atOnce(problem, IntStream.range(0, received.length).toArray());
    return measure.shortest(work) / atOnce > measure.limit;
  }

  /** The ports are those of {@link LoadBound}. */
  private boolean byLoad(Context context) {
    int disks = problem.diskCount();
    int receiving = problem.limits().duplex() ? disks : 0;
    double[] throughput = new double[disks + receiving];
    Arrays.setAll(throughput, port -> measure.throughput(port % disks));
    Balancer balancer = new Balancer(throughput);
    for (int disk = 0; disk < disks; disk++) {
      balancer.addFixed(receiving + disk, received[disk]);
    }
    for (int item = 0; item < copies.length; item++) {
      if (problem.source(item) >= 0) {
        balancer.addFixed(problem.source(item), copies[item] * measure.work(item));
      } else if (copies[item] > 0) {
        balancer.addJob(measure.work(item), item, problem.holders());
      }
    }
    return balancer.exceeds(measure.limit, context);
  }

  /** Rounds bound time as in {@link TimeBound}. Any copy may go to the disk with most streams. */
  private boolean byDoubling(Context context) {
    int widest = IntStream.range(0, received.length).map(problem::streams).max().orElseThrow();
    DoublingBound doubling = new DoublingBound(problem, item -> copies[item], (item, k) -> widest);
    double leastWork = Double.POSITIVE_INFINITY;
    for (int item = 0; item < copies.length; item++) {
      if (copies[item] > 0) {
        double work = measure.work(item);
        leastWork = Math.min(leastWork, work);
        if (copies[item] * work / fastestHolder(item) > measure.limit
            && work / fastestHolder(item) + (doubling.rounds(item) - 1) * measure.shortest(work)
                > measure.limit) {
          return true;
        }
      }
    }
    double allowed = Math.floor(measure.limit / measure.shortest(leastWork));
    if (allowed >= Arrays.stream(copies).sum() || Double.isInfinite(leastWork)) {
      return false;
    }
    LowerBound bound = doubling.sharedSources(LowerBound.of((int) allowed, ""), context);
    return ThroughputBound.raise(problem, Cluster.ofAllDisks(problem, copies), bound).rounds()
        > allowed;
  }

  private double fastestHolder(int item) {
    if (problem.source(item) >= 0) {
      return measure.speed(problem.source(item));
    }
    IntLists holders = problem.holders();
    double fastest = 0;
    for (int at = holders.start(item); at < holders.end(item); at++) {
      fastest = Math.max(fastest, measure.speed(holders.at(at)));
    }
    return fastest;
  }
}
