package dev.shunter.graphs;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Verifier;
import dev.shunter.testkit.Sketch;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundsTest {
  /** Three moves side by side, then two more on other disks, then a copy of a fresh copy. */
  private static final List<List<Copy>> ROUNDS =
      List.of(
          List.of(new Copy(0, 0, 1), new Copy(1, 2, 3), new Copy(2, 4, 5)),
          List.of(new Copy(3, 6, 7), new Copy(4, 8, 9)),
          List.of(new Copy(2, 5, 0)));

  @ParameterizedTest(name = "{0} at once take {1} rounds")
  @CsvSource({"1, 6", "2, 3", "3, 3", "100, 3"})
  void fillsRoundsUpToTheLimit(int limit, int rounds) {
    Problem problem =
        new Sketch(10)
            .move(0, 1)
            .move(2, 3)
            .item(on(4), on(0, 5))
            .move(6, 7)
            .move(8, 9)
            .limits(all -> all.withMaxParallel(limit))
            .problem();
    Schedule schedule = Rounds.schedule(problem, ROUNDS);
    assertEquals(Optional.empty(), Verifier.check(problem, schedule));
    assertEquals(rounds, schedule.rounds());
  }
}
