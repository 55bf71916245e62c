package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Figures 7 and 8. */
final class CorrespondenceFigure extends RatioFigure {
  private static final double PAPERS_FACTOR = 4.4;

  private final Family.Drawn family;

  CorrespondenceFigure(int number, Scheme scheme) {
    super(
        number,
        "correspondences under scheme " + scheme,
        "Setting A. Every panel is measured against the bound under min-max, which another"
            + " correspondence can beat.");
    family = new Family.Drawn(scheme, Setting.A);
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return scope.correspondences().stream().map(name -> new Cell(family, name)).toList();
  }

  @Override
  String panelTitle(Cell cell) {
    return cell.correspondence();
  }

  /** The paper's factor is the largest in either figure, and only scheme III leaves room for it. */
  @Override
  List<String> findings(Results results) {
    if (family.scheme() != Scheme.III) {
      return List.of();
    }
    Cell random = new Cell(family, "random");
    DoubleSummaryStatistics factors =
        Results.PAPERS.stream()
            .mapToDouble(
                name -> results.ratio(random, name) / results.ratio(Cell.standard(family), name))
            .summaryStatistics();
    return Claim.test(
        "a matching correspondence is better than a random one for all algorithms, and the factor"
            + " reaches 4.4",
        factors.getMin() > 1 && factors.getMax() >= PAPERS_FACTOR,
        "Under scheme III the factor is from %s to %s by algorithm.",
        1,
        factors.getMin(),
        factors.getMax());
  }
}
