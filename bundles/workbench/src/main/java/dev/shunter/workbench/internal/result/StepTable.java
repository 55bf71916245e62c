package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Wording;
import dev.shunter.views.Axis;
import dev.shunter.views.PlanView;
import dev.shunter.views.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** Lists steps. Only the rows in sight are ever made, and none while the table is hidden. */
final class StepTable {
  private record Column(String title, int letters, int style, Function<Step, String> cell) {}

  private final Table table;
  private final List<Column> columns = new ArrayList<>();
  private List<Step> steps = List.of();
  private boolean outdated;

  StepTable(Composite parent, PlanView view, Wording wording) {
    SpaceUnit unit = view.summary().unit();
    columns.add(
        new Column(
            "Round",
            10,
            SWT.LEFT,
            step -> step.round() == null ? "cleanup" : Display.number(step.round())));
    if (view.has(Axis.TIME)) {
      columns.add(new Column("Start", 14, SWT.RIGHT, step -> clock(step.start())));
      columns.add(new Column("End", 14, SWT.RIGHT, step -> clock(step.end())));
    }
    columns.add(new Column("Step", 9, SWT.LEFT, Step::action));
    columns.add(new Column(wording.apply("Item"), 26, SWT.LEFT, Step::item));
    if (unit != SpaceUnit.ITEMS) {
      columns.add(new Column("Size", 11, SWT.RIGHT, step -> unit.show((double) step.size())));
    }
    columns.add(
        new Column(
            "From", 12, SWT.LEFT, step -> Objects.requireNonNullElse(step.from(), step.disk())));
    columns.add(new Column("To", 12, SWT.LEFT, step -> Objects.requireNonNullElse(step.to(), "")));
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (Column column : columns) {
      TableColumn header = new TableColumn(table, column.style());
      header.setText(Display.printable(column.title()));
      header.setWidth(new PixelConverter(table).convertWidthInCharsToPixels(column.letters()));
    }
    table.addListener(
        SWT.SetData, event -> ((TableItem) event.item).setText(cells(steps.get(event.index))));
    table.addListener(SWT.Show, event -> fill());
  }

  private static String clock(@Nullable Double seconds) {
    return seconds == null ? "" : Moments.clock(seconds, seconds < 60);
  }

  private String[] cells(Step step) {
    return columns.stream()
        .map(column -> Display.printable(column.cell().apply(step)))
        .toArray(String[]::new);
  }

  Control control() {
    return table;
  }

  void show(List<Step> next) {
    table.removeAll();
    steps = next;
    outdated = true;
    if (table.getVisible()) {
      fill();
    }
  }

  private void fill() {
    if (outdated) {
      outdated = false;
      table.setItemCount(steps.size());
      table.setTopIndex(0);
    }
  }
}
