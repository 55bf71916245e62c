package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Layout;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Sets what a target gains and costs beside the current layout and placing from scratch. */
final class TradeOff {
  private final RetargetResult result;
  private final SpaceUnit unit;
  private final List<Figures> columns = new ArrayList<>();
  private final Table table;

  private TradeOff(RetargetResult result) {
    this.result = result;
    Layout target = result.target();
    unit = SpaceUnit.of(target);
    columns.add(result.before());
    columns.add(result.after());
    result.fromScratch().ifPresent(columns::add);
    table = new Table("l" + "r".repeat(columns.size()), "   ");
  }

  /** Returns the lines of the table. */
  static List<String> lines(RetargetResult result) {
    return new TradeOff(result).fill();
  }

  /** Returns a percentage, rounded down so that only all of the demand reads as 100%. */
  static String share(long served, long total) {
    return total == 0
        ? "100.0%"
        : BigDecimal.valueOf(served)
                .movePointRight(2)
                .divide(BigDecimal.valueOf(total), 1, RoundingMode.DOWN)
            + "%";
  }

  private List<String> fill() {
    table.row(
        Arrays.copyOf(new String[] {"", "Before", "After", "From scratch"}, columns.size() + 1));
    result.demand().ifPresent(total -> row("Demand served", figures -> served(figures, total)));
    boolean sized = unit != SpaceUnit.ITEMS;
    row(result.fillIsFraction() ? "Fill" : sized ? "Size per disk" : "Items per disk", this::range);
    costRow("Copies", figures -> Display.number(figures.copies()));
    if (sized) {
      costRow("Size copied", figures -> amount(figures.copiedSize()));
    }
    if (result.leastCopiedSize() > 0) {
      costRow("Least possible", f -> f == result.after() ? amount(result.leastCopiedSize()) : "");
    }
    costRow(
        "Rounds",
        f -> (f.planned() ? "%s" : "about %s or more").formatted(Display.number(f.rounds())));
    return table.lines();
  }

  private static String served(Figures figures, long total) {
    long served = figures.served().orElseThrow();
    return Display.number(served) + " (" + share(served, total) + ")";
  }

  private String range(Figures figures) {
    String lowest = fillOf(figures.lowestFill());
    String highest = fillOf(figures.highestFill());
    return lowest.equals(highest) ? lowest : lowest + " to " + highest;
  }

  private String fillOf(double fill) {
    return result.fillIsFraction()
        ? String.format(Locale.ROOT, "%.1f%%", 100 * fill)
        : amount(fill);
  }

  /** Sizes have no unit, so only those too large for anything but bytes are shown as such. */
  private String amount(double space) {
    return unit == SpaceUnit.BYTES ? Display.bytes(space) : Display.number(Math.round(space));
  }

  private void costRow(String name, Function<Figures, String> cell) {
    row(name, cell, 1);
  }

  private void row(String name, Function<Figures, String> cell) {
    row(name, cell, 0);
  }

  private void row(String name, Function<Figures, String> cell, int firstColumn) {
    String[] cells = new String[columns.size() + 1];
    cells[0] = name;
    for (int column = 0; column < columns.size(); column++) {
      cells[column + 1] = column < firstColumn ? "" : cell.apply(columns.get(column));
    }
    table.row(cells);
  }
}
