package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Wording;
import dev.shunter.model.Plan;
import dev.shunter.views.Activity;
import dev.shunter.views.Axis;
import dev.shunter.views.DiskFilter;
import dev.shunter.views.DiskOrder;
import dev.shunter.views.PlanView;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import dev.shunter.workbench.internal.widgets.Jobs;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Task;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The timeline and the steps of a plan, both for the disks and the span that the user chooses. */
public final class PlanExplorer {
  /** More disks than this share rows. */
  private static final int ROWS = 100;

  private static final int COLUMNS = 200;

  private record Excerpt(Activity activity, Chart chart, List<Step> steps) {}

  private final PlanView view;
  private final Wording wording;
  private final Span whole;
  private final Composite root;
  private final Text match;
  private final Label caption;
  private final Button showAll;
  private final ChartCanvas canvas;
  private final StepTable table;
  private Span span;
  private @Nullable Job latest;

  /** Shows a whole plan, along its timeline if it has one. */
  public PlanExplorer(Composite parent, PlanView view) {
    this.view = view;
    wording = Wording.of(view.plan().problem().migration().current());
    Axis axis = view.has(Axis.TIME) ? Axis.TIME : Axis.ROUNDS;
    whole = Span.of(axis, 0, view.length(axis));
    span = whole;
    root = Widgets.grid(parent, 1);
    root.setLayoutData(null);
    Composite bar = Widgets.grid(root, 4);
    new Label(bar, SWT.NONE).setText(Widgets.literal(wording.apply("Disks")));
    match = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(match).convertWidthInCharsToPixels(18), SWT.DEFAULT)
        .applyTo(match);
    match.setMessage("id, rack or class");
    match.addListener(SWT.Modify, event -> load());
    caption = Widgets.wide(new Label(bar, SWT.NONE));
    showAll = Widgets.button(bar, SWT.PUSH, "Show all", () -> zoom(whole));
    showAll.setEnabled(false);
    CTabFolder tabs = Widgets.filling(new CTabFolder(root, SWT.BORDER));
    canvas = new ChartCanvas(tabs, this::zoom);
    table = new StepTable(tabs, view, wording);
    tab(tabs, "Timeline", canvas.control());
    tab(tabs, "Steps", table.control());
    tabs.setSelection(0);
    load();
  }

  private static void tab(CTabFolder tabs, String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  /** Returns the plan. */
  public Plan plan() {
    return view.plan();
  }

  /** Removes it from its parent. */
  public void dispose() {
    root.dispose();
  }

  private void zoom(Span wanted) {
    span = wanted;
    load();
  }

  /** Each question takes a pass over the plan, so it is asked off the display's thread. */
  private void load() {
    DiskFilter filter =
        new DiskFilter(match.getText().strip(), false, DiskOrder.BUSIEST, 0, Integer.MAX_VALUE);
    Span asked = span;
    Task<Excerpt> task =
        new Task<>(
            "Charting",
            monitor -> {
              Activity activity = view.activity(filter, asked, ROWS, COLUMNS);
              monitor.checkCancelled();
              return new Excerpt(activity, new Chart(activity), view.steps(filter, asked));
            });
    task.setSystem(true);
    if (latest != null) {
      latest.cancel();
    }
    latest = task;
    Jobs.schedule(
        task,
        root,
        () -> {
          if (task.equals(latest)) {
            task.outcome().ifPresent(this::show);
            task.failure().map(Widgets::literal).ifPresent(caption::setText);
          }
        });
  }

  private void show(Excerpt excerpt) {
    canvas.show(excerpt.chart());
    table.show(excerpt.steps());
    showAll.setEnabled(!span.equals(whole));
    caption.setText(
        Widgets.literal(
            String.join(
                ", ",
                wording.apply(Display.count(excerpt.activity().matching(), "disk", "disks")),
                Display.count(excerpt.steps().size(), "step", "steps"),
                Moments.stretch(span))));
  }
}
