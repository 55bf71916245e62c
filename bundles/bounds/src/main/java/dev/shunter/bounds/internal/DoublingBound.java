package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.bounds.internal.Balancer.Bottleneck;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * The copies of an item can at best double each round, or grow by as many as its holders have
 * streams. Items that start on the same disks also share those disks' rounds, which is the network
 * F_m of Khuller, Kim and Wan with each item's whole demand.
 */
final class DoublingBound {
  private final Problem problem;
  private final IntUnaryOperator copiesOf;
  private final IntBinaryOperator streamsOf;

  /** Takes the number of each item's new copies, and the streams of the disk that gets its kth. */
  DoublingBound(Problem problem, IntUnaryOperator copiesOf, IntBinaryOperator streamsOf) {
    this.problem = problem;
    this.copiesOf = copiesOf;
    this.streamsOf = streamsOf;
  }

  /** Returns the bound for plans that copy only to the problem's receivers. */
  static DoublingBound of(Problem problem) {
    IntLists receivers = problem.receivers();
    return new DoublingBound(
        problem,
        receivers::count,
        (item, k) -> problem.streams(receivers.at(receivers.start(item) + k)));
  }

  LowerBound raise(LowerBound known, Context context) {
    LowerBound bound = known;
    for (int item = 0; item < problem.itemCount(); item++) {
      int copies = copiesOf.applyAsInt(item);
      int rounds = copies > bound.rounds() ? rounds(item) : 0;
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
    return sharedSources(bound, context);
  }

  /** Returns the rounds that an item needs if it has all disks to itself. */
  int rounds(int item) {
    int waiting = copiesOf.applyAsInt(item);
    if (problem.source(item) >= 0) {
      return (int) Math.ceil(waiting / (double) problem.streams(problem.source(item)));
    }
    long sending = Arrays.stream(problem.holders().row(item)).mapToLong(problem::streams).sum();
    int[] streams = new int[waiting];
    Arrays.setAll(streams, k -> streamsOf.applyAsInt(item, k));
    Arrays.sort(streams);
    int rounds = 0;
    for (; waiting > 0; rounds++) {
      for (long copies = Math.min(sending, waiting); copies > 0; copies--) {
        sending += streams[--waiting];
      }
    }
    return rounds;
  }

  LowerBound sharedSources(LowerBound known, Context context) {
    int widest = 1;
    int total = 0;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int k = 0; k < copiesOf.applyAsInt(item); k++, total++) {
        widest = Math.max(widest, streamsOf.applyAsInt(item, k));
      }
    }
    double growth = 1.0 + widest;
    if (offspring(growth, known.rounds()) >= total) {
      return known;
    }
    double[] streams = new double[problem.diskCount()];
    Arrays.setAll(streams, problem::streams);
    Balancer balancer = new Balancer(streams);
    for (int item = 0; item < problem.itemCount(); item++) {
      if (copiesOf.applyAsInt(item) > 0) {
        balancer.addJob(copiesOf.applyAsInt(item), item, problem.holders());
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
