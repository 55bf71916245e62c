package dev.shunter.test.eclipse.robot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The visible widgets of the topmost window, found by the words that a user sees. */
record Screen(Display display) {
  private static final int ROWS_READ = 40;
  private static final int LINE_GAP = 4;

  private Stream<Control> controls() {
    return below(
        topmost(
            Stream.of(display.getShells())
                .filter(shell -> shell.getParent() == null && shell.isVisible())
                .findFirst()
                .orElseThrow()));
  }

  private static boolean isDialog(Shell shell) {
    return shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0;
  }

  /** Closes what a failed test has left open. */
  void closeDialogs() {
    Stream.of(display.getShells())
        .filter(shell -> !shell.isDisposed() && isDialog(shell))
        .forEach(Shell::close);
  }

  private static Shell topmost(Shell shell) {
    return Stream.of(shell.getShells())
        .filter(Screen::isDialog)
        .findFirst()
        .map(Screen::topmost)
        .orElse(shell);
  }

  private static Stream<Control> below(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(
        Stream.of(control), Stream.of(children).filter(Control::isVisible).flatMap(Screen::below));
  }

  private <C> Stream<C> all(Class<C> type) {
    return controls().filter(type::isInstance).map(type::cast);
  }

  /**
   * Returns the window as text: [button], (disabled button), {field}, chosen&lt;list&gt; and
   * |table|rows|.
   */
  String read() {
    return controls()
        .map(Screen::text)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String text(Control control) {
    if (control instanceof Label label) {
      return shown(label.getText());
    } else if (control instanceof Button button) {
      return (button.isEnabled() ? "[%s]" : "(%s)").formatted(shown(button.getText()));
    } else if (control instanceof Text field) {
      return "{" + field.getText() + "}";
    } else if (control instanceof StyledText paragraphs) {
      return paragraphs.getText();
    } else if (control instanceof Combo list) {
      return list.getText() + "<" + String.join(" ", list.getItems()) + ">";
    } else if (control instanceof Table table) {
      return IntStream.range(table.getTopIndex(), table.getItemCount())
          .limit(ROWS_READ)
          .mapToObj(
              row ->
                  IntStream.range(0, table.getColumnCount())
                      .mapToObj(table.getItem(row)::getText)
                      .collect(Collectors.joining("|", "|", "|")))
          .collect(Collectors.joining("\n"));
    }
    return "";
  }

  /** An ampersand marks a mnemonic, unless it is doubled. */
  private static String shown(String text) {
    return text.replaceAll("&(.?)", "$1");
  }

  /** Types into, chooses from or ticks what follows a label. */
  void enter(String label, String value) {
    Control field =
        controls()
            .dropWhile(
                control ->
                    !(control instanceof Label && text(control).split("\n", 2)[0].equals(label)))
            .filter(control -> !(control instanceof Label) && control.getClass() != Composite.class)
            .findFirst()
            .orElseThrow();
    if (field instanceof Text text) {
      text.setText(value);
    } else if (field instanceof Combo list) {
      list.select(
          IntStream.range(0, list.getItemCount())
              .filter(at -> list.getItem(at).equals(value))
              .findFirst()
              .orElseThrow());
      list.notifyListeners(SWT.Selection, new Event());
    } else if (field instanceof Table table) {
      Stream.of(table.getItems()).forEach(row -> row.setChecked(row.getText().equals(value)));
    } else {
      ((Button) field).setSelection(Boolean.parseBoolean(value));
    }
  }

  /** Presses a button, or turns to a tab. */
  void press(String name) {
    for (CTabItem tab :
        all(CTabFolder.class).flatMap(tabs -> Stream.of(tabs.getItems())).toList()) {
      if (tab.getText().equals(name)) {
        tab.getParent().setSelection(tab);
        return;
      }
    }
    Button button =
        all(Button.class)
            .filter(each -> text(each).equals("[" + name + "]"))
            .findFirst()
            .orElseThrow();
    if ((button.getStyle() & SWT.RADIO) != 0) {
      Stream.of(button.getParent().getChildren())
          .forEach(other -> ((Button) other).setSelection(false));
    }
    button.setSelection(!button.getSelection());
    // A button may open a dialog, and return only when that closes.
    display.asyncExec(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  private Canvas chart() {
    return all(Canvas.class)
        .filter(canvas -> canvas.getClass() == Canvas.class && canvas.getVerticalBar() != null)
        .findFirst()
        .orElseThrow();
  }

  private void mouse(int type, double across, int y) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) (across * chart().getClientArea().width);
    event.y = y;
    chart().notifyListeners(type, event);
  }

  /** Drags from one share of the chart's width to another. */
  void drag(double from, double to) {
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, to, 0);
    mouse(SWT.MouseUp, to, 0);
  }

  /** Returns the tool tip at a share of the chart's width, some lines from its top. */
  String point(double across, double lines) {
    int y =
        (int) (lines * (new PixelConverter(chart()).convertHeightInCharsToPixels(1) + LINE_GAP));
    mouse(SWT.MouseMove, across, y);
    return shown(String.valueOf(chart().getToolTipText()));
  }

  void scrollToEnd() {
    all(Table.class).forEach(table -> table.setTopIndex(table.getItemCount() - 1));
  }

  void photograph(String path) throws IOException {
    Files.createDirectories(Path.of(path).getParent());
    Image image = new Image(display, display.getBounds());
    GC gc = new GC(display);
    gc.copyArea(image, 0, 0);
    ImageLoader file = new ImageLoader();
    file.data = new ImageData[] {image.getImageData()};
    file.save(path, SWT.IMAGE_PNG);
    gc.dispose();
    image.dispose();
  }
}
