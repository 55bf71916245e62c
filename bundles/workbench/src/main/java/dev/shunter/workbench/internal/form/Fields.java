package dev.shunter.workbench.internal.form;

import dev.shunter.api.option.Option;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Answers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled field for each of some options, of the kind that the option asks for. */
final class Fields {
  private static final int LABEL_LETTERS = 16;
  private static final int LIST_LINES = 4;
  private static final int LEAST_WIDTH = 50;

  private record Field(Supplier<String> read, Consumer<String> write) {
    List<String> lines() {
      return read.get().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
  }

  private final Composite grid;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private String lastFolder = workspace().toString();

  Fields(Composite parent) {
    grid = Widgets.grid(parent, 2);
  }

  /** Returns the folder where relative paths start. */
  static Path workspace() {
    return Platform.getLocation().toFile().toPath();
  }

  Composite control() {
    return grid;
  }

  /** Starts a row, and returns the parent for its one control. */
  Composite row(String text, String tip) {
    Label label = new Label(grid, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setToolTipText(Widgets.literal(tip));
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(label).convertWidthInCharsToPixels(LABEL_LETTERS), SWT.DEFAULT)
        .applyTo(label);
    return grid;
  }

  private Composite row(Option option) {
    String label = Answers.label(option.name());
    // A field of several lines can show no hint of its own.
    return row(
        option.kind() == Option.Kind.VALUES
            ? label + "\n" + hint(option) + ", one on each line"
            : label,
        tip(option));
  }

  private static String tip(Option option) {
    return Answers.withLabels(option.description());
  }

  private static String hint(Option option) {
    return option
        .label()
        .replaceAll("\\bN\\b", "number")
        .replace('_', ' ')
        .toLowerCase(Locale.ROOT);
  }

  Control add(Option option) {
    Control control =
        switch (option.kind()) {
          case TOGGLE, NEGATABLE -> toggle(option);
          case VALUE -> text(row(option), option, SWT.SINGLE);
          case VALUES -> text(row(option), option, SWT.MULTI | SWT.V_SCROLL);
          case FILE -> addPath(option, this::chooseFile);
        };
    control.setToolTipText(Widgets.literal(tip(option)));
    return control;
  }

  /** Adds an option whose value is one of some live names. */
  Choice addChoice(Option option, Supplier<List<String>> names) {
    Choice choice = new Choice(row(option), names);
    fields.put(option.name(), new Field(choice::chosen, choice::choose));
    return choice;
  }

  /** Adds a path, with a button that asks for one. */
  Text addPath(Option option, Supplier<Optional<String>> browse) {
    Composite cell = Widgets.grid(row(option), 2);
    Text text = text(cell, option, SWT.SINGLE);
    Widgets.button(
        cell, SWT.PUSH, "Browse…", () -> browse.get().ifPresent(path -> show(path, text)));
    return text;
  }

  /** The end of a path tells more than its start. */
  private static void show(String path, Text text) {
    text.setText(path);
    text.setSelection(path.length());
  }

  private Optional<String> chooseFile() {
    FileDialog dialog = new FileDialog(grid.getShell(), SWT.OPEN);
    dialog.setFilterPath(lastFolder);
    Optional<String> path = Optional.ofNullable(dialog.open());
    path.ifPresent(chosen -> lastFolder = dialog.getFilterPath());
    return path;
  }

  private Button toggle(Option option) {
    Button box = new Button(row(option), SWT.CHECK);
    fields.put(
        option.name(),
        new Field(
            () -> box.getSelection() ? "true" : "", text -> box.setSelection(text.equals("true"))));
    return box;
  }

  private Text text(Composite parent, Option option, int style) {
    Text text = new Text(parent, style | SWT.BORDER);
    int height = (style & SWT.MULTI) == 0 ? SWT.DEFAULT : LIST_LINES * text.getLineHeight();
    // Without a hint, a long text would widen the whole form.
    GridDataFactory.fillDefaults().grab(true, false).hint(LEAST_WIDTH, height).applyTo(text);
    text.setMessage(hint(option));
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    fields.put(option.name(), new Field(text::getText, text::setText));
    return text;
  }

  /** Returns each field's lines, without the blank ones, by the name of its option. */
  Map<String, List<String>> entries() {
    Map<String, List<String>> entries = new LinkedHashMap<>();
    fields.forEach((name, field) -> entries.put(name, field.lines()));
    return entries;
  }

  Answers answers() {
    return new Answers(entries(), workspace());
  }

  boolean filled() {
    return entries().values().stream().anyMatch(lines -> !lines.isEmpty());
  }

  /** Fills in those of some entries that have a field here. */
  void fill(Map<String, List<String>> entries) {
    fields.forEach(
        (name, field) -> {
          if (entries.containsKey(name)) {
            field.write().accept(String.join("\n", entries.get(name)));
          }
        });
  }
}
