package dev.shunter.experiments.internal;

import dev.shunter.api.Offering;
import dev.shunter.api.experiment.Scheme;
import dev.shunter.api.experiment.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The settings, sizes and correspondences that a run covers. */
record Scope(List<Setting> settings, List<Integer> deltas, List<String> correspondences) {
  private static final List<String> PAPERS =
      List.of(Cell.MIN_MAX, "min-sum", "complex-min-sum", "direct", "random");

  /** Covers the paper's correspondences, and then any others that are installed. */
  static Scope of(boolean quick, List<Offering> installed) {
    return new Scope(
        quick ? List.of(Setting.A) : List.of(Setting.A, Setting.B, Setting.C),
        quick ? List.of(20) : List.of(20, 30, 40, 60, 80),
        Stream.concat(PAPERS.stream(), installed.stream().map(Offering::name)).distinct().toList());
  }

  /** Returns the cells of Table 1. */
  List<Cell> worstCases() {
    return deltas.stream().map(delta -> Cell.standard(new Family.WorstCase(delta))).toList();
  }

  /** Returns the cell of each scheme in setting A. */
  static List<Cell> schemes() {
    return Arrays.stream(Scheme.values())
        .map(scheme -> Cell.standard(new Family.Drawn(scheme, Setting.A)))
        .toList();
  }
}
