package dev.shunter.experiments.internal;

import dev.shunter.experiments.internal.report.Sheet;
import java.util.Arrays;
import java.util.List;

/** Words a finding of the paper, as the paper states it, so that the numbers decide it. */
final class Claim {
  private Claim() {}

  /**
   * Returns a claim with its verdict and its evidence, which has a {@code %s} for each figure.
   * There is no finding if a figure is missing.
   */
  static List<String> test(
      String claim, boolean holds, String evidence, int decimals, double... figures) {
    if (!Arrays.stream(figures).allMatch(Double::isFinite)) {
      return List.of();
    }
    Object[] numbers =
        Arrays.stream(figures).mapToObj(figure -> Sheet.number(figure, decimals)).toArray();
    return List.of(
        (holds ? "Holds: " : "Does not hold: ") + claim + ". " + evidence.formatted(numbers));
  }
}
