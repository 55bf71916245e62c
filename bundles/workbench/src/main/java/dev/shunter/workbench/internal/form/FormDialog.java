package dev.shunter.workbench.internal.form;

import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Answers;
import java.util.Optional;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A dialog that stays open until its fields make sense. */
abstract class FormDialog<T> extends TitleAreaDialog {
  private final String title;
  private final String advice;
  private @Nullable T answer;

  FormDialog(Shell parent, String title, String advice) {
    super(parent);
    this.title = title;
    this.advice = advice;
    setHelpAvailable(false);
  }

  /** Adds the fields to a grid of one column. */
  abstract void addFields(Composite body);

  /**
   * Returns what the fields say; nothing if the user has had second thoughts.
   *
   * @throws ShunterException if they are wrong
   */
  abstract Optional<T> read();

  /** Opens the dialog, and returns its answer unless it is cancelled. */
  public Optional<T> ask() {
    open();
    return Optional.ofNullable(answer);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setMessage(advice);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = Widgets.filling(new Composite(area, SWT.NONE));
    body.setLayout(new GridLayout());
    addFields(body);
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      answer = read().orElse(null);
    } catch (ShunterException wrong) {
      setErrorMessage(Display.printable(Answers.withLabels(String.valueOf(wrong.getMessage()))));
    }
    if (answer != null) {
      super.okPressed();
    }
  }
}
