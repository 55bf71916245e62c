package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.views.Activity;
import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a timeline's marks go: across in the units of its axis, and down in lines of text. Few
 * copies are a bar each, on as many lines as a disk needs. Many are shades of how busy a row is.
 */
final class Chart {
  /** A disk or a group of them, and the lines that it takes. */
  record Row(String label, int top, int lines, List<Mark> marks) {}

  /** A rectangle in a row. {@code share} runs from 0 to 1, and only a bar has a {@code copy}. */
  record Mark(
      double from,
      double to,
      double top,
      double lines,
      boolean sends,
      double share,
      @Nullable Step copy) {}

  private final Span span;
  private final List<Row> rows = new ArrayList<>();

  Chart(Activity activity) {
    span = new Span(activity.axis(), activity.from(), activity.to());
    List<Step> copies = activity.copies();
    for (Activity.Row row : activity.rows()) {
      rows.add(
          copies == null ? shades(row, activity.columnWidth()) : bars(row.disks().get(0), copies));
    }
  }

  Span span() {
    return span;
  }

  List<Row> rows() {
    return rows;
  }

  int lines() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).top() + rows.get(rows.size() - 1).lines();
  }

  /** The copies come in order of their start, so the first free line is the best one. */
  private Row bars(String disk, List<Step> copies) {
    int top = lines();
    List<Double> freeFrom = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Step copy : copies) {
      if (disk.equals(copy.from()) || disk.equals(copy.to())) {
        Span lasts = span(copy);
        int line =
            IntStream.range(0, freeFrom.size())
                .filter(each -> freeFrom.get(each) <= lasts.from() + 1e-9)
                .findFirst()
                .orElse(freeFrom.size());
        if (line == freeFrom.size()) {
          freeFrom.add(0.0);
        }
        freeFrom.set(line, lasts.to());
        marks.add(
            new Mark(lasts.from(), lasts.to(), top + line, 1, disk.equals(copy.from()), 1, copy));
      }
    }
    return new Row(disk, top, Math.max(1, freeFrom.size()), marks);
  }

  private Span span(Step copy) {
    if (span.axis() == Axis.TIME) {
      return new Span(
          Axis.TIME, Objects.requireNonNull(copy.start()), Objects.requireNonNull(copy.end()));
    }
    int round = Objects.requireNonNull(copy.round());
    return new Span(Axis.ROUNDS, round - 1, round);
  }

  /** Sending has the upper half of the line, and receiving the lower. */
  private Row shades(Activity.Row row, double width) {
    int top = lines();
    List<Mark> marks = new ArrayList<>();
    for (int column = 0; column < row.sending().size(); column++) {
      double from = span.from() + column * width;
      double to = span.from() + (column + 1) * width;
      marks.add(new Mark(from, to, top, 0.5, true, row.sending().get(column), null));
      marks.add(new Mark(from, to, top + 0.5, 0.5, false, row.receiving().get(column), null));
    }
    marks.removeIf(mark -> mark.share() == 0);
    int others = row.disks().size() - 1;
    return new Row(
        row.disks().get(0) + (others == 0 ? "" : " +" + Display.number(others)), top, 1, marks);
  }

  /** Says what is at a place. */
  Optional<String> describe(double at, double line) {
    return rows.stream()
        .filter(row -> line >= row.top() && line < row.top() + row.lines())
        .findFirst()
        .map(
            row ->
                row.marks().stream()
                    .filter(
                        mark ->
                            at >= mark.from()
                                && at < mark.to()
                                && line >= mark.top()
                                && line < mark.top() + mark.lines())
                    .findFirst()
                    .map(mark -> describe(row, mark))
                    .orElse(row.label()));
  }

  private String describe(Row row, Mark mark) {
    Step copy = mark.copy();
    String what =
        copy == null
            ? row.label()
                + ": "
                + Display.percent(mark.share())
                + " busy "
                + (mark.sends() ? "sending" : "receiving")
            : copy.item() + ": " + copy.from() + " → " + copy.to();
    return what
        + ", "
        + Moments.stretch(
            new Span(
                span.axis(),
                mark.from(),
                copy == null ? Math.min(mark.to(), span.to()) : mark.to()));
  }
}
