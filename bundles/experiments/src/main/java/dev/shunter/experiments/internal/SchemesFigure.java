package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Figure 9. */
final class SchemesFigure extends RatioFigure {
  /** The paper makes this exception to its order, which {@link SchemeTable} tests. */
  private static final Family GEOMETRIC = new Family.Drawn(Scheme.III, Setting.A);

  SchemesFigure() {
    super(9, "the five schemes", "Setting A, under the min-max correspondence.");
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return Scope.schemes();
  }

  @Override
  List<String> findings(Results results) {
    DoubleSummaryStatistics matching = overSchemes(results, Results.MATCHING);
    double coloring = overSchemes(results, List.of(Results.EDGE_COLORING)).getMin();
    DoubleSummaryStatistics kkw = overSchemes(results, Results.KKW);
    double last = overSchemes(results, List.of(Results.ITEM_BY_ITEM)).getMin();
    return Claim.test(
        "under Zipf demand the matching heuristics perform best, followed by edge colouring, then the KKW"
            + " algorithms, and item-by-item last",
        matching.getMax() < coloring && coloring < kkw.getMin() && kkw.getMax() < last,
        "Over those four schemes, in that order, they average %s to %s times the bound, %s, %s to %s,"
            + " and %s.",
        2,
        matching.getMin(),
        matching.getMax(),
        coloring,
        kkw.getMin(),
        kkw.getMax(),
        last);
  }

  private static DoubleSummaryStatistics overSchemes(Results results, List<String> algorithms) {
    return algorithms.stream()
        .mapToDouble(
            name ->
                Scope.schemes().stream()
                    .filter(cell -> !cell.family().equals(GEOMETRIC))
                    .mapToDouble(cell -> results.ratio(cell, name))
                    .average()
                    .orElseThrow())
        .summaryStatistics();
  }
}
