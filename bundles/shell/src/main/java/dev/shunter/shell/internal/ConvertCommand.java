package dev.shunter.shell.internal;

import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.model.Layout;
import java.io.IOException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code migrate:convert}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "convert")
public final class ConvertCommand extends ShellCommand<ConvertCommand.Options> {
  @Command(
      name = "convert",
      header = "Print a layout of any format as JSON.",
      description = "Shows how a file is understood, and gives a target to edit.",
      footer = {
        "convert current.csv",
        "convert topics.txt --sizes log-dirs.txt --out current.json"
      })
  @SuppressWarnings("NullAway.Init") // picocli sets what is required
  static final class Options {
    @Parameters(
        paramLabel = "LAYOUT",
        description = "The layout; of a file with both, the current one; - for standard input.")
    Input layout;

    @Mixin final SizesOption sizes = new SizesOption();
    @Mixin final OutputOption output = new OutputOption();
  }

  private final Formats formats;

  @Activate
  public ConvertCommand(@Reference Formats formats) {
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    Layout layout =
        options.sizes.addTo(
            formats.readLayout(options.layout, call.monitor()), formats, call.monitor());
    options.output.write(formats, call, stream -> formats.writeLayout(layout, stream));
  }
}
