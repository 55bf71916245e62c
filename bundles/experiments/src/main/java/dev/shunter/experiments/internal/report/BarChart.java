package dev.shunter.experiments.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Ratios to the lower bound, with a row for each algorithm and a panel for each case. All panels
 * share one logarithmic scale, on which a bar of no length meets the bound.
 */
public record BarChart(List<String> rows, List<Panel> panels) implements Chart {
  private static final int LABELS = 150;
  private static final int PANEL = 160;
  private static final int VALUE = 44;
  private static final int GUTTER = 14;
  private static final int TOP = 26;
  private static final int ROW = 21;

  /** One case, with a bar for each row. */
  public record Panel(String title, List<Bar> bars) {}

  /** Our ratio and the published one, each NaN if there is none. */
  public record Bar(double ours, double paper) {}

  @Override
  public String html(String title) {
    double largest =
        panels.stream()
            .flatMap(panel -> panel.bars.stream())
            .flatMapToDouble(bar -> DoubleStream.of(bar.ours, bar.paper))
            .filter(Double::isFinite)
            .reduce(2, Math::max);
    int doublings = (int) Math.ceil(log2(largest));
    int width = LABELS + PANEL * panels.size();
    int bottom = TOP + ROW * rows.size();
    Markup svg = new Markup();
    svg.add(
        "<div class='wide'><svg role='img' aria-label='%s' width='%s' height='%s'>\n",
        title, width, bottom + 20);
    for (int row = 0; row < rows.size(); row++) {
      if (row % 2 == 0) {
        svg.add(
            "<rect class='stripe' y='%s' width='%s' height='%s'/>", TOP + ROW * row, width, ROW);
      }
      svg.add("<text x='4' y='%s'>%s</text>\n", TOP + ROW * row + 15, rows.get(row));
    }
    for (int panel = 0; panel < panels.size(); panel++) {
      svg.add("<g transform='translate(%s)'>", LABELS + PANEL * panel + VALUE);
      draw(panels.get(panel), doublings, bottom, svg);
      svg.add("</g>\n");
    }
    svg.add("</svg></div>\n<p class='key'><span class='swatch bar'></span> this run ");
    svg.add("<span class='swatch mark'></span> the paper, where it gives the number. ");
    return svg.add("Rounds over the lower bound, on a logarithmic scale.</p>\n").toString();
  }

  private static void draw(Panel panel, int doublings, int bottom, Markup svg) {
    double perDoubling = (double) (PANEL - VALUE - GUTTER) / doublings;
    svg.add("<text class='title' x='%s' y='16'>%s</text>", 8 - VALUE, panel.title);
    for (int tick = 0; tick <= doublings; tick++) {
      double x = tick * perDoubling;
      svg.add("<path class='grid' d='M%s %sV%s'/>", x, TOP, bottom);
      svg.add("<text class='tick middle' x='%s' y='%s'>%s</text>", x, bottom + 14, 1L << tick);
    }
    for (int row = 0; row < panel.bars.size(); row++) {
      Bar bar = panel.bars.get(row);
      int y = TOP + ROW * row;
      if (!Double.isNaN(bar.ours)) {
        double length = Math.max(1.5, perDoubling * log2(Math.max(1, bar.ours)));
        svg.add("<rect class='bar' y='%s' width='%s' height='11'/>", y + 5, length);
        svg.add("<text class='end' x='-6' y='%s'>%s</text>", y + 15, Sheet.number(bar.ours, 2));
      }
      if (!Double.isNaN(bar.paper)) {
        svg.add("<path class='mark' d='M%s %sv17'/>", perDoubling * log2(bar.paper), y + 2);
      }
    }
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
