package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Tables 2 to 6: one scheme in each setting, with two single instances and the average. */
record SchemeTable(int number, Scheme scheme, String workload) implements Part {
  private static final List<String> COLUMNS = List.of("First", "Second", "Average", Sheet.PAPER);

  @Override
  public String name() {
    return "table-" + number;
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return settings(scope)
        .map(setting -> Cell.standard(new Family.Drawn(scheme, setting)))
        .toList();
  }

  /** The paper leaves setting C out of Table 4. */
  private Stream<Setting> settings(Scope scope) {
    return scope.settings().stream()
        .filter(setting -> scheme != Scheme.III || setting != Setting.C);
  }

  @Override
  public Section describe(Scope scope, Results results) {
    List<Cell> cells = cells(scope);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Rows.of(
            "lower bound (rounds)",
            cells,
            cell -> {
              List<Integer> bounds = results.bounds(cell);
              return Rows.numbers(
                  1,
                  nth(bounds, 0, bound -> bound),
                  nth(bounds, 1, bound -> bound),
                  results.meanBound(cell),
                  Published.bound(cell.family()));
            }));
    ToDoubleFunction<Run> ratio = run -> (double) run.rounds() / run.bound();
    for (String algorithm : results.algorithms()) {
      rows.add(
          Rows.of(
              algorithm,
              cells,
              cell ->
                  Rows.numbers(
                      3,
                      nth(results.runs(cell, algorithm), 0, ratio),
                      nth(results.runs(cell, algorithm), 1, ratio),
                      results.ratio(cell, algorithm),
                      Published.ratio(cell, algorithm))));
    }
    List<Sheet.Group> groups =
        settings(scope).map(setting -> new Sheet.Group("Setting " + setting, COLUMNS)).toList();
    return new Section(
        "Table " + number + ": scheme " + scheme,
        "Rounds over the lower bound for "
            + workload
            + ", under the min-max correspondence: the first two instances, the average of all,"
            + " and the paper's average.",
        new Sheet("Algorithm", groups, rows),
        Optional.empty(),
        scheme == Scheme.III ? geometricOrder(cells, results) : List.of());
  }

  private static <T> double nth(List<T> values, int index, ToDoubleFunction<T> figure) {
    return index < values.size() ? figure.applyAsDouble(values.get(index)) : Double.NaN;
  }

  private static List<String> geometricOrder(List<Cell> cells, Results results) {
    DoubleSummaryStatistics matching = new DoubleSummaryStatistics();
    DoubleSummaryStatistics kkw = new DoubleSummaryStatistics();
    DoubleSummaryStatistics coloring = new DoubleSummaryStatistics();
    boolean holds = true;
    for (Cell cell : cells) {
      DoubleSummaryStatistics first = results.ratios(cell, Results.MATCHING);
      DoubleSummaryStatistics second = results.ratios(cell, Results.KKW);
      double third = results.ratio(cell, Results.EDGE_COLORING);
      holds &= first.getMax() < second.getMin() && second.getMax() < third;
      matching.combine(first);
      kkw.combine(second);
      coloring.accept(third);
    }
    return Claim.test(
        "under geometric demand edge colouring is worse than the KKW algorithms, and the matching"
            + " heuristics are still the best",
        holds,
        "They take at least %s times the bound, %s to %s, and at most %s.",
        2,
        coloring.getMin(),
        kkw.getMin(),
        kkw.getMax(),
        matching.getMax());
  }
}
