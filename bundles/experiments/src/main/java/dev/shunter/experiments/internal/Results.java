package dev.shunter.experiments.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a run measured. A figure is NaN if its algorithm failed on any instance. */
final class Results {
  static final List<String> KKW =
      List.of("kkw", "kkw-a", "kkw-b", "kkw-c", "kkw-ac", "kkw-abc", "kkw-d", "kkw-bd");
  static final List<String> MATCHING =
      List.of("unweighted-matching", "weighted-matching", "random-weighted");
  static final String EDGE_COLORING = "edge-coloring";
  static final String ITEM_BY_ITEM = "item-by-item";

  /** The paper's algorithms, in the order of its tables. */
  static final List<String> PAPERS =
      Stream.of(KKW, List.of(EDGE_COLORING), MATCHING, List.of(ITEM_BY_ITEM))
          .flatMap(List::stream)
          .toList();

  private final List<Run> runs;
  private final Map<Cell, List<Run>> byCell;
  private final List<Curve> curves;

  Results(List<Run> runs, List<Curve> curves) {
    this.runs = runs;
    this.curves = curves;
    byCell = runs.stream().collect(Collectors.groupingBy(Run::cell));
  }

  List<Run> runs() {
    return runs;
  }

  List<Curve> curves(Family family) {
    return curves.stream().filter(curve -> curve.family().equals(family)).toList();
  }

  /** Returns the algorithms that ran: the paper's, then the others by name. */
  List<String> algorithms() {
    List<String> ran = runs.stream().map(Run::algorithm).distinct().sorted().toList();
    return Stream.concat(PAPERS.stream().filter(ran::contains), ran.stream()).distinct().toList();
  }

  /** Returns an algorithm's run on each instance of a cell, or none if one is missing. */
  List<Run> runs(Cell cell, String algorithm) {
    List<Run> own =
        byCell.getOrDefault(cell, List.of()).stream()
            .filter(run -> run.algorithm().equals(algorithm))
            .toList();
    return own.size() == bounds(cell).size() ? own : List.of();
  }

  /** Returns the lower bound of each instance of a cell. */
  List<Integer> bounds(Cell cell) {
    Map<Long, Integer> bounds = new LinkedHashMap<>();
    byCell.getOrDefault(cell, List.of()).forEach(run -> bounds.put(run.seed(), run.bound()));
    return List.copyOf(bounds.values());
  }

  double meanBound(Cell cell) {
    return bounds(cell).stream().mapToInt(bound -> bound).average().orElse(Double.NaN);
  }

  double mean(Cell cell, String algorithm, ToDoubleFunction<Run> figure) {
    return runs(cell, algorithm).stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /**
   * Returns mean rounds over the mean bound. The bound is that of the standard cell, so that a poor
   * correspondence shows as a high ratio.
   */
  double ratio(Cell cell, String algorithm) {
    return mean(cell, algorithm, Run::rounds) / meanBound(Cell.standard(cell.family()));
  }

  /** Returns the least and the greatest ratio among some algorithms; NaN if one did not run. */
  DoubleSummaryStatistics ratios(Cell cell, List<String> algorithms) {
    return algorithms.stream().mapToDouble(name -> ratio(cell, name)).summaryStatistics();
  }
}
