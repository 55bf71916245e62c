package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.experiment.Workload;
import dev.shunter.api.experiment.Workloads;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code migrate:generate}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "generate")
public final class GenerateCommand extends ShellCommand<GenerateCommand.Options> {
  @Command(
      name = "generate",
      header = "Make one of the paper's workloads: a current and a target layout.",
      description = "Without --out, it prints one JSON file that holds both layouts.",
      footer = {
        "generate --scheme III --setting B --seed 7 --out geometric",
        "generate --disks 500 --zipf 0.5 --change promote-fifth --spare 1 --out large",
        "generate --table1 20 --out worst"
      })
  static final class Options {
    @Mixin final WorkloadOptions workload = new WorkloadOptions();

    @Option(
        names = "--table1",
        paramLabel = "N",
        description =
            "Instead, the worst case: N disks hold all of N items, each wanted by N others.")
    @Nullable Integer table1;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "Write current.json, target.json and their demand tables into this folder.")
    @Nullable Path folder;
  }

  private final Workloads workloads;
  private final Formats formats;

  @Activate
  public GenerateCommand(@Reference Workloads workloads, @Reference Formats formats) {
    this.workloads = workloads;
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    if (options.table1 != null && options.workload.anyGiven()) {
      throw new InputException("--table1 describes the whole workload; it goes with --out only");
    }
    Workload workload =
        options.table1 == null
            ? workloads.generate(options.workload.request(), call.monitor())
            : workloads.table1(options.table1);
    Path folder = options.folder;
    if (folder == null) {
      call.println("{\"current\":");
      formats.writeLayout(workload.current(), call.out());
      call.println(",\"target\":");
      formats.writeLayout(workload.target(), call.out());
      call.println("}");
      return;
    }
    Map<String, Formats.Content> files = new LinkedHashMap<>();
    files.put("current.json", out -> formats.writeLayout(workload.current(), out));
    files.put("target.json", out -> formats.writeLayout(workload.target(), out));
    workload.currentDemand().ifPresent(demand -> files.put("current-demand.csv", table(demand)));
    workload.targetDemand().ifPresent(demand -> files.put("target-demand.csv", table(demand)));
    OutputFolder.prepare(folder);
    files.forEach((name, content) -> formats.replace(folder.resolve(name), content));
    for (String name : List.of("current-demand.csv", "target-demand.csv")) {
      if (!files.containsKey(name) && Files.exists(folder.resolve(name))) {
        call.monitor().warn(folder.resolve(name) + " is left from before; this workload has none");
      }
    }
    call.note(
        "Wrote %s on %s to %s: %s"
            .formatted(
                Display.count(workload.current().itemCount(), "item", "items"),
                Display.count(workload.current().disks().size(), "disk", "disks"),
                folder,
                String.join(", ", files.keySet())));
  }

  /** Generated ids need no quoting. */
  private static Formats.Content table(Map<String, Long> demand) {
    StringBuilder csv = new StringBuilder("item,demand\n");
    demand.forEach((item, requests) -> csv.append(item).append(',').append(requests).append('\n'));
    return out -> out.write(csv.toString().getBytes(UTF_8));
  }
}
