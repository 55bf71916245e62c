package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Draws a chart for one size and scroll position, and converts between its units and pixels. */
final class ChartPainter {
  private static final Color SENDS = new Color(246, 178, 107);
  private static final Color RECEIVES = new Color(141, 186, 235);
  private static final Color ON_BARS = new Color(20, 25, 35);
  private static final int GAP = 4;
  private static final int FAINT = 24;
  private static final int LEAST_SHADE = 60;
  private static final int OPAQUE = 255;

  /** The legend's line, and that of the axis. */
  private static final int HEAD_LINES = 2;

  private final Chart chart;
  private final Span span;
  private final Rectangle area;
  private final int firstLine;
  private final int lineHeight;
  private final int left;
  private final int width;

  ChartPainter(Chart chart, GC metrics, Rectangle area, int firstLine) {
    this.chart = chart;
    this.area = area;
    this.firstLine = firstLine;
    span = chart.span();
    lineHeight = metrics.getFontMetrics().getHeight() + GAP;
    int labels =
        chart.rows().stream().mapToInt(row -> metrics.stringExtent(row.label()).x).max().orElse(0);
    left = Math.min(labels + 3 * GAP, area.width / 4);
    width = Math.max(1, area.width - left - GAP);
  }

  int visibleLines() {
    return Math.max(1, area.height / lineHeight - HEAD_LINES);
  }

  /** Returns the place on the axis at a pixel, which may lie outside the span. */
  double at(int x) {
    return span.from() + (span.to() - span.from()) * (x - left) / width;
  }

  /** Returns the line at a pixel; a negative one in the head. */
  double line(int y) {
    double line = (double) y / lineHeight - HEAD_LINES;
    return line < 0 ? line : line + firstLine;
  }

  private int x(double at) {
    double share = (at - span.from()) / (span.to() - span.from());
    return left + (int) Math.round(width * Math.max(0, Math.min(1, share)));
  }

  private int y(double line) {
    return (int) Math.round((line - firstLine + HEAD_LINES) * lineHeight);
  }

  void paint(GC gc) {
    if (chart.rows().isEmpty() || span.to() <= span.from()) {
      gc.drawString("There are no copies to show.", GAP, GAP, true);
      return;
    }
    Color ink = gc.getForeground();
    head(gc);
    for (Chart.Row row : chart.rows()) {
      if (row.top() + row.lines() > firstLine && y(row.top()) < area.height) {
        row(gc, row, ink);
      }
    }
    gc.setForeground(ink);
    gc.setAlpha(OPAQUE);
  }

  private void head(GC gc) {
    int x = legend(gc, RECEIVES, "receives", legend(gc, SENDS, "sends", left));
    gc.drawString("Drag across to zoom in.", x, GAP, true);
    int room = gc.stringExtent(span.axis() == Axis.TIME ? "00:00:00.000" : "0,000,000").x;
    Moments.ticks(span, width / room)
        .forEach(
            (at, label) -> {
              gc.drawLine(x(at), lineHeight * 3 / 2, x(at), 2 * lineHeight - 2);
              write(gc, label, x(at) + GAP, area.width, lineHeight);
            });
  }

  private int legend(GC gc, Color color, String text, int x) {
    int side = lineHeight / 2;
    gc.setBackground(color);
    gc.fillRectangle(x, GAP + (lineHeight - GAP - side) / 2, side, side);
    gc.drawString(text, x + side + GAP, GAP, true);
    return x + side + gc.stringExtent(text).x + 5 * GAP;
  }

  private void row(GC gc, Chart.Row row, Color ink) {
    int top = y(Math.max(row.top(), firstLine));
    gc.setForeground(ink);
    gc.setAlpha(OPAQUE);
    gc.setClipping(0, top, left - GAP, lineHeight);
    gc.drawString(Display.printable(row.label()), GAP, top + GAP / 2, true);
    gc.setClipping((Rectangle) null);
    gc.setBackground(ink);
    gc.setAlpha(FAINT);
    gc.fillRectangle(left, top, width, y(row.top() + row.lines()) - top - 1);
    gc.setForeground(ON_BARS);
    row.marks().stream().filter(mark -> mark.top() >= firstLine).forEach(mark -> mark(gc, mark));
  }

  private void mark(GC gc, Chart.Mark mark) {
    int from = x(mark.from());
    int to = x(mark.to());
    int top = y(mark.top());
    Step copy = mark.copy();
    gc.setBackground(mark.sends() ? SENDS : RECEIVES);
    gc.setAlpha(LEAST_SHADE + (int) (mark.share() * (OPAQUE - LEAST_SHADE)));
    gc.fillRectangle(
        from,
        top,
        Math.max(1, to - from - (copy == null ? 0 : 1)),
        y(mark.top() + mark.lines()) - top - 1);
    if (copy != null) {
      String both = copy.item() + (mark.sends() ? " → " + copy.to() : " ← " + copy.from());
      if (!write(gc, both, from + GAP, to, top)) {
        write(gc, copy.item(), from + GAP, to, top);
      }
    }
  }

  /** Writes text if it fits between two pixels, and tells whether it did. */
  private static boolean write(GC gc, String text, int from, int to, int top) {
    String shown = Display.printable(text);
    boolean fits = to - from > 2 * GAP && gc.stringExtent(shown).x < to - from;
    if (fits) {
      gc.drawString(shown, from, top + GAP / 2, true);
    }
    return fits;
  }

  /** Shades what lies between two pixels. */
  void highlight(GC gc, int one, int other) {
    gc.setBackground(gc.getForeground());
    gc.setAlpha(LEAST_SHADE);
    gc.fillRectangle(Math.min(one, other), lineHeight, Math.abs(one - other), area.height);
  }
}
