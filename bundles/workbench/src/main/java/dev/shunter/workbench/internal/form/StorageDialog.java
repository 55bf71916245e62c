package dev.shunter.workbench.internal.form;

import dev.shunter.api.format.Display;
import dev.shunter.api.option.Option;
import dev.shunter.model.InputException;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Answers;
import dev.shunter.workbench.internal.work.StorageDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Asks for a storage's name, its system, and the options that this system declares for a scan. */
final class StorageDialog extends FormDialog<StorageDefinition> {
  private static final Option NAME = Option.value("name", "", "What the view lists it as.");
  private static final Option SYSTEM = Option.value("system", "", "The kind of storage.");
  private static final String USUAL_SYSTEM = "directories";

  private final Map<String, List<Option>> systems;
  private final List<String> taken;
  private final @Nullable StorageDefinition old;
  private final Map<String, Fields> settings = new HashMap<>();
  private @Nullable Fields head;

  StorageDialog(
      Shell parent,
      Map<String, List<Option>> systems,
      List<String> taken,
      @Nullable StorageDefinition old) {
    super(
        parent,
        old == null ? "Add Storage" : "Edit Storage",
        "The view only reads it. Point at a field to see what it takes.");
    this.systems = systems;
    this.taken = taken;
    this.old = old;
  }

  @Override
  void addFields(Composite body) {
    head = new Fields(body);
    head.add(NAME).setEnabled(old == null);
    Choice system = head.addChoice(SYSTEM, () -> List.copyOf(systems.keySet()));
    Composite pages = Widgets.wide(new Composite(body, SWT.NONE));
    StackLayout stack = new StackLayout();
    pages.setLayout(stack);
    systems.forEach(
        (name, options) -> {
          Fields fields = new Fields(pages);
          options.forEach(fields::add);
          settings.put(name, fields);
        });
    if (old != null) {
      head.fill(Map.of(NAME.name(), List.of(old.name()), SYSTEM.name(), List.of(old.system())));
      page(old.system()).ifPresent(fields -> fields.fill(old.settings()));
    } else if (systems.containsKey(USUAL_SYSTEM)) {
      system.choose(USUAL_SYSTEM);
    }
    Runnable turn =
        () -> {
          stack.topControl = page(system.chosen()).map(Fields::control).orElse(null);
          pages.layout();
        };
    system.onChange(turn);
    turn.run();
  }

  private Optional<Fields> page(String system) {
    return Optional.ofNullable(settings.get(system));
  }

  @Override
  Optional<StorageDefinition> read() {
    Answers answers = Objects.requireNonNull(head).answers();
    String name = answers.required(NAME);
    if (old == null && taken.contains(name)) {
      throw new InputException("there is a storage called " + Display.quoted(name) + " already");
    }
    String system = answers.required(SYSTEM);
    Fields page = page(system).orElseThrow(() -> new InputException(system + " is not installed"));
    return Optional.of(new StorageDefinition(name, system, page.entries()));
  }
}
