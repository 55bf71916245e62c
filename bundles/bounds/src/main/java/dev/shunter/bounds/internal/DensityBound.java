package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Disks with an odd number of streams between them cannot keep all of them busy among themselves,
 * as with three disks that trade in a circle. Such sets are grown greedily from each disk, always
 * adding the disk that shares the most copies with the set.
 */
final class DensityBound {
  private static final long MOST_WORK = 3_000_000;

  private final Problem problem;
  private final IntLists held;
  private final IntLists wanted;
  private final boolean[] inside;
  private final double[] pull;
  private final int[] holdersInside;
  private final int[] receiversInside;
  private long work;

  private DensityBound(Problem problem) {
    this.problem = problem;
    held = problem.holders().transpose(problem.diskCount());
    wanted = problem.receivers().transpose(problem.diskCount());
    inside = new boolean[problem.diskCount()];
    pull = new double[problem.diskCount()];
    holdersInside = new int[problem.itemCount()];
    receiversInside = new int[problem.itemCount()];
  }

  static LowerBound raise(Problem problem, LowerBound known, Context context) {
    if (problem.limits().duplex()) {
      return known;
    }
    DensityBound search = new DensityBound(problem);
    // A set of s streams wastes one in s, which is less than a round once s passes the bound.
    int largest = Math.min(problem.diskCount(), known.rounds() + 2);
    int[] busiestFirst =
        IntStream.range(0, problem.diskCount())
            .boxed()
            .sorted((a, b) -> Integer.compare(search.wanted.count(b), search.wanted.count(a)))
            .mapToInt(Integer::intValue)
            .toArray();
    LowerBound bound = known;
    for (int k = 0; k < busiestFirst.length && search.work < MOST_WORK; k++) {
      context.checkCancelled();
      if (context.outOfTime()) {
        break;
      }
      bound = search.grow(busiestFirst[k], largest, bound);
    }
    return bound;
  }

  private LowerBound grow(int first, int largest, LowerBound known) {
    Arrays.fill(inside, false);
    Arrays.fill(pull, 0);
    Arrays.fill(holdersInside, 0);
    Arrays.fill(receiversInside, 0);
    work += problem.itemCount() / 8;
    LowerBound bound = known;
    long streams = 0;
    long copies = 0;
    for (int disk = first, size = 1; disk >= 0 && size <= largest && work < MOST_WORK; size++) {
      streams += problem.streams(disk);
      copies += add(disk);
      long pairs = streams / 2;
      if (pairs > 0 && copies > bound.rounds() * pairs) {
        int[] disks = IntStream.range(0, inside.length).filter(d -> inside[d]).toArray();
        bound =
            bound.withRounds(
                (int) ((copies + pairs - 1) / pairs),
                "%s must make %s among themselves, at most %d a round"
                    .formatted(Wording.disks(problem, disks), Wording.copies(copies), pairs));
      }
      disk = closest();
    }
    return bound;
  }

  /** Adds a disk, and returns how many more copies must now have both ends inside. */
  private int add(int disk) {
    inside[disk] = true;
    int gain = 0;
    for (int at = held.start(disk); at < held.end(disk); at++) {
      int item = held.at(at);
      if (problem.source(item) < 0 || problem.source(item) == disk) {
        gain -= confined(item);
        holdersInside[item]++;
        gain += confined(item);
        attract(item, problem.receivers());
      }
    }
    for (int at = wanted.start(disk); at < wanted.end(disk); at++) {
      int item = wanted.at(at);
      gain -= confined(item);
      receiversInside[item]++;
      gain += confined(item);
      attract(item, problem.holders());
    }
    return gain;
  }

  /** A receiver outside could serve those inside, unless the sender is fixed. */
  private int confined(int item) {
    if (problem.source(item) >= 0) {
      return holdersInside[item] * receiversInside[item];
    }
    boolean whole =
        holdersInside[item] == problem.holders().count(item)
            && receiversInside[item] == problem.receivers().count(item);
    return whole ? receiversInside[item] : 0;
  }

  private void attract(int item, IntLists partners) {
    double share = 1.0 / Math.max(1, partners.count(item));
    for (int at = partners.start(item); at < partners.end(item); at++) {
      pull[partners.at(at)] += share;
    }
    work += 1 + partners.count(item);
  }

  private int closest() {
    int best = -1;
    double most = 0;
    for (int disk = 0; disk < pull.length; disk++) {
      if (!inside[disk] && pull[disk] > most) {
        best = disk;
        most = pull[disk];
      }
    }
    work += pull.length;
    return best;
  }
}
