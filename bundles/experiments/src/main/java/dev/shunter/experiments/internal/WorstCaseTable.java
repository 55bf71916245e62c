package dev.shunter.experiments.internal;

import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Table 1. */
final class WorstCaseTable implements Part {
  private static final String KKW = "kkw";
  private static final String RANDOM = "random-weighted";
  private static final List<String> PLAIN_MATCHING =
      List.of("unweighted-matching", "weighted-matching");

  /** The factor that the paper's "much better" is taken to mean. */
  private static final double MUCH = 2;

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
    return new Section(
        "Table 1: rounds in the worst case",
        "Δ disks each hold all of Δ items, and each item is wanted by Δ disks of its own.",
        new Sheet("Algorithm", groups, rows),
        Optional.empty(),
        Stream.of(kkwAhead(cells, results), randomWeights(cells.get(cells.size() - 1), results))
            .flatMap(List::stream)
            .toList());
  }

  private static List<String> kkwAhead(List<Cell> cells, Results results) {
    double kkw = most(cells, cell -> results.ratio(cell, KKW));
    double papers = most(cells, cell -> Published.ratio(cell, KKW));
    double matching = most(cells, cell -> results.ratios(cell, PLAIN_MATCHING).getMax());
    boolean takesDelta =
        cells.stream()
            .allMatch(
                cell ->
                    cell.family() instanceof Family.WorstCase worst
                        && PLAIN_MATCHING.stream()
                            .anyMatch(
                                name -> results.mean(cell, name, Run::rounds) >= worst.delta()));
    return Claim.test(
        "in the worst case a matching heuristic can take as many rounds as there are items, while"
            + " KKW stays within a constant factor of the bound",
        takesDelta && kkw <= papers,
        "They take up to %s and %s times the bound; the paper's KKW takes up to %s.",
        1,
        matching,
        kkw,
        papers);
  }

  /** In the paper's own table this is not so at the smallest size, which then tests nothing. */
  private static List<String> randomWeights(Cell largest, Results results) {
    if (Published.ratio(largest, RANDOM) <= Published.ratio(largest, KKW)) {
      return List.of();
    }
    double random = results.mean(largest, RANDOM, Run::rounds);
    double kkw = results.mean(largest, KKW, Run::rounds);
    double others = results.ratios(largest, PLAIN_MATCHING).getMin() * results.meanBound(largest);
    return Claim.test(
        "in the worst case random weights do not do as well as KKW, but much better than the other"
            + " matching heuristics",
        kkw < random && MUCH * random <= others,
        "At the largest size they take %s, %s and at least %s rounds.",
        0,
        random,
        kkw,
        others);
  }

  private static double most(List<Cell> cells, ToDoubleFunction<Cell> figure) {
    return cells.stream().mapToDouble(figure).max().orElseThrow();
  }
}
