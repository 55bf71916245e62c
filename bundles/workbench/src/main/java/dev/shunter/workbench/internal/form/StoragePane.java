package dev.shunter.workbench.internal.form;

import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.format.Display;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.ShunterException;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Scan;
import dev.shunter.workbench.internal.work.Services;
import dev.shunter.workbench.internal.work.StorageDefinition;
import dev.shunter.workbench.internal.work.Storages;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** Chooses a storage, has it scanned, and asks which of its disks to drain. */
final class StoragePane {
  /** The option that the ticked disks stand for. */
  static final String DRAIN = "drain";

  private static final int LINES = 8;

  private interface Change {
    void make() throws IOException;
  }

  private final Services services;
  private final Storages storages;
  private final Fields fields;
  private final Choice choice;
  private final Button edit;
  private final Button remove;
  private final Button scanButton;
  private final Table disks;
  private @Nullable Scan scan;

  StoragePane(Composite parent, Services services, Consumer<ConfiguredStorage> scanner) {
    this.services = services;
    storages = new Storages(services);
    fields = new Fields(parent);
    Composite first = Widgets.grid(fields.row("Storage", "Directories, or a cluster."), 2);
    choice = new Choice(first, storages::names);
    scanButton = Widgets.button(first, SWT.PUSH, "Scan", () -> live().ifPresent(scanner));
    Composite buttons = Widgets.grid(fields.row("", ""), 3);
    Widgets.button(buttons, SWT.PUSH, "Add…", () -> attempt(() -> define(null)));
    edit =
        Widgets.button(
            buttons,
            SWT.PUSH,
            "Edit…",
            () -> attempt(() -> define(storages.read(choice.chosen()))));
    remove = Widgets.button(buttons, SWT.PUSH, "Remove", () -> attempt(this::remove));
    disks =
        new Table(
            fields.row("Drain", "Tick what is to be emptied."),
            SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, new PixelConverter(disks).convertHeightInCharsToPixels(LINES))
        .applyTo(disks);
    new TableColumn(disks, SWT.LEFT);
    new TableColumn(disks, SWT.LEFT);
  }

  Composite control() {
    return fields.control();
  }

  /** Returns the rows, to which options may be added. */
  Fields fields() {
    return fields;
  }

  private Optional<ConfiguredStorage> live() {
    return storages.find(choice.chosen());
  }

  private void define(@Nullable StorageDefinition old) throws IOException {
    Optional<StorageDefinition> defined =
        new StorageDialog(
                disks.getShell(),
                services.get(PlanExecutor.class).scanOptions(),
                storages.names(),
                old)
            .ask();
    if (defined.isPresent()) {
      storages.save(defined.get());
      choice.choose(defined.get().name());
    }
  }

  private void remove() throws IOException {
    String question =
        "Forget the storage " + Display.quoted(choice.chosen()) + "? Its data stays as it is.";
    if (MessageDialog.openConfirm(disks.getShell(), "Remove Storage", Widgets.literal(question))) {
      storages.remove(choice.chosen());
      choice.choose("");
    }
  }

  private void attempt(Change change) {
    try {
      change.make();
    } catch (IOException | ShunterException failure) {
      MessageDialog.openError(
          disks.getShell(),
          "Storage",
          Widgets.literal("The storages are unchanged: " + failure.getMessage()));
    }
  }

  void refresh(boolean idle) {
    choice.refresh();
    Optional<ConfiguredStorage> live = live();
    Stream.of(edit, remove, scanButton)
        .forEach(button -> button.setEnabled(idle && live.isPresent()));
    if (scan != null && scan().isEmpty()) {
      scan = null;
      disks.removeAll();
    }
  }

  /** Lists the disks of a scan. Those that were ticked stay so. */
  void show(Scan found) {
    Set<String> ticked = Set.copyOf(drained());
    scan = found;
    disks.removeAll();
    for (Scan.Holding holding : found.holdings()) {
      TableItem row = new TableItem(disks, SWT.NONE);
      row.setText(new String[] {Display.printable(holding.disk()), holding.contents()});
      row.setData(holding.disk());
      row.setChecked(ticked.contains(holding.disk()));
    }
    Stream.of(disks.getColumns()).forEach(TableColumn::pack);
  }

  /** Returns the last scan, if it is of the chosen storage as that is configured now. */
  Optional<Scan> scan() {
    return Optional.ofNullable(scan).filter(last -> live().equals(Optional.of(last.storage())));
  }

  List<String> drained() {
    return Stream.of(disks.getItems())
        .filter(TableItem::getChecked)
        .map(row -> (String) row.getData())
        .toList();
  }
}
