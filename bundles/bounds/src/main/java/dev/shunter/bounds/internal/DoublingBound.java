package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.bounds.internal.Balancer.Bottleneck;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * The copies of an item can at best double each round, or grow by as many as its holders have
 * streams. Items that start on the same disks also share those disks' rounds, which is the network
 * F_m of Khuller, Kim and Wan with each item's whole demand.
 */
final class DoublingBound {
  private DoublingBound() {}

  static LowerBound raise(Problem problem, LowerBound known, Context context) {
    LowerBound bound = known;
    for (int item = 0; item < problem.itemCount(); item++) {
      int copies = problem.receivers().count(item);
      int rounds = copies > bound.rounds() ? rounds(problem, item) : 0;
      if (rounds > bound.rounds()) {
        bound =
            bound.withRounds(
                rounds,
                "%s must spread from %s to %d more disks, and only those that have it can send it"
                    .formatted(
                        problem.itemId(item),
                        Wording.disks(problem, problem.holders().row(item)),
                        copies));
      }
    }
    return sharedSources(problem, bound, context);
  }

  /** Returns the rounds that an item needs if it has all disks to itself. */
  static int rounds(Problem problem, int item) {
    int waiting = problem.receivers().count(item);
    if (problem.source(item) >= 0) {
      return (int) Math.ceil(waiting / (double) problem.streams(problem.source(item)));
    }
    long sending = Arrays.stream(problem.holders().row(item)).mapToLong(problem::streams).sum();
    int[] streams = problem.receivers().row(item);
    Arrays.setAll(streams, k -> problem.streams(streams[k]));
    Arrays.sort(streams);
    int rounds = 0;
    for (; waiting > 0; rounds++) {
      for (long copies = Math.min(sending, waiting); copies > 0; copies--) {
        sending += streams[--waiting];
      }
    }
    return rounds;
  }

  private static LowerBound sharedSources(Problem problem, LowerBound known, Context context) {
    IntLists receivers = problem.receivers();
    int widest = 1;
    for (int at = 0; at < receivers.total(); at++) {
      widest = Math.max(widest, problem.streams(receivers.at(at)));
    }
    double growth = 1.0 + widest;
    if (offspring(growth, known.rounds()) >= receivers.total()) {
      return known;
    }
    double[] streams = new double[problem.diskCount()];
    Arrays.setAll(streams, problem::streams);
    Balancer balancer = new Balancer(streams);
    for (int item = 0; item < problem.itemCount(); item++) {
      if (receivers.count(item) > 0) {
        balancer.addJob(receivers.count(item), item, problem.holders());
      }
    }
    Bottleneck worst =
        balancer.solve(
            copies -> offspring(growth, Math.max(known.rounds(), roundsFor(growth, copies))),
            context);
    int rounds = roundsFor(growth, worst.perStream());
    return rounds <= known.rounds()
        ? known
        : known.withRounds(
            rounds,
            "%s all descend from %s, even if every new copy is passed on in every round"
                .formatted(Wording.copies((long) worst.work), Wording.disks(problem, worst.ports)));
  }

  /** Returns the most copies that descend from one stream of an original holder. */
  private static double offspring(double growth, int rounds) {
    double copies = 0;
    for (int round = 0; round < rounds && copies < Integer.MAX_VALUE; round++) {
      copies = copies * growth + 1;
    }
    return copies;
  }

  private static int roundsFor(double growth, double copies) {
    int rounds = 0;
    while (offspring(growth, rounds) < copies) {
      rounds++;
    }
    return rounds;
  }
}
