package dev.shunter.bounds.internal;

import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The most that one disk can earn at given prices, doing one thing a round.
 *
 * <p>Its duties are to receive each item it wants, and to send once each item that only it can
 * send. It may also send any item it has, as often as that pays. Dynamic programming follows the
 * duties with the widest fan-out exactly. The rest are only counted, each at the best price among
 * them, which can overstate the earnings but never understate them.
 */
final class Timetable {
  private static final int MOST_FOLLOWED = 6;
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final int rounds;
  private final Duty[] followed;
  private final Duty[] counted;

  /** Where the prices start of the items that it can send at any time. */
  private final int[] offers;

  private final int states;

  /** The first of an item's prices, 1 to send or -1 to receive, and how many disks want it. */
  private record Duty(int prices, int sign, int fanOut, boolean passedOn) {}

  /** Tables that all disks use in turn. */
  static final class Scratch {
    private double[] earned = new double[0];
    private int[] before = new int[0];
    private int[] traded = new int[0];

    private void clear(int size) {
      if (earned.length < size) {
        earned = new double[size];
        before = new int[size];
        traded = new int[size];
      }
      Arrays.fill(earned, 0, size, IMPOSSIBLE);
    }

    /** A trade is a price's index plus one, negated for a receive; 0 is an idle round. */
    private void offer(int state, int from, double value, int trade) {
      if (value > earned[state]) {
        earned[state] = value;
        before[state] = from;
        traded[state] = trade;
      }
    }
  }

  Timetable(Problem problem, int disk, int[] held, int[] wanted, int[] priceRow, int rounds) {
    this.rounds = rounds;
    int[] sendable =
        Arrays.stream(held)
            .filter(item -> priceRow[item] >= 0)
            .filter(item -> problem.source(item) < 0 || problem.source(item) == disk)
            .toArray();
    IntStream onlyHere =
        Arrays.stream(sendable)
            .filter(item -> problem.source(item) == disk || problem.holders().count(item) == 1);
    Duty[] duties =
        IntStream.concat(onlyHere, Arrays.stream(wanted))
            .mapToObj(
                item -> {
                  int fanOut = problem.receivers().count(item);
                  boolean sends = problem.holders().find(item, disk) >= 0;
                  boolean passedOn = !sends && fanOut > 1 && problem.source(item) < 0;
                  return new Duty(priceRow[item] * rounds, sends ? 1 : -1, fanOut, passedOn);
                })
            .sorted(Comparator.comparingInt(Duty::fanOut).reversed())
            .toArray(Duty[]::new);
    followed = Arrays.copyOf(duties, Math.min(duties.length, MOST_FOLLOWED));
    counted = Arrays.copyOfRange(duties, followed.length, duties.length);
    IntStream repeatable =
        Arrays.stream(sendable)
            .filter(
                item ->
                    problem.receivers().count(item) > 1
                        || (problem.source(item) < 0 && problem.holders().count(item) > 1))
            .map(item -> priceRow[item] * rounds);
    offers =
        IntStream.concat(
                repeatable, Arrays.stream(counted).filter(Duty::passedOn).mapToInt(Duty::prices))
            .toArray();
    states = (counted.length + 1) << followed.length;
  }

  /** Returns roughly how many steps {@link #best} takes. */
  long cost() {
    return (long) rounds * ((long) states * (followed.length + 2) + offers.length + counted.length);
  }

  /** Returns the best earnings, and adds that timetable's sends less its receives to surplus. */
  double best(double[] prices, double[] surplus, Scratch table) {
    table.clear((rounds + 1) * states);
    table.earned[0] = 0;
    for (int round = 0; round < rounds; round++) {
      advance(round, prices, table);
    }
    int state = (rounds + 1) * states - 1;
    double earned = table.earned[state];
    for (; earned != IMPOSSIBLE && state > 0; state = table.before[state]) {
      int trade = table.traded[state];
      if (trade != 0) {
        surplus[Math.abs(trade) - 1] += Integer.signum(trade);
      }
    }
    return earned;
  }

  private void advance(int round, double[] prices, Scratch table) {
    double sale = 0;
    int saleTrade = 0;
    for (int offer : offers) {
      if (prices[offer + round] > sale) {
        sale = prices[offer + round];
        saleTrade = offer + round + 1;
      }
    }
    double chore = IMPOSSIBLE;
    int choreTrade = 0;
    for (Duty duty : counted) {
      if (duty.sign * prices[duty.prices + round] > chore) {
        chore = duty.sign * prices[duty.prices + round];
        choreTrade = duty.sign * (duty.prices + round + 1);
      }
    }
    int oneChore = 1 << followed.length;
    for (int done = 0; done < states; done++) {
      int from = round * states + done;
      double earned = table.earned[from];
      if (earned == IMPOSSIBLE) {
        continue;
      }
      table.offer(from + states, from, earned + sale, saleTrade);
      if (done + oneChore < states) {
        table.offer(from + states + oneChore, from, earned + chore, choreTrade);
      }
      for (int k = 0; k < followed.length; k++) {
        Duty duty = followed[k];
        int price = duty.prices + round;
        if ((done & (1 << k)) == 0) {
          double value = earned + duty.sign * prices[price];
          table.offer(from + states + (1 << k), from, value, duty.sign * (price + 1));
        } else if (duty.passedOn) {
          table.offer(from + states, from, earned + prices[price], price + 1);
        }
      }
    }
  }
}
