package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Scheme;
import dev.shunter.experiments.internal.report.Section;
import java.util.List;

/** A table or a figure. Parts that need the same cell share its runs. */
interface Part {
  /** All parts, in the order of the report. */
  static List<Part> all() {
    return List.of(
        new WorstCaseTable(),
        new SchemeTable(2, Scheme.I, "Zipf demand, the last item promoted to the top"),
        new SchemeTable(3, Scheme.II, "Zipf demand, a fifth of the items promoted"),
        new SchemeTable(4, Scheme.III, "geometric demand, the last item promoted to the top"),
        new SchemeTable(5, Scheme.IV, "Zipf demand, items rotated"),
        new SchemeTable(6, Scheme.V, "Zipf demand, items with one copy enlarged"),
        new CorrespondenceFigure(7, Scheme.I),
        new CorrespondenceFigure(8, Scheme.III),
        new SchemesFigure(),
        new WorstCaseFigure(),
        new SpaceTable(),
        new RetargetFigure());
  }

  /** Returns the name that chooses it, which is also that of its CSV file. */
  String name();

  /** Returns the cells on which it needs every algorithm run. */
  List<Cell> cells(Scope scope);

  /** Returns the families for which it needs a {@link Curve} of each instance. */
  default List<Family.Drawn> curves(Scope scope) {
    return List.of();
  }

  Section describe(Scope scope, Results results);
}
