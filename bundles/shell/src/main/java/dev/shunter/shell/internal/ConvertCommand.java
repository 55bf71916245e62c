package dev.shunter.shell.internal;

import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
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
  static final class Options extends Flags {
    @Parameters(
        paramLabel = "LAYOUT",
        description = "The layout; of a file with both, the current one; - for standard input.")
    Input layout;

    @Mixin final OutputOption output = new OutputOption();

    Options(Requests requests) {
      super(requests.options(Purpose.READ));
    }
  }

  private final Formats formats;
  private final Requests requests;

  @Activate
  public ConvertCommand(@Reference Formats formats, @Reference Requests requests) {
    this.formats = formats;
    this.requests = requests;
  }

  @Override
  Options options() {
    return new Options(requests);
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    Layout layout = requests.layout(options.layout, options).apply(call.monitor());
    options.output.write(formats, call, stream -> formats.writeLayout(layout, stream));
  }
}
