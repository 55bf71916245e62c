package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import dev.shunter.experiments.internal.report.BudgetChart;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the paper leaves to future work: targets chosen to be cheap to reach. */
final class RetargetFigure implements Part {
  @Override
  public String name() {
    return "retarget";
  }

  @Override
  public List<Cell> cells(Scope scope) {
    return List.of();
  }

  @Override
  public List<Family.Drawn> curves(Scope scope) {
    return scope.settings().stream()
        .filter(setting -> setting != Setting.C)
        .flatMap(
            setting ->
                Stream.of(Scheme.I, Scheme.II).map(scheme -> new Family.Drawn(scheme, setting)))
        .toList();
  }

  @Override
  public Section describe(Scope scope, Results results) {
    List<BudgetChart.Panel> panels = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (Family.Drawn family : curves(scope)) {
      List<Curve> curves = results.curves(family);
      List<BudgetChart.Point> points =
          IntStream.range(0, Curve.BUDGETS.size())
              .mapToObj(
                  at ->
                      new BudgetChart.Point(
                          Curve.BUDGETS.get(at), mean(curves, curve -> curve.served().get(at))))
              .toList();
      BudgetChart.Point scratch =
          new BudgetChart.Point(
              mean(curves, Curve::scratchRounds), mean(curves, Curve::scratchServed));
      double worst = curves.stream().mapToDouble(Curve::inAThird).min().orElseThrow();
      least = Math.min(least, worst);
      panels.add(new BudgetChart.Panel(family.name(), points, scratch));
      List<Double> figures =
          new ArrayList<>(points.stream().map(BudgetChart.Point::percent).toList());
      figures.addAll(
          List.of(scratch.rounds(), scratch.percent(), mean(curves, Curve::inAThird), worst));
      rows.add(Rows.of(family.name(), figures, figure -> Rows.numbers(1, figure)));
    }
    List<Sheet.Group> groups =
        List.of(
            new Sheet.Group(
                "Percent served within rounds",
                Curve.BUDGETS.stream().map(String::valueOf).toList()),
            new Sheet.Group("From scratch", List.of("Rounds", "Percent")),
            new Sheet.Group("Percent in a third of those rounds", List.of("Average", "Worst")));
    return new Section(
        "Retargeting: demand served against the round budget",
        "After the demand shifts, retarget changes the current layout within a budget of rounds,"
            + " with one slot of headroom on each disk. Placing from scratch runs the sliding"
            + " window again, as the paper does.",
        new Sheet("Workload", groups, rows),
        Optional.of(new BudgetChart(panels)),
        List.of(
            "Not in the paper: in a third of the rounds of placing from scratch, retarget serves at"
                + " least %s%% of the new demand."
                    .formatted(Sheet.number(Math.floor(10 * least) / 10, 1))));
  }

  private static double mean(List<Curve> curves, ToDoubleFunction<Curve> figure) {
    return curves.stream().mapToDouble(figure).average().orElseThrow();
  }
}
