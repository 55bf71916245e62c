package dev.shunter.shell.internal;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.model.Limit;
import java.io.IOException;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code migrate:algorithms}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "algorithms")
public final class AlgorithmsCommand extends ShellCommand<AlgorithmsCommand.Options> {
  @Command(
      name = "algorithms",
      header = "List the live algorithms and correspondences.",
      description = "Each comes with its bundle and version, and with the limits that it honours.",
      footer = "algorithms")
  static final class Options {}

  private final Planner planner;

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
    call.println("");

    Table correspondences = new Table("lll");
    correspondences.row("Correspondence", "Bundle", "Version");
    for (Offering offering : planner.correspondences()) {
      correspondences.row(offering.name(), offering.bundle(), offering.version());
      describe(offering, correspondences);
    }
    correspondences.print(call);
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
