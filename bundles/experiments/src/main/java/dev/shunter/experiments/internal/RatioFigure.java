package dev.shunter.experiments.internal;

import dev.shunter.experiments.internal.report.BarChart;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What Figures 7 to 10 share: each algorithm's ratio to the bound, in a panel for each cell. */
abstract class RatioFigure implements Part {
  private final int number;
  private final String subject;
  private final String caption;

  RatioFigure(int number, String subject, String caption) {
    this.number = number;
    this.subject = subject;
    this.caption = caption;
  }

  String panelTitle(Cell cell) {
    return cell.family().title();
  }

  List<String> findings(Results results) {
    return List.of();
  }

  @Override
  public final String name() {
    return "figure-" + number;
  }

  @Override
  public final Section describe(Scope scope, Results results) {
    List<Cell> cells = cells(scope);
    List<String> algorithms = results.algorithms();
    List<BarChart.Panel> panels = new ArrayList<>();
    List<Sheet.Group> groups = new ArrayList<>();
    for (Cell cell : cells) {
      List<BarChart.Bar> bars =
          algorithms.stream()
              .map(name -> new BarChart.Bar(results.ratio(cell, name), Published.ratio(cell, name)))
              .toList();
      panels.add(new BarChart.Panel(panelTitle(cell), bars));
      groups.add(new Sheet.Group(panelTitle(cell), Rows.BESIDE_PAPER));
    }
    List<List<String>> rows =
        algorithms.stream()
            .map(
                name ->
                    Rows.of(
                        name,
                        cells,
                        cell ->
                            Rows.numbers(
                                3, results.ratio(cell, name), Published.ratio(cell, name))))
            .toList();
    return new Section(
        "Figure " + number + ": " + subject,
        caption,
        new Sheet("Algorithm", groups, rows),
        Optional.of(new BarChart(algorithms, panels)),
        findings(results));
  }
}
