package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The time-indexed relaxation. It does not matter who sends to whom, so a schedule is just a
 * timetable for each disk such that, in each round, each item has as many senders as receivers.
 *
 * <p>Give each item a price in each round, paid by its receivers to its senders. In a schedule the
 * payments cancel. So if the disks lose money in total even when each picks its most profitable
 * {@link Timetable} alone, no schedule of that length exists. Prices are found by subgradient steps
 * with momentum, and the proof is the one evaluation in which the total is negative.
 *
 * <p>This is stronger than the linear program on (item, disk, round), in which a disk can take a
 * fraction of a role that it has no time for. It applies to disks of one stream without duplex.
 */
final class TimeIndexedBound {
  private static final long MOST_WORK = 200_000_000;
  private static final int MOST_STEPS = 3_000;
  private static final int FEWEST_STEPS = 200;
  private static final int MOST_PRICES = 200_000;
  private static final double MOMENTUM = 0.9;
  private static final double STEP = 0.02;

  /** Far more than the rounding error of the total, as prices stay between -1 and 1. */
  private static final double MARGIN = 1e-6;

  private final Problem problem;
  private final Context context;
  private long work;

  private TimeIndexedBound(Problem problem, Context context) {
    this.problem = problem;
    this.context = context;
  }

  static LowerBound raise(Problem problem, LowerBound known, int achieved, Context context) {
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      if (problem.streams(disk) > 1 || problem.limits().duplex()) {
        return known;
      }
    }
    TimeIndexedBound search = new TimeIndexedBound(problem, context);
    int rounds = known.rounds();
    while (rounds < achieved && search.refutes(rounds)) {
      rounds++;
    }
    return rounds == known.rounds()
        ? known
        : known.withRounds(
            rounds,
            "in %s, the disks that must pass copies on have too little time for their other copies"
                .formatted(Wording.rounds(rounds - 1L)));
  }

  private boolean refutes(int rounds) {
    int[] priceRow = new int[problem.itemCount()];
    int moving = 0;
    for (int item = 0; item < priceRow.length; item++) {
      priceRow[item] = problem.receivers().count(item) > 0 ? moving++ : -1;
    }
    if ((long) moving * rounds > MOST_PRICES) {
      return false;
    }
    IntLists held = problem.holders().transpose(problem.diskCount());
    IntLists wanted = problem.receivers().transpose(problem.diskCount());
    List<Timetable> timetables = new ArrayList<>();
    long cost = 0;
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      Timetable timetable =
          new Timetable(problem, disk, held.row(disk), wanted.row(disk), priceRow, rounds);
      timetables.add(timetable);
      cost += timetable.cost();
    }
    return cost * FEWEST_STEPS <= MOST_WORK && findsLoss(timetables, moving * rounds, cost);
  }

  private boolean findsLoss(List<Timetable> timetables, int size, long cost) {
    double[] prices = new double[size];
    double[] surplus = new double[size];
    double[] trend = new double[size];
    Timetable.Scratch scratch = new Timetable.Scratch();
    for (int step = 0; step < MOST_STEPS && work < MOST_WORK && !context.outOfTime(); step++) {
      context.checkCancelled();
      work += cost;
      Arrays.fill(surplus, 0);
      double profit = 0;
      for (Timetable timetable : timetables) {
        profit += timetable.best(prices, surplus, scratch);
      }
      if (profit < -MARGIN) {
        return true;
      }
      double stride = STEP / Math.sqrt(1 + step / 20.0);
      for (int k = 0; k < size; k++) {
        trend[k] = MOMENTUM * trend[k] + (1 - MOMENTUM) * surplus[k];
        prices[k] = Math.max(-1, Math.min(1, prices[k] - stride * trend[k]));
      }
    }
    return false;
  }
}
