package dev.shunter.workbench.internal;

import dev.shunter.api.format.Formats;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.Plan;
import dev.shunter.views.PlanView;
import dev.shunter.workbench.internal.form.ExportDialog;
import dev.shunter.workbench.internal.form.RequestForm;
import dev.shunter.workbench.internal.result.PlanExplorer;
import dev.shunter.workbench.internal.result.Report;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Scan;
import dev.shunter.workbench.internal.work.Services;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Puts the view's parts together, and carries out what its buttons ask for. */
final class Desk {
  /**
   * How often the view catches up with services and progress. A service listener would not do: it
   * may hear of an algorithm before the planner has.
   */
  private static final int REFRESH_MILLIS = 300;

  private final Services services;
  private final RequestForm form;
  private final Button plan;
  private final Button cancel;
  private final Button export;
  private final Label status;
  private final SashForm result;
  private final Report report;
  private final Runner runner;
  private @Nullable PlanExplorer explorer;

  Desk(Composite parent, Services services, Map<String, List<String>> remembered) {
    this.services = services;
    Composite halves = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(halves);
    form = new RequestForm(halves, services, remembered, this::scan);
    Composite right = Widgets.filling(new Composite(halves, SWT.NONE));
    right.setLayout(new GridLayout());

    Composite buttons = Widgets.grid(right, 4);
    plan = Widgets.button(buttons, SWT.PUSH, "Plan", this::plan);
    cancel = Widgets.button(buttons, SWT.PUSH, "Cancel", this::cancel);
    export = Widgets.button(buttons, SWT.PUSH, "Export…", this::export);
    status = Widgets.wide(new Label(buttons, SWT.NONE));
    result = Widgets.filling(new SashForm(right, SWT.VERTICAL));
    report = new Report(result);
    report.add(
        "To begin", "Choose two layouts or a storage, and press Plan. This view never moves data.");
    runner =
        new Runner(
            report,
            () -> {
              refresh();
              fitReport();
            });
    result.addListener(SWT.Resize, event -> fitReport());
    halves.addListener(SWT.Dispose, event -> cancel());
    keepFresh();
  }

  RequestForm form() {
    return form;
  }

  private void keepFresh() {
    if (!status.isDisposed()) {
      status.getDisplay().timerExec(REFRESH_MILLIS, this::keepFresh);
      refresh();
    }
  }

  private void refresh() {
    Optional<String> progress = runner.progress();
    boolean idle = progress.isEmpty();
    form.refresh(idle);
    plan.setEnabled(idle);
    cancel.setEnabled(!idle);
    export.setEnabled(idle && explorer != null);
    String text = Widgets.literal(progress.orElse(""));
    if (!text.equals(status.getText())) {
      status.setText(text);
    }
  }

  private void clear() {
    report.clear();
    if (explorer != null) {
      explorer.dispose();
      explorer = null;
      result.layout();
    }
  }

  private void scan(ConfiguredStorage storage) {
    clear();
    runner.start(
        "Scanning " + storage.name(),
        monitor -> new Scan(storage, services.get(Formats.class), monitor),
        scan -> {
          form.show(scan);
          report.add(
              "Scanned",
              "Tick what to drain, and press Plan. With nothing ticked, the plan evens the storage out.");
        });
  }

  private void plan() {
    clear();
    runner.start("Planning", form.work(), this::show);
  }

  private void show(PlanView view) {
    report.sumUp(view);
    explorer = new PlanExplorer(result, view);
  }

  /** Gives the report the height that it needs, up to half of what there is. */
  private void fitReport() {
    Point room = result.getSize();
    int needed =
        Math.min(
            report.control().computeSize(room.x, SWT.DEFAULT).y + result.getSashWidth(),
            room.y / 2);
    if (explorer != null && needed > 0) {
      result.setWeights(needed, room.y - needed);
    }
  }

  private void cancel() {
    runner.cancel();
  }

  private void export() {
    Plan shown = Objects.requireNonNull(explorer).plan();
    new ExportDialog(export.getShell(), services.get(Formats.class))
        .ask()
        .ifPresent(
            order ->
                runner.start(
                    "Exporting",
                    monitor -> order.write(shown, monitor),
                    path -> report.add("Exported", path.toString())));
  }
}
