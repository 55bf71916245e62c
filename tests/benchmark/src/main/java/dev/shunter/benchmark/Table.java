package dev.shunter.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The result of one case. */
final class Table {
  /** A cell whose value has a goal. */
  record Judged(String text, boolean met) {}

  private final String title;
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  Table(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  static String seconds(double value) {
    return String.format(Locale.ROOT, "%,.2f s", value);
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String ratio(double value) {
    return String.format(Locale.ROOT, "%,.2f", value);
  }

  static Judged atMost(double goal, double ratio) {
    return new Judged(ratio(ratio), ratio <= goal);
  }

  void row(Object... cells) {
    rows.add(List.of(cells));
  }

  boolean allMet() {
    return rows.stream().flatMap(List::stream).noneMatch(Table::missed);
  }

  String markdown(boolean markMisses) {
    StringBuilder text = new StringBuilder(title).append("\n\n");
    text.append(line(columns, false)).append("\n|---|").append("--:|".repeat(columns.size() - 1));
    rows.forEach(row -> text.append('\n').append(line(row, markMisses)));
    return text.toString();
  }

  private static String line(List<?> cells, boolean markMisses) {
    return cells.stream()
        .map(
            cell ->
                (cell instanceof Judged judged ? judged.text() : cell)
                    + (markMisses && missed(cell) ? " (missed)" : ""))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static boolean missed(Object cell) {
    return cell instanceof Judged judged && !judged.met();
  }
}
