package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.experiment.ExperimentReport;
import dev.shunter.api.experiment.ExperimentRequest;
import dev.shunter.api.experiment.Experiments;
import dev.shunter.api.format.Formats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code migrate:experiment}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "experiment")
public final class ExperimentCommand extends ShellCommand<ExperimentCommand.Options> {
  @Command(
      name = "experiment",
      header = "Rerun the paper's evaluation, and write CSV files and an HTML report.",
      description =
          "Every installed algorithm takes part, on all cores. The report sets the results beside"
              + " the published ones.",
      footer = {
        "experiment --quick",
        "experiment --only table-4,figure-8 --instances 50 --out geometric"
      })
  static final class Options {
    @Option(
        names = "--only",
        split = ",",
        paramLabel = "PART",
        description = "Run just these: table-1 to table-6, figure-7 to figure-10, space, retarget.")
    List<String> parts = new ArrayList<>();

    @Option(
        names = "--instances",
        paramLabel = "N",
        description = "Instances in each cell (20, or 2 with --quick).")
    @Nullable Integer instances;

    @Option(names = "--quick", description = "Only setting A and the smallest size of Table 1.")
    boolean quick;

    @Option(names = "--seed", paramLabel = "N", description = "Draw other instances (0).")
    long seed;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The folder for the files, which replace any of the same name (results).")
    @Nullable Path folder;
  }

  private final Experiments experiments;
  private final Formats formats;

  @Activate
  public ExperimentCommand(@Reference Experiments experiments, @Reference Formats formats) {
    this.experiments = experiments;
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    ExperimentRequest.Builder request =
        ExperimentRequest.builder().parts(options.parts).quick(options.quick).seed(options.seed);
    Optional.ofNullable(options.instances).ifPresent(request::instances);
    Path folder = options.folder == null ? call.path("results") : options.folder;
    OutputFolder.prepare(folder);
    ExperimentReport report = experiments.run(request.build(), ProgressLog.of(call));
    report
        .files()
        .forEach(
            (name, text) ->
                formats.replace(folder.resolve(name), out -> out.write(text.getBytes(UTF_8))));
    for (String finding : report.findings()) {
      call.println(finding);
    }
    call.println(
        "Wrote %s, and %s CSV files beside it."
            .formatted(
                folder.resolve(report.files().keySet().iterator().next()),
                report.files().size() - 1));
  }
}
