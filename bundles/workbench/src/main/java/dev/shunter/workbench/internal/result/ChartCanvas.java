package dev.shunter.workbench.internal.result;

import dev.shunter.views.Span;
import dev.shunter.workbench.internal.widgets.Widgets;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;

/**
 * Shows a chart, scrolls through its rows, explains what the mouse is on, and lets it drag out a
 * span.
 */
final class ChartCanvas {
  private static final int LEAST_DRAG = 5;
  private static final double LEAST_SECONDS = 0.001;

  private final Canvas canvas;
  private final ScrollBar bar;
  private final Consumer<Span> zoom;
  private @Nullable Chart chart;
  private @Nullable ChartPainter painter;

  /** The pixels where a drag began, as x, and where it is, as y. */
  private @Nullable Point drag;

  ChartCanvas(Composite parent, Consumer<Span> zoom) {
    this.zoom = zoom;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    canvas.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
    bar = canvas.getVerticalBar();
    bar.addListener(SWT.Selection, event -> arrange());
    canvas.addListener(SWT.Resize, event -> arrange());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown, event -> drag = event.button == 1 ? new Point(event.x, event.x) : null);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
  }

  Control control() {
    return canvas;
  }

  void show(Chart next) {
    chart = next;
    arrange();
  }

  private void arrange() {
    if (chart == null) {
      return;
    }
    GC metrics = new GC(canvas);
    int visible = new ChartPainter(chart, metrics, canvas.getClientArea(), 0).visibleLines();
    int first = Math.max(0, Math.min(bar.getSelection(), chart.lines() - visible));
    bar.setValues(first, 0, Math.max(visible, chart.lines()), visible, 1, visible);
    painter = new ChartPainter(chart, metrics, canvas.getClientArea(), first);
    metrics.dispose();
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (painter != null) {
      painter.paint(gc);
      if (drag != null) {
        painter.highlight(gc, drag.x, drag.y);
      }
    }
  }

  private void move(Event mouse) {
    if (drag != null) {
      drag.y = mouse.x;
      canvas.redraw();
    } else if (chart != null && painter != null) {
      String tip =
          chart
              .describe(painter.at(mouse.x), painter.line(mouse.y))
              .map(Widgets::literal)
              .orElse(null);
      if (!Objects.equals(tip, canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
    }
  }

  private void release(Event mouse) {
    if (drag != null
        && chart != null
        && painter != null
        && Math.abs(mouse.x - drag.x) >= LEAST_DRAG) {
      Span shown = chart.span();
      double from = Math.max(shown.from(), painter.at(Math.min(drag.x, mouse.x)));
      double to = Math.min(shown.to(), painter.at(Math.max(drag.x, mouse.x)));
      if (to - from >= LEAST_SECONDS) {
        zoom.accept(Span.of(shown.axis(), from, to));
      }
    }
    drag = null;
    canvas.redraw();
  }
}
