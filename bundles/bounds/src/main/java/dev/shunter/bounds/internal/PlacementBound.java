package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Proves that no placement has a plan within a limit.
 *
 * <p>A disk is a <i>host</i> for a group if it may take the group, and has time to receive what it
 * lacks of it and to send what no other disk can. A plan within the limit gives each group a host
 * of its own. If some groups have too few hosts between them, there is none (Hall). Otherwise the
 * copies that are needed whichever hosts are chosen may still be {@link Duties} that take too long.
 *
 * <p>Each disk that takes no group is given an empty one. Groups are examined busiest first, and
 * nothing is concluded about those that the budget does not reach.
 */
final class PlacementBound {
  private static final long MOST_WORK = 12_000_000;

  /** The steps that it costs to ask whether a disk may take a group, and to keep it as a host. */
  private static final int HOST_WORK = 8;

  private final Problem problem;
  private final Migration migration;
  private final Measure measure;
  private final IntLists groups;
  private final IntLists holders;

  /** The disk of each group in the known placement, and then the disks that take none. */
  private final int[] placed;

  /** The fewest copies of each item in any placement. */
  private final int[] fewest;

  /** The work that each disk must send, and what of it is due only if it gives up an item. */
  private final double[] sent;

  private final boolean[] sentIfLeft;
  private final Duties duties;
  private final IntLists.Builder hosts = IntLists.builder();
  private long work;

  private PlacementBound(Problem problem, Measure measure) {
    this.problem = problem;
    this.measure = measure;
    migration = problem.migration();
    groups = migration.groups();
    holders = problem.holders();
    placed =
        IntStream.concat(
                Arrays.stream(problem.placement()), IntStream.range(0, problem.diskCount()))
            .distinct()
            .toArray();
    fewest = new int[problem.itemCount()];
    sent = new double[problem.diskCount()];
    sentIfLeft = new boolean[problem.itemCount()];
    duties = new Duties(problem, measure);
    countSends();
  }

  static boolean exceedsLimit(Problem problem, Measure measure, Context context) {
    return new PlacementBound(problem, measure).refute(context);
  }

  private void countSends() {
    boolean[] keeps = new boolean[placed.length];
    for (int group = 0; group < placed.length; group++) {
      keeps[placed[group]] =
          migration.target().named()
              ? size(group) > 0
              : placed[group] != migration.archive().orElse(-1);
    }
    for (int at = 0; at < groups.total(); at++) {
      fewest[groups.at(at)]++;
    }
    for (int item = 0; item < fewest.length; item++) {
      int lacking = fewest[item];
      for (int at = holders.start(item); at < holders.end(item); at++) {
        lacking -= keeps[holders.at(at)] ? 1 : 0;
      }
      fewest[item] = Math.max(0, lacking);
      int sender = onlySender(item);
      if (sender >= 0) {
        boolean fixed = problem.source(item) >= 0;
        sentIfLeft[item] = keeps[sender] && (fixed ? lacking >= 0 : lacking == 0);
        int sends = (fixed ? fewest[item] : Math.min(1, fewest[item])) + (sentIfLeft[item] ? 1 : 0);
        sent[sender] += sends * measure.work(item);
      }
    }
  }

  private int onlySender(int item) {
    return holders.count(item) == 1 ? holders.at(holders.start(item)) : problem.source(item);
  }

  private int size(int group) {
    return group < groups.rows() ? groups.count(group) : 0;
  }

  private int[] items(int group) {
    return group < groups.rows() ? groups.row(group) : new int[0];
  }

  private boolean refute(Context context) {
    Arrays.fill(duties.received, Double.POSITIVE_INFINITY);
    int[] order = busiestFirst();
    // The fewer of the groups it can cover, the less the full budget is worth spending.
    double covered = Math.min(1, MOST_WORK / (HOST_WORK * Math.pow(order.length, 2)));
    int examined = 0;
    for (; examined < order.length && work < covered * MOST_WORK; examined++) {
      context.checkCancelled();
      if (!findHosts(order[examined])) {
        return true;
      }
    }
    if (tooFewHosts(context)) {
      return true;
    }
    if (examined < order.length) {
      Arrays.fill(duties.received, 0);
    }
    Arrays.setAll(duties.copies, item -> Math.max(duties.copies[item], fewest[item]));
    return duties.exceedLimit(context);
  }

  private int[] busiestFirst() {
    double[] load = new double[placed.length];
    IntLists receivers = problem.receivers();
    for (int item = 0; item < fewest.length; item++) {
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        load[receivers.at(at)] += measure.work(item);
      }
      if (receivers.count(item) > 0 && onlySender(item) >= 0) {
        load[onlySender(item)] +=
            (problem.source(item) >= 0 ? receivers.count(item) : 1) * measure.work(item);
      }
    }
    return IntStream.range(0, placed.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                group -> -load[placed[group]] / measure.throughput(placed[group])))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Records a group's hosts and the duties that it brings to any of them. Tells if it has one. */
  private boolean findHosts(int group) {
    int[] items = items(group);
    double all = 0;
    double[] held = new double[placed.length];
    double[] spared = new double[placed.length];
    for (int item : items) {
      all += measure.work(item);
      for (int at = holders.start(item); at < holders.end(item); at++) {
        held[holders.at(at)] += measure.work(item);
      }
      if (sentIfLeft[item]) {
        spared[onlySender(item)] += measure.work(item);
      }
      work += 2L * holders.count(item);
    }
    boolean[] host = new boolean[placed.length];
    boolean any = false;
    for (int disk = 0; disk < host.length; disk++) {
      double in = Measure.rest(all, held[disk]);
      double out = Measure.rest(sent[disk], spared[disk]);
      double load = problem.limits().duplex() ? Math.max(in, out) : in + out;
      boolean inTime = load / measure.throughput(disk) <= measure.limit;
      work += inTime ? HOST_WORK : 1;
      if (inTime && allows(group, disk)) {
        any = true;
        host[disk] = true;
        hosts.add(group, disk);
        duties.received[disk] = Math.min(duties.received[disk], in);
      }
    }
    for (int item : items) {
      int at = holders.start(item);
      while (at < holders.end(item) && !host[holders.at(at)]) {
        at++;
      }
      duties.copies[item] += at == holders.end(item) ? 1 : 0;
    }
    return any;
  }

  private boolean allows(int group, int disk) {
    return group < groups.rows()
        ? migration.allows(group, disk)
        : disk == placed[group] || !migration.target().named();
  }

  private boolean tooFewHosts(Context context) {
    double[] oneGroup = new double[placed.length];
    Arrays.fill(oneGroup, 1);
    Balancer balancer = new Balancer(oneGroup);
    IntLists choices = hosts.build(placed.length);
    for (int group = 0; group < placed.length; group++) {
      if (choices.count(group) > 0) {
        balancer.addJob(1, group, choices);
      }
    }
    return balancer.exceeds(1, context);
  }
}
