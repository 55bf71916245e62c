package dev.shunter.workbench.internal.form;

import dev.shunter.api.Monitor;
import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.api.option.Option;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.InputException;
import dev.shunter.views.PlanView;
import dev.shunter.workbench.internal.widgets.Widgets;
import dev.shunter.workbench.internal.work.Answers;
import dev.shunter.workbench.internal.work.Planning;
import dev.shunter.workbench.internal.work.Scan;
import dev.shunter.workbench.internal.work.Services;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Asks what to plan. Its fields are the options that {@link Requests} declares. */
public final class RequestForm {
  private static final List<String> COMMON =
      List.of("algorithm", "streams", "duplex", "max-parallel", "rate", "bandwidth");

  private static final int WIDTH_LETTERS = 52;

  /** The entry that tells that a storage is chosen instead of two layouts. */
  private static final String FROM_STORAGE = "from-storage";

  private final Services services;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Button fromFiles;
  private final Button more;
  private final Fields files;
  private final StoragePane storage;
  private final Fields common;
  private final Fields ofPlan;
  private final Fields ofTarget;
  private final Map<String, Choice> choices = new HashMap<>();

  /**
   * Creates the form.
   *
   * @param remembered the {@link #entries} of an earlier form
   * @param scan is told when the user asks to scan a storage
   */
  public RequestForm(
      Composite parent,
      Services services,
      Map<String, List<String>> remembered,
      Consumer<ConfiguredStorage> scan) {
    this.services = services;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .hint(new PixelConverter(scroller).convertWidthInCharsToPixels(WIDTH_LETTERS), 0)
        .applyTo(scroller);
    body = new Composite(scroller, SWT.NONE);
    body.setLayout(new GridLayout());
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite sources = Widgets.grid(body, 2);
    fromFiles = Widgets.button(sources, SWT.RADIO, "Two layouts", this::arrange);
    Button fromStorage = Widgets.button(sources, SWT.RADIO, "A storage", this::arrange);
    fromStorage.setSelection(remembered.containsKey(FROM_STORAGE));
    fromFiles.setSelection(!fromStorage.getSelection());
    files = new Fields(body);
    files.add(Planning.CURRENT);
    files.add(Planning.TARGET);
    storage = new StoragePane(body, services, scan);
    Widgets.wide(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    common = new Fields(body);
    more = Widgets.button(body, SWT.CHECK, "More options", this::arrange);
    ofPlan = new Fields(body);
    ofTarget = new Fields(body);
    addOptions(services.get(Requests.class));
    common.fill(Map.of("algorithm", List.of(services.get(Planner.class).defaultAlgorithm())));
    parts().forEach(fields -> fields.fill(remembered));
    // Hidden fields do not count, so remembered values must be in sight.
    more.setSelection(Stream.of(ofPlan, ofTarget).anyMatch(Fields::filled));
    arrange();
  }

  private void addOptions(Requests requests) {
    Set<String> added = new HashSet<>(Set.of(StoragePane.DRAIN));
    for (Purpose purpose : List.of(Purpose.PLAN, Purpose.RETARGET)) {
      for (Option option : requests.options(purpose)) {
        if (added.add(option.name())) {
          add(option, purpose == Purpose.PLAN ? ofPlan : ofTarget);
        }
      }
    }
  }

  private void add(Option option, Fields otherwise) {
    Fields fields = COMMON.contains(option.name()) ? common : otherwise;
    switch (option.name()) {
      case "algorithm" ->
          choices.put(
              option.name(), fields.addChoice(option, () -> names(Planner::algorithms).toList()));
      case "correspondence" ->
          choices.put(
              option.name(),
              fields.addChoice(
                  option,
                  () -> Stream.concat(Stream.of(""), names(Planner::correspondences)).toList()));
      case "even" -> storage.fields().add(option);
      default -> fields.add(option);
    }
  }

  private Stream<Offering> offered(Function<Planner, List<Offering>> kind) {
    return services.all(Planner.class).limit(1).map(kind).flatMap(List::stream);
  }

  private Stream<String> names(Function<Planner, List<Offering>> kind) {
    return offered(kind).map(Offering::name);
  }

  private Stream<Fields> parts() {
    return Stream.of(files, storage.fields(), common, ofPlan, ofTarget);
  }

  private void arrange() {
    boolean ofFiles = fromFiles.getSelection();
    Widgets.show(files.control(), ofFiles);
    Widgets.show(storage.control(), !ofFiles);
    Widgets.show(ofPlan.control(), more.getSelection());
    Widgets.show(ofTarget.control(), more.getSelection() && !ofFiles);
    scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    body.layout();
  }

  /** Catches up with the live services. Unless the view is idle, no scan can be started. */
  public void refresh(boolean idle) {
    choices.values().forEach(Choice::refresh);
    describe("algorithm", Planner::algorithms);
    describe("correspondence", Planner::correspondences);
    storage.refresh(idle);
  }

  private void describe(String option, Function<Planner, List<Offering>> kind) {
    Choice choice = Objects.requireNonNull(choices.get(option));
    choice.describe(
        offered(kind)
            .filter(each -> each.name().equals(choice.chosen()))
            .map(Offering::description)
            .findFirst()
            .orElse(""));
  }

  /** Lists the disks that a scan has found. */
  public void show(Scan scan) {
    storage.show(scan);
  }

  /** Returns what all fields hold, by the names of their options. */
  public Map<String, List<String>> entries() {
    Map<String, List<String>> entries = entries(parts());
    if (!fromFiles.getSelection()) {
      entries.put(FROM_STORAGE, List.of("true"));
    }
    return entries;
  }

  private static Map<String, List<String>> entries(Stream<Fields> parts) {
    Map<String, List<String>> entries = new LinkedHashMap<>();
    parts.forEach(fields -> entries.putAll(fields.entries()));
    return entries;
  }

  /** Returns the work that the visible fields ask for now. It may be done on any thread. */
  public Function<Monitor, PlanView> work() {
    Map<String, List<String>> given =
        entries(parts().filter(fields -> fields.control().isVisible()));
    if (fromFiles.getSelection()) {
      return new Planning(services, new Answers(given, Fields.workspace()))::ofFiles;
    }
    given.put(StoragePane.DRAIN, storage.drained());
    Planning planning = new Planning(services, new Answers(given, Fields.workspace()));
    Optional<Scan> scan = storage.scan();
    return monitor ->
        planning.ofScan(
            scan.orElseThrow(
                () -> new InputException("nothing is scanned yet; add a storage, and press Scan")),
            monitor);
  }

  /** Moves the keyboard's focus into the form. */
  public void focus() {
    body.setFocus();
  }
}
