package dev.shunter.experiments.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Figure 9. */
final class SchemesFigure extends RatioFigure {
  SchemesFigure() {
    super(9, "the five schemes", "Setting A, under the min-max correspondence.");
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return Scope.schemes();
  }

  @Override
  List<String> findings(Results results) {
    DoubleSummaryStatistics matching = overSchemes(results, Results.MATCHING.stream());
    DoubleSummaryStatistics others =
        overSchemes(results, Stream.concat(Results.KKW.stream(), Stream.of(Results.EDGE_COLORING)));
    double last = overSchemes(results, Stream.of(Results.ITEM_BY_ITEM)).getMin();
    return Claim.test(
        "the matching heuristics come first and item-by-item last",
        matching.getMax() < others.getMin() && others.getMax() < last,
        "Over the five schemes they average %s to %s times the bound, KKW and edge colouring %s to"
            + " %s, and item-by-item %s.",
        2,
        matching.getMin(),
        matching.getMax(),
        others.getMin(),
        others.getMax(),
        last);
  }

  private static DoubleSummaryStatistics overSchemes(Results results, Stream<String> algorithms) {
    return algorithms
        .mapToDouble(
            name ->
                Scope.schemes().stream()
                    .mapToDouble(cell -> results.ratio(cell, name))
                    .average()
                    .orElseThrow())
        .summaryStatistics();
  }
}
