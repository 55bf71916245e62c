package dev.shunter.experiments.internal;

import dev.shunter.experiments.internal.report.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Helps to fill a {@link Sheet}. */
final class Rows {
  static final List<String> BESIDE_PAPER = List.of("Ours", Sheet.PAPER);

  private Rows() {}

  /** Returns a row with some cells for each group of columns. */
  static <T> List<String> of(String label, List<T> groups, Function<T, Stream<String>> cells) {
    return Stream.concat(Stream.of(label), groups.stream().flatMap(cells)).toList();
  }

  static Stream<String> numbers(int decimals, double... values) {
    return Arrays.stream(values).mapToObj(value -> Sheet.number(value, decimals));
  }
}
