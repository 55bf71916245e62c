package dev.shunter.algorithm.auto.internal.effort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.shunter.testkit.TestContext;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** A result here is a score, and after it the number of the attempt as a single digit. */
class ParallelAttemptsTest {
  private static int best(int goal, int... scores) {
    Comparator<Integer> byScore = Comparator.comparingInt(result -> result / 10);
    return new ParallelAttempts<>(new TestContext(0), 99, byScore, result -> result / 10 <= goal)
        .run(
            "trying",
            scores.length,
            3_000_000,
            new SplittableRandom(0),
            (number, effort, random) -> {
              // The earliest attempts work longest, so that later ones finish first.
              while (effort.spend(1 + 50L * number)) {
                random.nextInt();
              }
              return 10 * scores[number] + number;
            });
  }

  @Test
  void theFirstByNumberToReachTheGoalWinsWhoeverFinishesFirst() {
    assertEquals(30, best(3, 3, 2, 1, 5));
    assertEquals(32, best(3, 6, 5, 3, 2));
  }

  @Test
  void otherwiseTheFirstOfTheBestWins() {
    assertEquals(40, best(0, 4, 4, 6, 4));
  }

  @Test
  void cancellationReachesTheCaller() {
    ParallelAttempts<Integer> attempts =
        new ParallelAttempts<>(
            TestContext.cancelled(), 9, Comparator.naturalOrder(), result -> false);
    assertThrows(
        CancellationException.class,
        () ->
            attempts.run(
                "trying",
                4,
                9,
                new SplittableRandom(0),
                (k, effort, own) -> effort.spend(1) ? 1 : 2));
  }
}
