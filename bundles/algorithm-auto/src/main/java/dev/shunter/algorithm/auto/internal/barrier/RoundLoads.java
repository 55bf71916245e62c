package dev.shunter.algorithm.auto.internal.barrier;

import java.util.Arrays;

/** An amount for each round, such as the copies of one port. Only rounds in use take space. */
final class RoundLoads {
  private int[] rounds = new int[2];
  private long[] amounts = new long[2];
  private int size;

  /** The rounds before this one were full when {@link #nextBelow} last looked. */
  private int firstOpen;

  static RoundLoads[] array(int count) {
    RoundLoads[] loads = new RoundLoads[count];
    Arrays.setAll(loads, each -> new RoundLoads());
    return loads;
  }

  long in(int round) {
    int at = Arrays.binarySearch(rounds, 0, size, round);
    return at < 0 ? 0 : amounts[at];
  }

  void add(int round, long amount) {
    int at = Arrays.binarySearch(rounds, 0, size, round);
    if (at < 0) {
      at = -at - 1;
      if (size == rounds.length) {
        rounds = Arrays.copyOf(rounds, 2 * size);
        amounts = Arrays.copyOf(amounts, 2 * size);
      }
      System.arraycopy(rounds, at, rounds, at + 1, size - at);
      System.arraycopy(amounts, at, amounts, at + 1, size++ - at);
      rounds[at] = round;
      amounts[at] = 0;
    }
    amounts[at] += amount;
  }

  /** Returns the first round from one on with less than {@code full}. Amounts must only grow. */
  int nextBelow(long full, int from) {
    int round = Math.max(from, firstOpen);
    int at = Arrays.binarySearch(rounds, 0, size, round);
    for (; at >= 0 && at < size && rounds[at] == round && amounts[at] >= full; at++) {
      round++;
    }
    firstOpen = from <= firstOpen ? round : firstOpen;
    return round;
  }

  /**
   * Returns the first round from which the amounts of all later rounds never add up to less than
   * {@code least}, which is not positive. It looks at no more than the last {@code lookBack} in
   * use.
   */
  int firstKeeping(long least, int lookBack) {
    long later = 0;
    for (int at = size - 1; at >= 0; at--) {
      later += amounts[at];
      if (later < least || size - at > lookBack) {
        return rounds[at];
      }
    }
    return 0;
  }
}
