package dev.shunter.workbench.internal.widgets;

import dev.shunter.api.format.Display;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Makes and arranges widgets in grids. */
public final class Widgets {
  private Widgets() {}

  /** Returns a grid without margins, which fills the width of its parent's cell. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
    return grid;
  }

  /** Has a control fill the width of its cell. */
  public static <C extends Control> C wide(C control) {
    control.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    return control;
  }

  /** Has a control fill all of its cell. */
  public static <C extends Control> C filling(C control) {
    control.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    return control;
  }

  /** Shows a control, or hides it and frees its cell. */
  public static void show(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** Returns a button of a style such as {@code SWT.PUSH}. */
  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Returns text for a label or a tool tip, where a single ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(Display.printable(text));
  }
}
