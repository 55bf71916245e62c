package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Setting;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The temporary space that the paper discusses at the end of section 4.4, without a table. */
final class SpaceTable implements Part {
  private static final List<String> COLUMNS = List.of("Average", "Worst");
  private static final double CAPACITY = Setting.A.capacity();

  /** The share of the instances that the paper's "many" is taken to mean. */
  private static final double MANY = 0.1;

  @Override
  public String name() {
    return "space";
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return Scope.schemes();
  }

  @Override
  public Section describe(Scope scope, Results results) {
    List<Cell> cells = cells(scope);
    List<List<String>> rows = new ArrayList<>();
    for (String algorithm : results.algorithms()) {
      rows.add(
          Rows.of(
              algorithm, cells, cell -> fill(results.runs(cell, algorithm).stream(), Run::peak)));
    }
    rows.add(
        Rows.of(
            "any, deleting last", cells, cell -> fill(papers(cell, results), Run::peakAsPlanned)));
    return new Section(
        "Peak temporary space",
        "The fullest that any disk gets, over its capacity, in setting A. As in the paper, an old"
            + " copy goes once its disk has sent it for the last time. In the last row"
            + " every delete waits for the end, as in plans for disks without a"
            + " capacity.",
        new Sheet(
            "Algorithm",
            cells.stream().map(cell -> new Sheet.Group(cell.family().name(), COLUMNS)).toList(),
            rows),
        Optional.empty(),
        twiceTheSpace(cells, results));
  }

  private static List<String> twiceTheSpace(List<Cell> cells, Results results) {
    List<Long> peaks =
        cells.stream()
            .flatMap(
                cell ->
                    papers(cell, results)
                        .collect(Collectors.toMap(Run::seed, Run::peak, Math::max))
                        .values()
                        .stream())
            .toList();
    long twice = peaks.stream().filter(peak -> peak >= 2 * CAPACITY).count();
    return Claim.test(
        "in many instances some disk needs twice its original space",
        twice >= MANY * peaks.size(),
        "With the worst algorithm for each, that is so in %s of %s; the fullest disk needs %%s times."
            .formatted(twice, peaks.size()),
        2,
        peaks.stream().mapToDouble(peak -> peak / CAPACITY).max().orElse(Double.NaN));
  }

  private static Stream<Run> papers(Cell cell, Results results) {
    return Results.PAPERS.stream().flatMap(algorithm -> results.runs(cell, algorithm).stream());
  }

  private static Stream<String> fill(Stream<Run> runs, ToDoubleFunction<Run> peak) {
    DoubleSummaryStatistics peaks = runs.mapToDouble(peak).summaryStatistics();
    return peaks.getCount() == 0
        ? Stream.of("", "")
        : Rows.numbers(2, peaks.getAverage() / CAPACITY, peaks.getMax() / CAPACITY);
  }
}
