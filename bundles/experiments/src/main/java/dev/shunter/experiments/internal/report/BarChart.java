package dev.shunter.experiments.internal.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Ratios to the lower bound, with a row for each algorithm and a panel for each case. All panels
 * share one logarithmic scale, on which a bar of no length meets the bound.
 */
public record BarChart(List<String> rows, List<Panel> panels) implements Chart {
  private static final int LABELS = 150;
  private static final int ALL_PANELS = 960;
  private static final int NARROWEST_PANEL = 150;
  private static final int WIDEST_PANEL = 400;
  private static final int VALUE = 50;
  private static final int GUTTER = 16;
  private static final int TOP = 26;
  private static final int ROW = 21;

  /** One case, with a bar for each row. */
  public record Panel(String title, List<Bar> bars) {}

  /** Our ratio and the published one, each NaN if there is none. */
  public record Bar(double ours, double paper) {}

  private record Scale(int doublings, int length) {
    double x(double ratio) {
      return length * log2(Math.max(1, ratio)) / doublings;
    }
  }

  @Override
  public String html(String title) {
    int panelWidth = Math.max(NARROWEST_PANEL, Math.min(WIDEST_PANEL, ALL_PANELS / panels.size()));
    Scale scale = new Scale((int) Math.ceil(log2(scaleEnd())), panelWidth - VALUE - GUTTER);
    int width = LABELS + panelWidth * panels.size();
    Markup svg = new Markup();
    svg.add(
        "<div class='wide'><svg role='img' aria-label='%s' width='%s' height='%s'>\n",
        title, width, bottom() + 20);
    for (int row = 0; row < rows.size(); row++) {
      if (row % 2 == 0) {
        svg.add(
            "<rect class='stripe' y='%s' width='%s' height='%s'/>", TOP + ROW * row, width, ROW);
      }
      svg.add("<text x='4' y='%s'>%s</text>\n", TOP + ROW * row + 15, rows.get(row));
    }
    for (int panel = 0; panel < panels.size(); panel++) {
      svg.add("<g transform='translate(%s)'>", LABELS + panelWidth * panel + VALUE);
      draw(panels.get(panel), scale, svg);
      svg.add("</g>\n");
    }
    svg.add("</svg></div>\n<p class='key'>Rounds over the lower bound, on a logarithmic scale: ");
    svg.add("<span class='swatch bar'></span> this run, pointed if it leaves the scale ");
    return svg.add("<span class='swatch mark'></span> the paper, where it has the number</p>\n")
        .toString();
  }

  private int bottom() {
    return TOP + ROW * rows.size();
  }

  /** The worst row may leave the scale, since item-by-item would flatten all the others. */
  private double scaleEnd() {
    return IntStream.range(0, rows.size())
        .mapToDouble(
            row ->
                panels.stream()
                    .map(panel -> panel.bars.get(row))
                    .flatMapToDouble(bar -> DoubleStream.of(bar.ours, bar.paper))
                    .filter(Double::isFinite)
                    .reduce(1, Math::max))
        .sorted()
        .limit(Math.max(1, rows.size() - 1))
        .reduce(2, Math::max);
  }

  private void draw(Panel panel, Scale scale, Markup svg) {
    svg.add("<text class='title' x='%s' y='16'>%s</text>", 14 - VALUE, panel.title);
    for (int tick = 0; tick <= scale.doublings; tick++) {
      double x = scale.x(Math.scalb(1.0, tick));
      svg.add("<path class='grid' d='M%s %sV%s'/>", x, TOP, bottom());
      svg.add("<text class='tick middle' x='%s' y='%s'>%s</text>", x, bottom() + 14, 1L << tick);
    }
    for (int row = 0; row < rows.size(); row++) {
      Bar bar = panel.bars.get(row);
      int y = TOP + ROW * row;
      if (!Double.isNaN(bar.ours)) {
        double x = scale.x(bar.ours);
        svg.add(
            "<path class='bar' d='M0 %sH%sl%s 6l%s 6H0z'/>",
            y + 4,
            Math.max(1.5, Math.min(x, scale.length)),
            x > scale.length ? 8 : 0,
            x > scale.length ? -8 : 0);
        svg.add(
            "<text class='end' x='-6' y='%s'>%s</text>",
            y + 15, Sheet.number(bar.ours, bar.ours < 10 ? 2 : 1));
      }
      if (scale.x(bar.paper) <= scale.length) {
        svg.add("<path class='mark' d='M%s %sv17'/>", scale.x(bar.paper), y + 2);
      }
    }
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
