package dev.shunter.shell.internal;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Limit;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import picocli.CommandLine.Command;

/** {@code migrate:algorithms}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "algorithms")
public final class AlgorithmsCommand extends ShellCommand<AlgorithmsCommand.Options> {
  @Command(
      name = "algorithms",
      header = "List the live algorithms, correspondences and goals.",
      description = "Each comes with its bundle and version, and with the limits that it honours.",
      footer = "algorithms")
  static final class Options {}

  private final Planner planner;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Retargeter retargeter;

  @Activate
  public AlgorithmsCommand(@Reference Planner planner) {
    this.planner = planner;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    String byDefault = planner.defaultAlgorithm();
    Table algorithms = new Table("llll");
    algorithms.row("Algorithm", "Bundle", "Version", "Limits");
    for (Offering offering : planner.algorithms()) {
      String name = offering.name() + (offering.name().equals(byDefault) ? " (default)" : "");
      algorithms.row(name, offering.bundle(), offering.version(), limits(offering));
      describe(offering, algorithms);
    }
    algorithms.print(call);
    print("Correspondence", planner.correspondences(), call);
    Retargeter live = retargeter;
    if (live != null) {
      print("Goal", live.goals(), call);
    }
  }

  private static void print(String kind, List<Offering> offerings, Invocation call)
      throws IOException {
    Table table = new Table("lll");
    table.row(kind, "Bundle", "Version");
    for (Offering offering : offerings) {
      table.row(offering.name(), offering.bundle(), offering.version());
      describe(offering, table);
    }
    call.println("");
    table.print(call);
  }

  private static void describe(Offering offering, Table table) {
    if (!offering.description().isEmpty()) {
      table.row("    " + offering.description());
    }
  }

  private static String limits(Offering algorithm) {
    return algorithm.limits().isEmpty()
        ? "none"
        : algorithm.limits().stream().sorted().map(Limit::label).collect(Collectors.joining(", "));
  }
}
