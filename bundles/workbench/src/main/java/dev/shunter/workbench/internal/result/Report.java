package dev.shunter.workbench.internal.result;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Wording;
import dev.shunter.model.Migration;
import dev.shunter.views.PlanSummary;
import dev.shunter.views.PlanView;
import dev.shunter.workbench.internal.work.Answers;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Paragraphs under bold headings: a plan's summary, remarks and errors. They can be copied. */
public final class Report {
  private static final int MARGIN = 6;

  private final StyledText text;
  private Wording wording = Wording.PLAIN;

  /** Creates an empty report. */
  public Report(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(MARGIN / 2);
    text.setAlwaysShowScrollBars(false);
  }

  /** Returns its widget. */
  public Control control() {
    return text;
  }

  /** Tells whether it has no paragraph. */
  public boolean isEmpty() {
    return text.getCharCount() == 0;
  }

  /** Empties it. */
  public void clear() {
    text.setText("");
    wording = Wording.PLAIN;
  }

  /** Adds a plan's summary, and from then on uses the terms of its storage system. */
  public void sumUp(PlanView view) {
    Migration migration = view.plan().problem().migration();
    PlanSummary plan = view.summary();
    wording = Wording.of(migration.current());
    add(
        "Plan",
        "by " + plan.algorithm() + ", correspondence " + plan.correspondence() + ", verified.");
    new Summary(plan).paragraphs().forEach((heading, body) -> add(heading, wording.apply(body)));
    plan.notes().forEach(note -> add("Note", note));
  }

  /** Adds a message that was written for the command line. */
  public void remark(String heading, String message) {
    add(heading, Answers.withLabels(wording.apply(message)));
  }

  /** Adds the same for a failure. */
  public void error(String message) {
    append("Error", Answers.withLabels(message), JFaceColors.getErrorText(text.getDisplay()));
  }

  /** Adds a paragraph as it is. */
  public void add(String heading, String body) {
    append(heading, body, null);
  }

  /** Scrolls to the last paragraph. */
  public void showEnd() {
    text.setSelection(text.getCharCount());
  }

  private void append(String heading, String body, @Nullable Color color) {
    text.append(isEmpty() ? "" : "\n");
    int start = text.getCharCount();
    text.append(
        heading + ": " + body.lines().map(Display::printable).collect(Collectors.joining("\n")));
    text.setStyleRange(new StyleRange(start, heading.length() + 1, color, null, SWT.BOLD));
  }
}
