package dev.shunter.experiments.internal.report;

import java.util.List;
import java.util.stream.Stream;

/** Demand served against rounds, with a panel for each workload. */
public record BudgetChart(List<Panel> panels) implements Chart {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 170;
  private static final int LEFT = 56;
  private static final int TOP = 34;
  private static final int STEP = 10;

  /** What each budget serves, and what placing from scratch serves and takes. */
  public record Panel(String title, List<Point> budgets, Point fromScratch) {}

  /** A number of rounds and a percentage of the demand. */
  public record Point(double rounds, double percent) {}

  @Override
  public String html(String title) {
    List<Point> all =
        panels.stream()
            .flatMap(panel -> Stream.concat(panel.budgets.stream(), Stream.of(panel.fromScratch)))
            .toList();
    double longest = all.stream().mapToDouble(Point::rounds).reduce(1, Math::max);
    double least = all.stream().mapToDouble(Point::percent).reduce(99, Math::min);
    Scale scale = new Scale(STEP * (int) Math.ceil(longest / STEP), STEP * (int) (least / STEP));
    Markup svg = new Markup().add("<div class='wide'>");
    for (Panel panel : panels) {
      svg.add(
          "<svg role='img' aria-label='%s' width='%s' height='%s'>",
          title + ", " + panel.title, LEFT + WIDTH + 30, TOP + HEIGHT + 46);
      svg.add("<text class='title' x='%s' y='16'>%s</text>", LEFT, panel.title);
      scale.draw(svg);
      draw(panel, scale, svg);
      svg.add("</svg>\n");
    }
    svg.add("</div>\n<p class='key'><span class='swatch bar'></span> retarget within a budget ");
    return svg.add("<span class='swatch scratch'></span> placing from scratch</p>\n").toString();
  }

  private static void draw(Panel panel, Scale scale, Markup svg) {
    svg.add("<polyline class='line' points='");
    panel.budgets.forEach(
        point -> svg.add("%s,%s ", scale.x(point.rounds), scale.y(point.percent)));
    svg.add("'/>");
    for (Point point : panel.budgets) {
      svg.add(
          "<circle class='bar' r='3' cx='%s' cy='%s'/>",
          scale.x(point.rounds), scale.y(point.percent));
    }
    double x = scale.x(panel.fromScratch.rounds);
    double y = scale.y(panel.fromScratch.percent);
    svg.add("<rect class='scratch' x='%s' y='%s' width='10' height='10'/>", x - 5, y - 5);
    svg.add(
        "<text class='middle' x='%s' y='%s'>%s rounds</text>", x, y + 22, panel.fromScratch.rounds);
  }

  private record Scale(int mostRounds, int leastPercent) {
    double x(double rounds) {
      return LEFT + WIDTH * rounds / mostRounds;
    }

    double y(double percent) {
      return TOP + HEIGHT * (100 - percent) / (100 - leastPercent);
    }

    void draw(Markup svg) {
      for (int percent = leastPercent; percent <= 100; percent += STEP / 2) {
        svg.add("<path class='grid' d='M%s %sh%s'/>", LEFT, y(percent), WIDTH);
        svg.add(
            "<text class='tick end' x='%s' y='%s'>%s%</text>", LEFT - 8, y(percent) + 4, percent);
      }
      for (int rounds = 0; rounds <= mostRounds; rounds += STEP) {
        svg.add(
            "<text class='tick middle' x='%s' y='%s'>%s</text>",
            x(rounds), TOP + HEIGHT + 16, rounds);
      }
      svg.add(
          "<text class='tick middle' x='%s' y='%s'>rounds</text>",
          LEFT + WIDTH / 2, TOP + HEIGHT + 32);
      svg.add(
          "<text class='tick middle' transform='translate(11 %s) rotate(-90)'>demand served</text>",
          TOP + HEIGHT / 2);
    }
  }
}
