package dev.shunter.workbench.internal.form;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.api.option.Option;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Answers;
import dev.shunter.workbench.internal.work.Export;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks in which of the installed formats to write a plan, and where. */
public final class ExportDialog extends FormDialog<Export> {
  private static final Option FORMAT = Option.value("format", "", "Any installed format.");
  private static final Option PATH =
      Option.file("path", "A file, or a folder for a format of several files.");

  private static final String USUAL_FORMAT = "text";

  private final Formats formats;
  private @Nullable Fields fields;

  /** Creates the dialog. */
  public ExportDialog(Shell parent, Formats formats) {
    super(parent, "Export Plan", "");
    this.formats = formats;
  }

  @Override
  void addFields(Composite body) {
    fields = new Fields(body);
    List<PlanWriter> writers = formats.planWriters();
    Choice format = fields.addChoice(FORMAT, () -> writers.stream().map(PlanWriter::name).toList());
    Supplier<PlanWriter> chosen =
        () ->
            writers.stream()
                .filter(each -> each.name().equals(format.chosen()))
                .findFirst()
                .orElseThrow();
    Text path = fields.addPath(PATH, () -> browse(chosen.get()));
    Runnable suggest =
        () -> {
          setMessage(Display.printable(chosen.get().description()));
          if (path.getText().isEmpty()
              || writers.stream().map(ExportDialog::usualName).anyMatch(path.getText()::equals)) {
            path.setText(usualName(chosen.get()));
          }
        };
    writers.stream().map(PlanWriter::name).filter(USUAL_FORMAT::equals).forEach(format::choose);
    format.onChange(suggest);
    suggest.run();
  }

  private static String usualName(PlanWriter writer) {
    return writer.folder() ? "plan-" + writer.name() : "plan." + writer.extension();
  }

  private Optional<String> browse(PlanWriter writer) {
    if (writer.folder()) {
      return Optional.ofNullable(new DirectoryDialog(getShell()).open());
    }
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterPath(Fields.workspace().toString());
    dialog.setFileName(usualName(writer));
    return Optional.ofNullable(dialog.open());
  }

  @Override
  Optional<Export> read() {
    Answers answers = Objects.requireNonNull(fields).answers();
    PlanWriter writer = formats.planWriter(answers.required(FORMAT));
    Path path = answers.path(PATH);
    writer.check(path);
    String question =
        path + (writer.folder() ? " exists. Replace any plan in it?" : " exists. Replace it?");
    return !Files.exists(path)
            || MessageDialog.openConfirm(getShell(), "Replace", Widgets.literal(question))
        ? Optional.of(new Export(writer, path))
        : Optional.empty();
  }
}
