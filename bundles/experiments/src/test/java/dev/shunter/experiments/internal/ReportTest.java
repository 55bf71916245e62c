package dev.shunter.experiments.internal;

import static dev.shunter.model.LowerBound.Scope.ALL_PLANS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.experiment.ExperimentRequest;
import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.Sketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final Scope QUICK = Scope.of(true, List.of());
  private static final Family GEOMETRIC = new Family.Drawn(Scheme.III, Setting.A);
  private static final Cell MATCHED = Cell.standard(GEOMETRIC);

  @Test
  void anAverageIsTotalRoundsOverTotalBoundsBesideThePapers() {
    String csv =
        report("table-4", run(MATCHED, 0, "kkw", 10, 5), run(MATCHED, 1, "kkw", 15, 15))
            .files()
            .get("table-4.csv");
    assertEquals(
        """
        Algorithm,Setting A First,Setting A Second,Setting A Average,Setting A Paper
        lower bound (rounds),5.0,15.0,10.0,6.0
        kkw,2.000,1.000,1.250,2.250
        """,
        csv);
  }

  @Test
  void anAlgorithmThatFailedOnOneInstanceHasNoAverage() {
    Results results =
        new Results(
            List.of(
                run(MATCHED, 0, "kkw", 10, 5),
                run(MATCHED, 1, "kkw", 9, 5),
                run(MATCHED, 1, "flaky", 5, 5)),
            List.of());
    assertEquals(Double.NaN, results.ratio(MATCHED, "flaky"));
  }

  @Test
  void aPoorCorrespondenceIsMeasuredAgainstTheBoundOfMinMax() {
    Cell random = new Cell(GEOMETRIC, "random");
    Results results =
        new Results(
            List.of(run(MATCHED, 0, "kkw", 10, 5), run(random, 0, "kkw", 30, 28)), List.of());
    assertEquals(6, results.ratio(random, "kkw"));
    assertEquals(Double.NaN, Published.ratio(random, "kkw"));
  }

  @ParameterizedTest
  @CsvSource({
    "table-4, 0, edge-coloring, 1.5",
    "table-4, 0, weighted-matching, 2",
    "figure-9, 0, edge-coloring, 1.3",
    "figure-9, 0, kkw-c, 1.1",
    "table-1, 0, kkw, 3",
    "table-1, 1, random-weighted, 1.5"
  })
  void aFindingHoldsForThePapersFiguresAndNotIfOneIsOutOfOrder(
      String part, int finding, String algorithm, double ratio) {
    assertTrue(published(part, "", 0).get(finding).startsWith("Holds: "));
    assertTrue(published(part, algorithm, ratio).get(finding).startsWith("Does not hold: "));
  }

  @Test
  void thereIsNoFindingWithoutAllItsFigures() {
    assertEquals(List.of(), report("table-4", run(MATCHED, 0, "kkw", 10, 5)).findings());
  }

  @ParameterizedTest
  @CsvSource({"30, 'Holds: '", "29, 'Does not hold: '"})
  void nearlyTwiceTheSpaceIsNotTwice(long peak, String verdict) {
    Run run = new Run(MATCHED, 0, "kkw", 10, 5, ALL_PLANS, 100, peak, 30, Duration.ZERO);
    assertTrue(report("space", run).findings().get(0).startsWith(verdict));
  }

  /** Returns a part's findings for the paper's figures, with another ratio for one algorithm. */
  private static List<String> published(String name, String changed, double ratio) {
    Part part = Part.all().stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
    Scope scope = Scope.of(false, List.of());
    List<Run> runs = new ArrayList<>();
    for (Cell cell : part.cells(scope)) {
      int bound =
          cell.family() instanceof Family.WorstCase ? (int) Published.bound(cell.family()) : 1000;
      for (String algorithm : Results.PAPERS) {
        // The paper has no figures for some variants of KKW.
        String row = Double.isNaN(Published.ratio(cell, algorithm)) ? "kkw" : algorithm;
        double times = algorithm.equals(changed) ? ratio : Published.ratio(cell, row);
        runs.add(run(cell, 0, algorithm, (int) Math.round(times * bound), bound));
      }
    }
    return part.describe(scope, new Results(runs, List.of())).findings();
  }

  @Test
  void theNameOfAnAddOnStaysText() {
    Report report = report("figure-8", run(MATCHED, 0, "=1+1,<img src=x> %s", 5, 5));
    assertTrue(report.files().get("report.html").contains("=1+1,&lt;img src=x&gt; %s"));
    assertFalse(report.files().get("report.html").contains("<img"));
    assertTrue(report.files().get("figure-8.csv").contains("\n\"'=1+1,<img src=x> %s\",1.000,"));
  }

  @Test
  void peakSpaceFreesACopyAfterItsLastSend() {
    // Disk 0 has two items. It receives two more, and sends its own before or after.
    Problem problem = new Sketch(2).move(0, 1).move(0, 1).move(1, 0).move(1, 0).problem();
    Schedule inTurn =
        Schedule.builder()
            .copy(0, 0, 0, 1)
            .copy(1, 2, 1, 0)
            .copy(2, 1, 0, 1)
            .copy(3, 3, 1, 0)
            .build();
    Schedule receivingFirst =
        Schedule.builder()
            .copy(0, 2, 1, 0)
            .copy(1, 3, 1, 0)
            .copy(2, 0, 0, 1)
            .copy(3, 1, 0, 1)
            .build();
    assertEquals(3, Run.peak(problem, inTurn));
    assertEquals(4, Run.peak(problem, receivingFirst));
  }

  private static Run run(Cell cell, long seed, String algorithm, int rounds, int bound) {
    return new Run(cell, seed, algorithm, rounds, bound, ALL_PLANS, 100, 20, 30, Duration.ZERO);
  }

  private static Report report(String part, Run... runs) {
    return Report.of(
        ExperimentRequest.builder().build(),
        Part.all().stream().filter(one -> one.name().equals(part)).toList(),
        QUICK,
        new Results(List.of(runs), List.of()));
  }
}
