package dev.shunter.algorithm.edgecoloring.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.testkit.AlgorithmContract;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.Sketch;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeColoringAlgorithmTest extends AlgorithmContract {
  @Override
  protected MigrationAlgorithm algorithm() {
    return new EdgeColoringAlgorithm();
  }

  @Override
  protected Set<Limit> limits() {
    return Set.of(Limit.MAX_PARALLEL, Limit.SOURCE);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30, 40, 60, 80})
  void takesDeltaRoundsOnTable1(int delta) {
    assertEquals(delta, solve(PaperProblems.table1(delta), 0).rounds());
  }

  @Test
  void sparesAHolderThatIsBusyReceiving() {
    Problem problem =
        new Sketch(8).item(on(0, 1), on(2, 3, 4)).move(5, 0).move(6, 0).move(7, 0).problem();
    assertEquals(3, solve(problem, 0).rounds());
  }

  @Test
  void takesTwoRoundsOnFigure2WithItemVFromTheArchive() {
    Problem problem = PaperProblems.figure2Matched();
    Schedule schedule = solve(problem, 0);
    assertEquals(2, schedule.rounds());
    Steps copies = schedule.copies();
    List<String> fetched =
        IntStream.range(0, copies.count())
            .filter(copy -> problem.diskId(copies.sender(copy)).equals("tape"))
            .mapToObj(copy -> problem.itemId(copies.item(copy)))
            .toList();
    assertEquals(List.of("V"), fetched);
  }
}
