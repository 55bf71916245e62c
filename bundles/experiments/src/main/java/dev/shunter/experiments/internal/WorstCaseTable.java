package dev.shunter.experiments.internal;

import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Table 1. */
final class WorstCaseTable implements Part {
  @Override
  public String name() {
    return "table-1";
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return scope.worstCases();
  }

  @Override
  public Section describe(Scope scope, Results results) {
    List<Cell> cells = cells(scope);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Rows.of(
            "lower bound",
            cells,
            cell -> Rows.numbers(0, results.meanBound(cell), Published.bound(cell.family()))));
    for (String algorithm : results.algorithms()) {
      rows.add(
          Rows.of(
              algorithm,
              cells,
              cell ->
                  Rows.numbers(
                      0,
                      results.mean(cell, algorithm, Run::rounds),
                      Published.value(cell.family(), algorithm))));
    }
    List<Sheet.Group> groups =
        cells.stream()
            .map(cell -> new Sheet.Group(cell.family().title(), Rows.BESIDE_PAPER))
            .toList();
    Cell largest = cells.get(cells.size() - 1);
    double kkw = results.mean(largest, "kkw", Run::rounds);
    double coloring = results.mean(largest, Results.EDGE_COLORING, Run::rounds);
    return new Section(
        "Table 1: rounds in the worst case",
        "Δ disks each hold all of Δ items, and each item is wanted by Δ disks of its own.",
        new Sheet("Algorithm", groups, rows),
        Optional.empty(),
        Claim.test(
            "KKW stays near the bound in the worst case, where edge colouring does not",
            kkw < coloring && kkw <= 9.5 * results.meanBound(largest),
            "At the largest size they take %s and %s rounds, and the bound is %s.",
            0,
            kkw,
            coloring,
            results.meanBound(largest)));
  }
}
