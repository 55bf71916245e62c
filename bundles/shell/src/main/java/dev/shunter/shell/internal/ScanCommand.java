package dev.shunter.shell.internal;

import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Formats;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code migrate:scan}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "scan")
public final class ScanCommand extends ShellCommand<ScanCommand.Options> {
  @Command(
      name = "scan",
      header = "Print the layout of directories or of a Kafka cluster.",
      description = "The layout is JSON, for retarget, plan and apply. Nothing is changed.",
      footer = {
        "scan --dir d1=/mnt/disk1 --dir d2=/mnt/disk2 --out current.json",
        "scan --kafka localhost:9092 --command-config client.properties"
      })
  static final class Options {
    @Option(
        names = "--exclude",
        paramLabel = "GLOB",
        description = "Leave out files and folders whose name or path matches. It may be repeated.")
    List<String> excluded = new ArrayList<>();

    @Option(
        names = "--cross-mounts",
        description = "Include the file systems that are mounted below a directory.")
    boolean crossMounts;

    @Mixin final StorageOptions storage = new StorageOptions();
    @Mixin final OutputOption out = new OutputOption();
  }

  private final PlanExecutor executor;
  private final Formats formats;

  @Activate
  public ScanCommand(@Reference PlanExecutor executor, @Reference Formats formats) {
    this.executor = executor;
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  Duration windDown() {
    return READ_ONLY_WIND_DOWN;
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    if (!options.storage.given()) {
      throw new InputException(
          "say what to scan: --dir ID=PATH for each directory, or --kafka HOST:PORT");
    }
    if (options.out.path != null) {
      formats.planWriter("json").check(options.out.path);
    }
    Storage storage = options.storage.storage(call);
    for (String glob : options.excluded) {
      storage = storage.with("exclude", glob);
    }
    if (options.crossMounts) {
      storage = storage.with("cross-mounts", "true");
    }
    Layout layout = executor.scan(storage, call.monitor());
    options.out.write(formats, call, stream -> formats.writeLayout(layout, stream));
  }
}
