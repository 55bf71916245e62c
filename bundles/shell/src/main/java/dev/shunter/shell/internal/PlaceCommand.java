package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.placement.Placer;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code migrate:place}. */
@Component(service = ShellCommand.class)
@OsgiCommand(function = "place")
public final class PlaceCommand extends ShellCommand<PlaceCommand.Options> {
  @Command(
      name = "place",
      header = "Lay out items from scratch for a demand table.",
      description =
          "Prints a JSON layout, made by the sliding-window algorithm. To change a layout that"
              + " exists, retarget --demand moves far less.",
      footer = {
        "place examples/demand.csv --disks 6 --capacity 5 --load 40",
        "place examples/demand.csv --disks 6 --capacity 6 --load 40 --headroom 1 --out now.json"
      })
  @SuppressWarnings("NullAway.Init") // picocli sets what is required
  static final class Options {
    @Parameters(
        paramLabel = "DEMAND",
        description = "The requests for each item, as CSV item,demand; - for standard input.")
    Input demand;

    @Option(names = "--disks", required = true, paramLabel = "N", description = "How many disks.")
    int disks;

    @Option(
        names = "--capacity",
        required = true,
        paramLabel = "K",
        description = "Items that each disk can hold.")
    long capacity;

    @Option(
        names = "--load",
        required = true,
        paramLabel = "L",
        description = "Requests that each disk can serve.")
    long load;

    @Option(
        names = "--headroom",
        paramLabel = "N",
        description = "Leave this much of each disk free, which a later migration needs (0).")
    long headroom;

    @Mixin final OutputOption out = new OutputOption();
  }

  private final Placer placer;
  private final Formats formats;

  @Activate
  public PlaceCommand(@Reference Placer placer, @Reference Formats formats) {
    this.placer = placer;
    this.formats = formats;
  }

  @Override
  Options options() {
    return new Options();
  }

  @Override
  void run(Options options, Invocation call) throws IOException {
    if (options.headroom < 0 || (options.headroom > 0 && options.headroom >= options.capacity)) {
      throw new InputException(
          "--headroom must be 0 or more and below --capacity, not " + options.headroom);
    }
    Map<String, Long> demand = formats.readDemand(options.demand, call.monitor());
    Layout layout =
        withCapacity(
            placer.place(
                demand,
                options.disks,
                options.capacity - options.headroom,
                options.load,
                call.monitor()),
            options.capacity);
    long served = placer.served(layout, demand, call.monitor());
    options.out.write(formats, call, stream -> formats.writeLayout(layout, stream));
    call.out().flush();

    long total = demand.values().stream().mapToLong(Long::longValue).sum();
    call.note(
        "Demand served: %s of %s (%s), by %s on %s."
            .formatted(
                Display.number(served),
                Display.count(total, "request", "requests"),
                TradeOff.share(served, total),
                Display.count(layout.contents().total(), "copy", "copies"),
                Display.count(options.disks, "disk", "disks")));
    if (options.disks > 1
        && IntStream.range(0, options.disks)
            .allMatch(d -> layout.contents().count(d) == options.capacity)) {
      call.note(
          "Every disk is full, so a later migration may find no room; --headroom 1 leaves it.");
    }
  }

  private static Layout withCapacity(Layout layout, long capacity) {
    Layout.Builder roomy = layout.toBuilder();
    try {
      for (int disk = 0; disk < layout.disks().size(); disk++) {
        roomy.replaceDisk(disk, layout.disks().get(disk).toBuilder().capacity(capacity).build());
      }
    } catch (IllegalArgumentException wrong) {
      throw new InputException("--" + wrong.getMessage());
    }
    return roomy.build();
  }
}
