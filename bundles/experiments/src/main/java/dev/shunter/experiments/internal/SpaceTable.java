package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Setting;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The temporary space that the paper discusses at the end of section 4.4, without a table. */
final class SpaceTable implements Part {
  private static final List<String> COLUMNS = List.of("Average", "Worst", "Deleting last");
  private static final double NEARLY_TWICE = 1.8;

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
    double capacity = Setting.A.capacity();
    List<List<String>> rows = new ArrayList<>();
    for (String algorithm : results.algorithms()) {
      rows.add(
          Rows.of(
              algorithm,
              cells,
              cell ->
                  Rows.numbers(
                      2,
                      results.mean(cell, algorithm, Run::peak) / capacity,
                      worst(results.runs(cell, algorithm).stream()) / capacity,
                      results.mean(cell, algorithm, Run::peakAsPlanned) / capacity)));
    }
    double worst =
        worst(
                results.runs().stream()
                    .filter(
                        run ->
                            cells.contains(run.cell()) && Results.PAPERS.contains(run.algorithm())))
            / capacity;
    return new Section(
        "Peak temporary space",
        "The fullest that any disk gets, over its capacity, in setting A. As in the paper, an old"
            + " copy goes once its disk has sent it for the last time. “Deleting last” is the"
            + " average if every delete waits for the end, as in plans for disks without a"
            + " capacity.",
        new Sheet(
            "Algorithm",
            cells.stream().map(cell -> new Sheet.Group(cell.family().name(), COLUMNS)).toList(),
            rows),
        Optional.empty(),
        Claim.test(
            "a plan that ignores space can need about twice a disk's capacity",
            worst >= NEARLY_TWICE,
            "The worst here needs %s times.",
            2,
            worst));
  }

  private static double worst(Stream<Run> runs) {
    return runs.mapToDouble(Run::peak).max().orElse(Double.NaN);
  }
}
