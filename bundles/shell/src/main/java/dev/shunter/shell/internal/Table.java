package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text in aligned columns. The last cell of a short row runs on without widening its column. */
final class Table {
  private final String alignment;
  private final String gap;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with one letter per column: l for left, r for right. */
  Table(String alignment) {
    this(alignment, "  ");
  }

  Table(String alignment, String gap) {
    this.alignment = alignment;
    this.gap = gap;
  }

  void row(String... cells) {
    rows.add(Arrays.stream(cells).map(Display::printable).toList());
  }

  void print(Invocation call) throws IOException {
    for (String line : lines()) {
      call.println(line);
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < aligned(row); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      for (int column = 0; column < aligned(row); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        cells.set(column, alignment.charAt(column) == 'r' ? padding + cell : cell + padding);
      }
      lines.add(String.join(gap, cells).stripTrailing());
    }
    return lines;
  }

  private int aligned(List<String> row) {
    return row.size() == alignment.length() ? row.size() : row.size() - 1;
  }
}
