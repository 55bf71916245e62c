package dev.shunter.experiments.internal;

import java.util.List;

/** Figure 10. */
final class WorstCaseFigure extends RatioFigure {
  WorstCaseFigure() {
    super(10, "the worst case", "The rounds of Table 1, over the lower bound.");
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return scope.worstCases();
  }
}
